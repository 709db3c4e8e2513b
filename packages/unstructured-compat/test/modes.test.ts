import { elementsIn, STOCK, tablesOf } from './sheets';

const LAID_OUT = ['Part  Bin  Count', 'Bolt  A1      40', 'Nut   B2     125', 'Pin   C3       7'].join('\n');
const DIGEST =
  'Stock is a table with 3 column(s) having names like Part, Bin, Count and 4 row(s) having names like Bolt, Nut, Pin' +
  " and contains 12 cells of <class 'str'>, <class 'int'> type(s)";

const textOf = async (rows, options) => tablesOf(await elementsIn(rows, { headerColumns: 1, ...options }))[0].text;
const grid = (rows, columns) =>
  Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => `r${row}c${column}`));

test.each([
  [undefined, 'Part\tBin\tCount\nBolt\tA1\t40\nNut\tB2\t125\nPin\tC3\t7'],
  ['unstructured', 'Part\tBin\tCount\nBolt\tA1\t40\nNut\tB2\t125\nPin\tC3\t7'],
  ['eparse', LAID_OUT],
  ['digest', DIGEST],
  ['table-digest', `Stock is a spreadsheet table. This is the head of the table:\n${LAID_OUT}\nSummary: ${DIGEST}.`],
])('the text in mode %s', async (eparseMode, text) => {
  expect(await textOf(STOCK, { eparseMode })).toBe(text);
});

test("a cell's own tabs and line breaks do not pass for others", async () => {
  expect(
    await textOf(
      [
        ['A', 'B'],
        ['one\ttwo', 'three\nfour'],
      ],
      { detector: 'sheet' },
    ),
  ).toBe('A\tB\none two\tthree four');
});

test('eparse cuts to 75 rows and 20 columns, and says so', async () => {
  const lines = (await textOf(grid(80, 23), { eparseMode: 'eparse', detector: 'sheet' })).split('\n');
  expect(lines).toHaveLength(76);
  expect(lines[74]).toMatch(/^r74c0 .* r74c19$/);
  expect(lines[75]).toBe('[5 more row(s) and 3 more column(s)]');
});

test('the cut can be set, and leaves text_as_html whole', async () => {
  const [table] = tablesOf(await elementsIn(STOCK, { eparseMode: 'eparse', eparseMaxRows: 2, eparseMaxCols: 2 }));
  expect(table.text).toBe('Part  Bin\nBolt  A1\n[2 more row(s) and 1 more column(s)]');
  expect(table.metadata.text_as_html).toContain('<td>125</td>');
});

test('a digest lists 100 names, but all under the corner rule', async () => {
  const digest = (options) => textOf(grid(120, 2), { eparseMode: 'digest', ...options });
  expect(await digest({ detector: 'sheet' })).toContain('r100c0, … (19 more) and contains');
  expect(await digest({ detector: 'corners' })).toContain('r119c0 and contains');
  expect(await digest({ detector: 'corners', eparseMaxNames: 2 })).toContain('r0c0, r1c0, … (118 more) and');
});
