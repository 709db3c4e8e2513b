import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createReadStream, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fixturePath, temporaryFolder, xlsxOf } from '@eparse/testing';
import { partition } from '../src';
import { elementsIn, locatorOf, STOCK, tablesOf } from './sheets';

const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
const DEPOTS = fixturePath('samples/depots.xlsx');
const outline = (elements) => elements.map((element) => [element.type, locatorOf(element).range]);

describe('element_id', () => {
  test("is Unstructured's for its own example", async () => {
    const rows = [['Stanley Cups'], ['Team', 'Location', 'Cups'], ['Blues', 'STL', 1], ['Flyers', 'PHI', 2]];
    const [title] = await elementsIn(rows, { metadataFilename: 'example-docs/stanley-cups.xlsx' });
    expect(title).toMatchObject({
      type: 'Title',
      text: 'Stanley Cups',
      element_id: '17e9a90f9616f2abed8cf32b5bd3810d',
    });
  });

  test('counts from 0 on each page, and hashes text as UTF-8', async () => {
    const file = await xlsxOf({ One: STOCK, Two: [['Büro 事務所'], ...STOCK.slice(1)] });
    const elements = await partition({ file, metadataFilename: 'a.xlsx' });
    const places = ['10', '11', '20', '21'];
    const hash = (text) => createHash('sha256').update(text, 'utf8').digest('hex').slice(0, 32);
    expect(elements.map(({ element_id }) => element_id)).toEqual(
      places.map((place, index) => hash(`a.xlsx${elements[index].text}${place}`)),
    );
  });
});

describe('metadata', () => {
  test('a table of a local file has all of it', async () => {
    const folder = temporaryFolder();
    const filename = join(folder, 'stock.xlsx');
    writeFileSync(filename, await xlsxOf({ Blank: [], Stores: STOCK }));
    const modified = new Date(2024, 2, 5, 17, 2, 53, 400);
    utimesSync(filename, modified, modified);

    const [title, table] = await partition({ filename });
    expect(Object.keys(table)).toEqual(['type', 'element_id', 'text', 'metadata']);
    expect(table.metadata).toStrictEqual({
      filename: 'stock.xlsx',
      file_directory: folder,
      filetype: XLSX,
      last_modified: '2024-03-05T17:02:53',
      page_name: 'Stores',
      page_number: 2,
      text_as_html: expect.stringMatching(/^<table><thead><tr><th>Part<\/th>.*<td>7<\/td><\/tr><\/tbody><\/table>$/),
      parent_id: title.element_id,
      data_source: { record_locator: { excel_RC: 'A3', range: 'A3:C6', table_name: 'Stock' } },
    });
    expect(title.metadata).not.toHaveProperty('parent_id');
  });

  test("page_number is the sheet's own when others are left out", async () => {
    const elements = await partition({ file: await xlsxOf({ A: STOCK, B: STOCK, C: STOCK }), sheets: ['C'] });
    expect(elements.map(({ metadata }) => metadata.page_number)).toEqual([3, 3]);
  });

  test('text_as_html has header cells and spans', async () => {
    const [table] = tablesOf(await partition({ filename: fixturePath('cases/layouts/merged-group-headers.xlsx') }));
    expect(table.metadata.text_as_html).toContain('<th colspan="2">2024</th><th colspan="2">2025</th>');
    expect(table.metadata.text_as_html).toContain('<tbody><tr><td>North</td><td>12</td>');
  });

  test('markup in a cell is escaped in text_as_html, and left alone in text', async () => {
    const [table] = await elementsIn(
      [
        ['A', 'B'],
        ['<b>&', 1],
      ],
      { detector: 'sheet' },
    );
    expect(table.text).toBe('A\tB\n<b>&\t1');
    expect(table.metadata.text_as_html).toContain('<td>&lt;b&gt;&amp;</td>');
  });

  test("excel_RC is Python eparse's corner under the corner rule", async () => {
    const rows = [[], [null, null, 'Q1', 'Q2'], [null, 'North', 1, 2], [null, 'South', 3, 4]];
    const tables = tablesOf(await elementsIn(rows, { detector: 'corners' }));
    expect(tables.map(locatorOf)).toContainEqual({ excel_RC: 'B3', range: 'B2:D4', table_name: 'North' });
  });

  test.each([
    ['really-xlsx.xls', XLSX],
    ['really-html.xls', 'text/html'],
    ['european.csv', 'text/csv'],
    ['repeats.ods', 'application/vnd.oasis.opendocument.spreadsheet'],
  ])('the filetype of %s follows its content', async (name, filetype) => {
    const [element] = await partition({ filename: fixturePath('cases/files', name), onWarning: () => {} });
    expect(element.metadata.filetype).toBe(filetype);
  });
});

