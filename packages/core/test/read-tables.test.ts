import { createReadStream, readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { fixturePath, xlsxOf } from '@eparse/testing';
import { EparseError, extractTables, readTables, resultOf } from '../src';

const STOCK = [
  ['Part', 'Bin', 'Count'],
  ['Bolt', 'A1', 40],
  ['Nut', 'B2', 75],
  ['Pin', 'C3', 12],
];
const DEPOTS = fixturePath('samples/depots.xlsx');

describe('sources', () => {
  test.each([
    ['a file URL', () => pathToFileURL(DEPOTS)],
    ['bytes', () => readFileSync(DEPOTS)],
    ['an ArrayBuffer', () => new Uint8Array(readFileSync(DEPOTS)).buffer],
    ['a Blob', () => new Blob([readFileSync(DEPOTS)])],
    ['a Node stream', () => createReadStream(DEPOTS, { highWaterMark: 100 })],
    ['a web stream', () => Readable.toWeb(createReadStream(DEPOTS))],
  ])('%s gives what the path gives', async (_, open) => {
    const [byPath, other] = [await readTables(DEPOTS), await readTables(open(), { fileName: DEPOTS })];
    expect(byPath.tables).not.toHaveLength(0);
    expect(JSON.stringify(other)).toBe(JSON.stringify(byPath));
  });

  test('an error names the file and has a code', async () => {
    const error = await readTables('no/such.xlsx').catch((error) => error);
    expect(error).toBeInstanceOf(EparseError);
    expect(error).toMatchObject({
      code: 'not-found',
      file: 'no/such.xlsx',
      message: expect.stringMatching(/^no\/such.xlsx: /),
    });
  });

  test.each([
    [{ detector: 'best' }],
    [{ headerRows: -1 }],
    [{ sheets: 'Data' }],
    [{ detector: 'sheet', nacount: 1 }],
    [{ maxCells: 0 }],
  ])('%j is refused', async (options) => {
    await expect(readTables(DEPOTS, options)).rejects.toMatchObject({ code: 'bad-option' });
  });
});

describe('sheets', () => {
  const sheetsOf = async (sheets) =>
    (await readTables(await xlsxOf({ Sales: STOCK, 'Costs ': STOCK, ' costs': STOCK }), { sheets })).tables.map(
      ({ sheet }) => sheet,
    );

  test('a name matches exactly, else loosely, and an index counts from 0', async () => {
    expect(await sheetsOf([' SALES'])).toEqual(['Sales']);
    expect(await sheetsOf([2, 'Costs '])).toEqual(['Costs ', ' costs']);
  });

  test.each(['costs', 'Other', 3])('%j gets the list of sheets', async (sheet) => {
    await expect(sheetsOf([sheet])).rejects.toThrow('"Sales", "Costs ", " costs"');
  });
});

describe('range', () => {
  const workbook = xlsxOf({ Empty: [], 'My data': [[], ...STOCK] }, ({ definedNames, worksheets }) => {
    definedNames.add("'My data'!$A$2:$B$3", 'Top');
    worksheets[1].addTable({ name: 'Bins', ref: 'E1', columns: [{ name: 'Bin' }], rows: [['A1']] });
  });

  test.each([
    ['B2:C4', 'B2:C4'],
    ["'my data'!$B$2:$C$4", 'B2:C4'],
    ['A:C', 'A2:C5'],
    ['top', 'A2:B3'],
    ['Bins', 'E1:E2'],
  ])('%s is exactly %s', async (range, expected) => {
    expect((await readTables(await workbook, { range })).tables).toMatchObject([{ sheet: 'My data', range: expected }]);
  });

  test('a wrong name gets the right ones, and an empty range a warning', async () => {
    await expect(readTables(await workbook, { range: 'Bottom' })).rejects.toThrow('"Bins", "Top"');
    expect(await readTables(await workbook, { range: 'X1:Y2' })).toMatchObject({
      tables: [],
      warnings: [{ code: 'empty-range' }],
    });
  });

  test('a huge one is refused', async () => {
    await expect(readTables(await workbook, { range: 'A1:XFD1048576' })).rejects.toThrow('`maxTableArea`');
  });
});

test('skipHidden closes up hidden rows and columns, and addresses stay true', async () => {
  const bytes = await xlsxOf(
    { Data: STOCK },
    ({ worksheets: [sheet] }) => (sheet.getRow(2).hidden = sheet.getColumn(2).hidden = true),
  );
  const { tables, looseText } = await readTables(bytes, { skipHidden: true });
  expect(tables).toMatchObject([
    {
      range: 'A1:C4',
      rows: [
        ['Nut', 75],
        ['Pin', 12],
      ],
    },
  ]);
  expect(tables[0].address(1, 1)).toBe('C3');
  expect(looseText).toEqual([]);
});

test('table keeps the tables that answer to a text', async () => {
  const bytes = await xlsxOf({
    One: STOCK,
    Two: [
      ['Depot', 'Units'],
      ['North', 1],
      ['South', 2],
    ],
  });
  const sheetsFor = async (table) => (await readTables(bytes, { table })).tables.map(({ sheet }) => sheet);
  expect(await sheetsFor('DEP')).toEqual(['Two']);
  expect(await sheetsFor('one!a1')).toEqual(['One']);
});

test('cells outside every table are loose text', async () => {
  const { looseText } = await readTables(await xlsxOf({ Data: [...STOCK, [], [null, null, null, null, 7]] }), {
    range: 'A1:C4',
  });
  expect(looseText).toEqual([{ sheet: 'Data', address: 'E6', text: '7', value: 7 }]);
});

test('an extraction survives the crossing to another thread', async () => {
  const extraction = await extractTables(DEPOTS);
  expect(JSON.stringify(resultOf(structuredClone(extraction)))).toBe(JSON.stringify(resultOf(extraction)));
});

test.each([
  ['sales', ['A3:E8']],
  ['RETURNS', ['A13:C16']],
  ['reason', ['A13:C16']],
  ['sales!a13', ['A13:C16']],
  ['A3:E8', ['A3:E8']],
  ['costs', []],
])('the table option %s keeps %j of the sheet Sales', async (table, ranges) => {
  const { tables } = await readTables(fixturePath('samples/depots.xlsx'), { table });
  expect(tables.map(({ range }) => range)).toEqual(ranges);
});
