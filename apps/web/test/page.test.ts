import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CHROMIUM_FLAGS, describeWithChromium, eparse, fixturePath } from '@eparse/testing';
import { chromium } from 'playwright-core';
import { serveSite } from '../dist';

const DEPOTS = fixturePath('samples/depots.xlsx');

describeWithChromium('the web page', (executablePath) => {
  let browser, site, page, requests, problems;

  beforeAll(async () => {
    [browser, site] = await Promise.all([chromium.launch({ executablePath, args: CHROMIUM_FLAGS }), serveSite(0)]);
    site.server.on('request', ({ method, url }) => requests.push(`${method} ${url}`));
  });
  afterAll(async () => {
    await browser?.close();
    site?.server.close();
  });
  beforeEach(async () => {
    [requests, problems] = [[], []];
    page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    page.on('pageerror', (error) => problems.push(error.stack));
    page.on('console', (message) => problems.push(message.text()));
    page.on('request', (request) => request.url().includes(site.url) || problems.push(request.url()));
    await page.goto(site.url);
  });
  afterEach(async () => {
    await page.context().close();
    expect(problems).toEqual([]);
    // The server is asked for the page's own files, and is told nothing.
    expect(requests.filter((request) => !/^GET \/([\w-]+\.(js|css))?$/.test(request))).toEqual([]);
  });

  async function drop(...paths) {
    const files = paths.map((path) => [basename(path), [...readFileSync(path)]]);
    const dataTransfer = await page.evaluateHandle((files) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of files) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    }, files);
    await page.dispatchEvent('body', 'drop', { dataTransfer });
  }

  const textFile = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  const choose = (...files) => page.locator('#files').setInputFiles(files);
  const click = (name) => page.getByRole('button', { name, exact: true }).click();
  const longCsv = (rows) =>
    `Part,Count\n${Array.from({ length: rows }, (_, row) => `part ${row},${(row * 37) % 1009}\n`).join('')}`;

  /** Keeps each job from reaching its worker until `releaseJobs`, so that a test can act while it is under way. */
  const holdJobs = () =>
    page.evaluate(() => {
      const [send, held] = [Worker.prototype.postMessage, []];
      Worker.prototype.postMessage = function (message) {
        held.push(() => send.call(this, message));
      };
      globalThis.releaseJobs = () => ((Worker.prototype.postMessage = send), held.forEach((release) => release()));
    });
  const releaseJobs = () => page.evaluate(() => globalThis.releaseJobs());

  async function downloaded(button = '#download') {
    const [file] = await Promise.all([page.waitForEvent('download'), page.locator(button).click()]);
    return [file.suggestedFilename(), readFileSync(await file.path(), 'utf8')];
  }

  test('a dropped file is parsed in a worker, corrected, and downloaded as the command line gives it', async () => {
    await drop(DEPOTS);
    await page.getByRole('heading', { name: 'Sales by depot' }).waitFor();
    expect(page.workers()).toHaveLength(1);
    await page.getByLabel('Range').fill('A3:C7');
    await page.keyboard.press('Enter');

    const parse = ['parse', DEPOTS, '--range', 'A3:C7', '--format', 'csv'];
    const [name, text] = await downloaded();
    expect(name).toMatch(/^depots-.*\.csv$/);
    expect(text).toBe(`\uFEFF${(await eparse(parse)).stdout}`);
    expect(text).toContain('West,200,6100\n');
    await page.getByLabel('Tidy').check();
    expect((await downloaded())[1]).toBe(`\uFEFF${(await eparse([...parse, '--tidy'])).stdout}`);
  });

  test('a large table is shaped, corrected and written in a worker, with progress, and that can be cancelled', async () => {
    const csv = longCsv(40_000);
    await choose(textFile('long.csv', csv));
    await page.getByText('40,000 rows × 2 columns').waitFor();
    await page.evaluate(() => {
      globalThis.shares = [];
      const watch = (changes) => changes.forEach(({ target }) => globalThis.shares.push(target.value));
      new MutationObserver(watch).observe(document.querySelector('#progress'), { attributes: true, subtree: true });
    });
    expect((await downloaded())[1]).toBe(`\uFEFF${csv}`);
    expect(new Set(await page.evaluate(() => globalThis.shares)).size).toBeGreaterThan(2);

    await holdJobs();
    await page.getByLabel('Tidy').check();
    await click('Cancel');
    await page.locator('#clean', { hasText: 'Cancelled' }).waitFor();
    await page.getByLabel('As found').check();
    await page.getByLabel('Range').fill('A1:B9');
    await page.keyboard.press('Enter');
    await click('Cancel');
    expect(await page.getByLabel('Range').inputValue()).toBe('A1:B40001');
    await releaseJobs();
    await page.getByLabel('Header rows').fill('2');
    await page.getByLabel('Facts').check();
    await page.getByText('39,999 rows × 16 columns').waitFor();
  });

  test('facts are downloaded as the command line gives them', async () => {
    await drop(DEPOTS);
    await page.getByLabel('Facts').check();
    const parse = ['parse', 'depots.xlsx', '--table', 'Sales by depot', '--facts', '--format', 'csv'];
    const { stdout } = await eparse(parse, { cwd: dirname(DEPOTS) });
    expect(await downloaded()).toEqual(['depots-Sales-by-depot-facts.csv', `\uFEFF${stdout}`]);
  });

  test("editions give the chart and the command line's series, with their corrections", async () => {
    const [folder, names] = [
      fixturePath('samples/editions'),
      ['outlook-2023.xlsx', 'outlook-2024.xlsx', 'outlook-2025.xlsx'],
    ];
    await drop(...names.map((name) => join(folder, name)));
    await page.getByText('3 files').waitFor();
    await click('Series');
    await page.locator('#chart canvas').first().waitFor();
    expect(await page.locator('#chart .summary').textContent()).toMatch(/^3 editions/);
    const { stdout } = await eparse(['series', ...names, '--all', '--format', 'csv'], { cwd: folder });
    const [name, text] = await downloaded('#series-csv');
    expect([name, text.slice(1).split('\n').sort()]).toEqual(['series.csv', stdout.split('\n').sort()]);
    expect((await downloaded('#series-page'))[1]).toContain('outlook-2024.xlsx');

    await page.keyboard.press('Escape');
    await page.getByLabel('Name', { exact: true }).fill('Corrected here');
    await page.keyboard.press('Enter');
    await click('Series');
    await page.locator('#vintages').check();
    expect((await downloaded('#series-csv'))[1]).toContain('Corrected here');
  });

  test('a file that finishes leaves alone what is being typed', async () => {
    await drop(DEPOTS);
    await page.getByRole('grid').waitFor();
    await holdJobs();
    await choose(textFile('a.csv', longCsv(3)), textFile('b.csv', longCsv(4)));
    await page.getByLabel('Name', { exact: true }).fill('Half a na');
    await releaseJobs();
    await page.getByText('3 files').waitFor();
    expect(await page.locator('#name:focus').inputValue()).toBe('Half a na');
  });

  test('a file can be closed, a reload is warned of, and the rules keep the corrections of both', async () => {
    const correct = async (name) => {
      await choose(textFile(name, longCsv(5)));
      await page.locator('#heading', { hasText: name }).waitFor();
      await page.getByLabel('Label columns').fill('0');
    };
    await correct('a.csv');
    await correct('b.csv');
    await click('Close file');
    expect(await page.locator('#heading').textContent()).toContain('a.csv');
    const [dialog] = await Promise.all([
      page.waitForEvent('dialog').then((asked) => asked.accept().then(() => asked)),
      page.reload(),
    ]);
    expect(dialog.type()).toBe('beforeunload');
    await correct('c.csv');
    await click('Rules');
    expect((await page.locator('pre').textContent()).match(/\w\.csv/g).sort()).toEqual(['a.csv', 'b.csv', 'c.csv']);
    await page.keyboard.press('Escape');
    await click('Close file');
    await page.getByRole('button', { name: 'Choose files' }).waitFor();
  });

  test('a warning leads to the option that it names', async () => {
    await choose(textFile('days.csv', 'Day,Count\n01/02/2024,5\n03/04/2024,7\n'));
    await page.locator('#warnings').getByRole('button', { name: 'Date order' }).click();
    await page.getByRole('textbox', { name: 'Date order' }).fill('dmy');
    await click('Read again');
    await page.locator('#clean', { hasText: '2024-02-01' }).waitFor();
    expect(await page.locator('#warnings, #totals').allTextContents()).toEqual(['1 file · 1 sheet · 1 table', '']);
  });

  test('a failure comes into view, however long the list is', async () => {
    await choose(...Array.from({ length: 30 }, (_, index) => textFile(`${index}.csv`, longCsv(3))));
    await page.getByText('30 files').waitFor();
    await page.locator('.file').last().click();
    await choose(textFile('empty.csv', ''));
    expect((await page.locator('.failures li').boundingBox()).y).toBeGreaterThan(
      (await page.locator('#list').boundingBox()).y,
    );
    await click('Dismiss empty.csv');
    expect(await page.locator('#totals').textContent()).not.toContain('failed');
  });

  test('lists a file that fails with its cause, and goes on to the next', async () => {
    await drop(fixturePath('cases/files/cut-short.xlsx'), fixturePath('samples/deliveries.csv'), DEPOTS);
    await page.getByText('2 files · 2 sheets · 3 tables · 1 failed').waitFor();
    expect(await page.locator('.failures').textContent()).toMatch(/cut-short\.xlsx.*truncated/);
    expect(await page.locator('#heading').textContent()).toContain('deliveries.csv');
  });

  test('files obey a rules file that comes with them, and are not read under a wrong one', async () => {
    const add = (text) =>
      page.locator('#files').setInputFiles([
        { name: 'depots.xlsx', mimeType: 'application/octet-stream', buffer: readFileSync(DEPOTS) },
        { name: 'eparse.yaml', mimeType: 'application/yaml', buffer: Buffer.from(text) },
      ]);
    await add('- files: depots.xlsx\n  tabels: []\n');
    await page.getByText('0 files · 0 sheets · 0 tables · 1 failed').waitFor();
    expect(await page.locator('.failures').textContent()).toMatch(/eparse\.yamlLine 2.*tabels/);
    await add('- files: depots.xlsx\n  tables: [{ range: "A13:B14", rename: { Cases: Count } }]\n');
    expect((await downloaded())[1]).toBe('\uFEFFReason,Count\nDamaged,14\n');
    expect(await page.locator('.failures').count()).toBe(0);
  });

  test('asks for a password until it is right, on a phone too, and no key acts on the page meanwhile', async () => {
    await page.setViewportSize({ width: 390, height: 844 });
    await drop(DEPOTS, fixturePath('formats/encrypted.xls'));
    const [skip, dialog] = await Promise.all(
      ['#skip-file:visible', '#unlock:visible'].map((part) => page.locator(part).boundingBox()),
    );
    expect(skip.x + skip.width).toBeLessThan(Math.min(390, dialog.x + dialog.width));
    await click('Skip');
    await page.getByText('1 failed').waitFor();

    await drop(fixturePath('formats/encrypted.xls'));
    for (const password of ['wrong', 'sésame']) {
      await page.getByRole('heading', { name: password === 'wrong' ? /needs a password/ : /does not open/ }).waitFor();
      await page.getByRole('textbox', { name: 'Password' }).fill(password);
      await holdJobs();
      for (const key of ['Enter', 'Delete', 'h']) await page.keyboard.press(key);
      await releaseJobs();
    }
    await page.locator('#heading', { hasText: 'encrypted.xls' }).waitFor();
    expect(await page.locator('#totals').textContent()).not.toMatch(/failed|corrected/);
    expect(await page.locator('#command').textContent()).not.toContain('sésame');
  });

  test('neither the page nor its worker can send anything, even to its own server', async () => {
    await drop(DEPOTS);
    await page.getByRole('grid').waitFor();
    const send = (url) => fetch(url, { method: 'POST', body: 'cells' });
    await expect(page.evaluate(send, `${site.url}page`)).rejects.toThrow('Failed to fetch');
    await expect(page.workers()[0].evaluate(send, `${site.url}worker`)).rejects.toThrow('Failed to fetch');
    expect(problems.splice(0).join()).toContain('Content Security Policy');
  });

  test('it is served on loopback only', () => {
    expect(site.server.address().address).toBe('127.0.0.1');
  });
});