describe('reading order', () => {
  test('tables side by side each follow their own title', async () => {
    const elements = await partition({ filename: fixturePath('cases/layouts/side-by-side.xlsx') });
    expect(outline(elements)).toEqual([
      ['Title', 'A1:A1'],
      ['Table', 'A2:C5'],
      ['Title', 'E1:E1'],
      ['Table', 'E2:F7'],
    ]);
    const [stock, , deliveries] = elements.map(({ element_id }) => element_id);
    expect(elements.map(({ metadata }) => metadata.parent_id)).toEqual([undefined, stock, undefined, deliveries]);
  });

  test('notes and loose text stand where they are read', async () => {
    const elements = await partition({ filename: DEPOTS });
    expect(elements.map(({ type, text }) => (type === 'Table' ? type : `${type}: ${text}`))).toEqual([
      'Title: Sales by depot',
      'Table',
      'NarrativeText: Source: till rolls. Revenue is in euros, before tax.',
      'UncategorizedText: Draft, not yet audited',
      'Title: Returns in 2025',
      'Table',
    ]);
    expect(elements[2].metadata.parent_id).toBe(elements[0].element_id);
  });

  test.each(['layout', 'corners'])('a label stays with the value beside it under %s', async (detector) => {
    const elements = await elementsIn([['Counted by:', 'Stores'], [], [], ...STOCK], { detector });
    expect(elements[0]).toMatchObject({ type: 'UncategorizedText', text: 'Counted by:\tStores' });
    expect(locatorOf(elements[0]).range).toBe('A1:B1');
  });

  test('a sheet without a table still gives its text', async () => {
    const elements = await partition({ filename: fixturePath('cases/layouts/prose.xlsx') });
    expect(elements.map(({ type }) => type)).toContain('NarrativeText');
    expect(tablesOf(elements)).toEqual([]);
  });

  test('choosing a table leaves out the loose text', async () => {
    expect(outline(await partition({ filename: DEPOTS, table: 'returns' }))).toEqual([
      ['Title', 'A12:A12'],
      ['Table', 'A13:C16'],
    ]);
  });
});

describe('sources', () => {
  const textsOf = (elements) => elements.map(({ text }) => text);

  test.each([
    ['bytes', () => readFileSync(DEPOTS)],
    ['a Blob', () => new Blob([readFileSync(DEPOTS)])],
    ['a stream', () => createReadStream(DEPOTS)],
  ])('%s gives the same text, and no name or time', async (_, open) => {
    const elements = await partition({ file: open() });
    expect(textsOf(elements)).toEqual(textsOf(await partition({ filename: DEPOTS })));
    expect(Object.keys(elements[0].metadata)).toEqual(['filetype', 'page_name', 'page_number', 'data_source']);
  });

  test('a File brings its name', async () => {
    const [{ metadata }] = await partition({ file: new File([readFileSync(DEPOTS)], 'upload.xlsx') });
    expect(metadata.filename).toBe('upload.xlsx');
  });

  test("a URL brings its name and its server's time, but not its password", async () => {
    const modified = new Date(2024, 0, 2, 3, 4, 5).toUTCString();
    const server = createServer((_, response) =>
      response.setHeader('last-modified', modified).end(readFileSync(DEPOTS)),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    try {
      const place = `127.0.0.1:${server.address().port}/files/depots.xlsx?v=2`;
      const elements = await partition({ url: `http://reader:secret@${place}` });
      expect(elements[0].metadata).toMatchObject({
        filename: 'depots.xlsx',
        url: `http://${place}`,
        last_modified: '2024-01-02T03:04:05',
      });
      expect(JSON.stringify(elements)).not.toContain('secret');
    } finally {
      server.close().closeAllConnections();
    }
  });

  test.each([
    [{}, 'exactly one of filename, file and url'],
    [{ filename: DEPOTS, file: new Uint8Array(1) }, 'exactly one of filename, file and url'],
    [{ url: DEPOTS }, 'url must start with http'],
    [{ file: DEPOTS }, 'file must be bytes'],
    [{ filename: new Uint8Array(1) }, 'filename must be a local path'],
    [{ filename: DEPOTS, eparseMode: 'summary' }, 'unstructured, eparse, digest, table-digest'],
    [{ filename: DEPOTS, maxCharacters: 0 }, '`maxCharacters` must be a whole number'],
  ])('wrong options are refused (%#)', async (options, message) => {
    await expect(partition(options)).rejects.toMatchObject({
      code: 'bad-option',
      message: expect.stringContaining(message),
    });
  });

  test.each([
    ['missing.xlsx', 'not-found'],
    ['cut-short.xlsx', 'truncated'],
  ])('the error for %s names it', async (name, code) => {
    const filename = fixturePath('cases/files', name);
    await expect(partition({ filename })).rejects.toMatchObject({ code, file: filename });
  });

  test("the reader's warnings are heard", async () => {
    const onWarning = jest.fn();
    await partition({ file: await xlsxOf({ Data: [[{ formula: 'TODAY()' }]] }), onWarning });
    expect(onWarning).toHaveBeenCalledWith(expect.objectContaining({ code: 'uncalculated-formulas' }));
  });
});

test('hidden sheets are left out and counted, and hidden cells are marked', async () => {
  const file = await xlsxOf({ Open: STOCK, Shut: STOCK }, ({ worksheets: [open, shut] }) => {
    open.getRow(4).hidden = open.getRow(5).hidden = open.getColumn(2).hidden = true;
    shut.state = 'veryHidden';
  });
  const warnings = [];
  const marks = async (options) =>
    (await partition({ file, onWarning: ({ message }) => warnings.push(message), ...options })).map(
      ({ metadata }) => metadata.hidden,
    );
  expect(await marks()).toEqual([undefined, '4:5, B:B']);
  expect(await marks({ includeHidden: true })).toEqual([undefined, '4:5, B:B', 'sheet', 'sheet']);
  expect(warnings).toEqual([expect.stringMatching(/^1 hidden sheet was left out.*includeHidden/)]);
});
