import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { CHROMIUM_FLAGS, describeWithChromium, fixturePath, REPOSITORY } from '@eparse/testing';
import { chromium } from 'playwright-core';
import { BUNDLERS, createProject } from './bundlers';
import { APP, prepareInputs } from './inputs';

const MAX_GZIPPED_BYTES = 150_000;

describeWithChromium('bundles in a browser', (executablePath) => {
  let browser, inputs, underNode;
  const servers = [];

  beforeAll(async () => {
    const prepared = prepareInputs();
    inputs = prepared.inputs;
    underNode = await prepared.describeWith(join(APP, 'command.mjs'));
    browser = await chromium.launch({ executablePath, args: CHROMIUM_FLAGS });
  });
  afterAll(async () => {
    await browser?.close();
    for (const server of servers) server.close();
  });

  /** Serves a site on loopback and opens it. `loaded` grows with each file that the page asks for. */
  async function openSite(site) {
    const loaded = [];
    const server = createServer(({ url }, response) => {
      const path = join(site, url === '/' ? 'index.html' : url);
      if (!existsSync(path)) return void response.writeHead(404).end();
      loaded.push(readFileSync(path));
      response.writeHead(200, { 'content-type': url === '/' ? 'text/html' : 'text/javascript' }).end(loaded.at(-1));
    });
    servers.push(server.listen(0, '127.0.0.1'));
    await once(server, 'listening');
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    return { page, loaded };
  }

  test('the files that are compared are of every format, and open under Node', () => {
    const formats = underNode.flatMap(({ tables = [] }) => tables.map(({ table }) => table.file.replace(/.*\./, '')));
    expect(formats).toEqual(
      expect.arrayContaining(['xlsx', 'xlsb', 'xls', 'ods', 'fods', 'html', 'mht', 'csv', 'tsv', 'txt', 'gz']),
    );
    expect(underNode.at(-1).facts).toContainEqual(expect.objectContaining({ period: '2024', value: 120 }));
    expect(underNode.flatMap(({ code }) => code ?? [])).toEqual(['truncated', 'empty']);
  });

  describe.each(Object.keys(BUNDLERS))('%s', (name) => {
    describe('a program that uses all three packages', () => {
      let site, page;
      beforeAll(async () => {
        site = await BUNDLERS[name](createProject(APP));
        ({ page } = await openSite(site));
      });

      test('says how to get facts that were not asked for', async () => {
        const answer = await page.evaluate(() => describeFile(new Blob(['Part,Count\nBolt,40\nNut,7']), {}, true));
        expect(JSON.parse(answer)).toEqual({ code: 'unsupported', message: expect.stringContaining('facts: true') });
      });

      test("gives Node's results for every uploaded file, and its name", async () => {
        await page.setInputFiles(
          'input',
          inputs.map(({ path }) => ({ name: basename(path), mimeType: '', buffer: readFileSync(path) })),
        );
        for (const [index, { path, options }] of inputs.entries()) {
          const result = JSON.parse(
            await page.evaluate(
              ([at, given]) => describeFile(document.querySelector('input').files[at], given),
              [index, options],
            ),
          );
          expect({ path, ...result }).toEqual({ path, ...underNode[index] });
          for (const { table } of result.tables ?? []) expect(table.file).toBe(basename(path));
        }
      });

      test("downloads a URL, also one that is relative to the page's", async () => {
        writeFileSync(join(site, 'parts.csv'), 'Part,Count\nBolt,40\nNut,7\n');
        for (const url of [`${page.url()}parts.csv`, '/parts.csv', 'parts.csv']) {
          const { tables } = JSON.parse(await page.evaluate((address) => describeFile(address), url));
          expect(tables[0].table.rows.flat()).toEqual(['Bolt', 40, 'Nut', 7]);
        }
        const missing = JSON.parse(await page.evaluate(() => describeFile('missing.csv')));
        expect(missing).toEqual({ code: 'download-failed', message: expect.stringMatching(/^missing.csv: .*404/) });
      });
    });

    const manual = readFileSync(join(REPOSITORY, 'docs/browser.md'), 'utf8');

    /** Opens the manual's form with a script, uploads an xlsx, and waits for a text. */
    async function upload(script, text) {
      const project = createProject();
      writeFileSync(join(project, 'index.html'), /```html\n(.*?)```/s.exec(manual)[1]);
      writeFileSync(join(project, 'page.mjs'), script);
      const { page, loaded } = await openSite(await BUNDLERS[name](project));
      await page.setInputFiles('input', fixturePath('samples/depots.xlsx'));
      await page.locator('main', { hasText: text }).waitFor();
      const gzippedBytes = loaded.reduce((sum, file) => sum + gzipSync(file).length, 0);
      if (process.env.SHOW_SIZES) console.log(`${name}: ${gzippedBytes} bytes gzipped, in ${loaded.length} files`);
      return { page, gzippedBytes };
    }

    test('readRows gives typed rows of an xlsx within the same 150 KB', async () => {
      const script = `import { readRows } from '@eparse/core';
        document.querySelector('input').addEventListener('change', async ({ target }) => {
          const headers = { depot: 'Depot', units: '2024 / Units' };
          const { rows } = await readRows(target.files[0], { headers, maxCells: 1_000_000 });
          document.querySelector('main').textContent = JSON.stringify(rows);
        });`;
      const { gzippedBytes } = await upload(script, '{"depot":"North","units":120}');
      expect(gzippedBytes).toBeLessThanOrEqual(MAX_GZIPPED_BYTES);
    });

    test("the manual's upload form shows an xlsx, and loads at most 150 KB gzipped for it", async () => {
      const { page, gzippedBytes } = await upload(/```js no-run\n(\/\/ page\.mjs.*?)```/s.exec(manual)[1], 'North');
      expect(gzippedBytes).toBeLessThanOrEqual(MAX_GZIPPED_BYTES);
      expect(await page.locator('table', { hasText: 'North' }).count()).toBeGreaterThan(0);

      await page.setInputFiles('input', fixturePath('cases/files/cut-short.xlsx'));
      await page.getByText('cut-short.xlsx: the file is truncated').waitFor();
    });
  });
});
