import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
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

  async function downloaded() {
    const [file] = await Promise.all([page.waitForEvent('download'), page.locator('#download').click()]);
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

  test('a download holds the rows that are not drawn', async () => {
    const csv = `Part,Count\n${Array.from({ length: 15_000 }, (_, row) => `part ${row},${row}\n`).join('')}`;
    await page.locator('#files').setInputFiles({ name: 'long.csv', mimeType: 'text/csv', buffer: Buffer.from(csv) });
    expect((await downloaded())[1]).toBe(`\uFEFF${csv}`);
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
    expect(await page.locator('.failures').textContent()).toMatch(/eparse\.yaml:2.*tabels/);
    await add('- files: depots.xlsx\n  tables: [{ range: "A13:B14", rename: { Cases: Count } }]\n');
    expect((await downloaded())[1]).toBe('\uFEFFReason,Count\nDamaged,14\n');
  });

  test('asks for a password until it is right', async () => {
    await drop(fixturePath('formats/encrypted.xls'));
    for (const password of ['wrong', 'sésame']) {
      await page.getByRole('heading', { name: password === 'wrong' ? /needs a password/ : /does not open/ }).waitFor();
      await page.getByRole('textbox', { name: 'Password' }).fill(password);
      await page.keyboard.press('Enter');
    }
    await page.getByRole('grid').waitFor();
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
