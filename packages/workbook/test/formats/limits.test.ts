import { readWorkbook } from '../../src';
import { partsOf, sheetXml, zipOf } from '../xlsx/handmade';
import { failureOf, fixture, odsContent, odsOf, written, xml2003Of } from './writers';

const refusal = (flag) => ({ code: 'limit', message: expect.stringContaining(flag) });
const rows = [
  [1, 2],
  [3, 4],
];

test.each(['xlsb', 'biff8', 'ods', 'fods', 'xlml'])('%s counts its cells across sheets', async (bookType) => {
  const bytes = written(bookType, { A: rows, B: rows, C: rows });
  expect(await failureOf(bytes, { maxCells: 11 })).toEqual(refusal('`maxCells`'));
  expect((await readWorkbook(bytes, { maxCells: 12 })).sheets).toHaveLength(3);
});

test.each(['xlsb', 'biff8', 'ods', 'fods', 'xlml'])('%s counts its merged area', async (bookType) => {
  const bytes = written(bookType, { A: rows }, ({ Sheets }) => {
    Sheets.A['!merges'] = [{ s: { r: 0, c: 0 }, e: { r: 1, c: 1 } }];
  });
  expect(await failureOf(bytes, { maxMergedArea: 3 })).toEqual(refusal('`maxMergedArea`'));
  expect((await readWorkbook(bytes, { maxMergedArea: 4 })).sheets[0].merges).toHaveLength(1);
});

test.each([
  ['xlsb', written('xlsb', { A: rows })],
  ['ods', written('ods', { A: rows })],
  ['an encrypted ods', fixture('encrypted.ods')],
])('%s counts its unzipped bytes', async (_, bytes) => {
  expect(await failureOf(bytes, { maxUnzippedBytes: 2000, password: 'sésame' })).toEqual(refusal('`maxUnzippedBytes`'));
});

test('an ods is refused by the size that it declares', async () => {
  const bytes = zipOf({ 'content.xml': odsContent('') }, { declared: { 'content.xml': 4e9 } });
  expect(await failureOf(bytes)).toEqual(refusal('`maxUnzippedBytes`'));
});

const repeated = (times, attributes, content = '') =>
  `<table:table-row table:number-rows-repeated="${times}"><table:table-cell ${attributes}>${content}</table:table-cell></table:table-row>`;
const NUMBERS = 'office:value-type="float" office:value="1" table:number-columns-repeated="1000"';

test.each([
  ['one repeat', '`maxCells`', repeated(1e6, NUMBERS)],
  ['many repeats that are each within it', '`maxCells`', repeated(1000, NUMBERS).repeat(51)],
  [
    'one merge',
    '`maxMergedArea`',
    repeated(1, 'table:number-rows-spanned="1048576" table:number-columns-spanned="16384"'),
  ],
  [
    'millions of small merges',
    '`maxMergedArea`',
    repeated(1e6, 'table:number-columns-spanned="2" table:number-columns-repeated="40"'),
  ],
  ['repeated spaces', 'spaces', repeated(1, '', '<text:p><text:s text:c="1000000000"/></text:p>')],
])('an ods that passes a limit with %s is refused', async (_, flag, content) => {
  expect(await failureOf(odsOf(content))).toEqual(refusal(flag));
});

test('repeats that are put off until their sum is known still fill the grid in order', async () => {
  const { grid } = (
    await readWorkbook(odsOf(repeated(600, NUMBERS).repeat(2) + repeated(1, '', '<text:p>end</text:p>')))
  ).sheets[0];
  expect(grid.kinds.length).toBe(1_200_001);
  expect(grid.bounds).toEqual({ top: 0, left: 0, bottom: 1200, right: 999 });
});

test.each([
  [
    'ods',
    odsOf(
      repeated(1048575, '') +
        '<table:table-row><table:table-cell table:number-columns-repeated="16383"/><table:table-cell><text:p>x</text:p></table:table-cell></table:table-row>',
    ),
  ],
  [
    '2003 XML',
    xml2003Of('<Row ss:Index="1048576"><Cell ss:Index="16384"><Data ss:Type="String">x</Data></Cell></Row>'),
  ],
  ['xlsx', zipOf(partsOf(sheetXml('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>')))],
])('a value in the last cell of %s takes the room of one cell', async (_, bytes) => {
  const { grid } = (await readWorkbook(bytes, { maxCells: 1 })).sheets[0];
  expect(grid.bounds).toMatchObject({ top: 1048575, left: 16383 });
  expect([grid.rows.length, grid.values.length]).toEqual([1, 1]);
});

describe.each([
  ['flat ods', (content) => odsContent(`<table:table>${content}</table:table>`)],
  ['2003 XML', (content) => xml2003Of(content).toString().replace('<?xml version="1.0"?>', '')],
])('%s', (_, documentOf) => {
  test('is limited in its nesting', async () => {
    const xml = documentOf('<a>'.repeat(600) + '</a>'.repeat(600));
    expect(await failureOf(xml)).toEqual(refusal('`maxNesting`'));
    expect((await readWorkbook(Buffer.from(xml), { maxNesting: 700 })).sheets).toHaveLength(1);
  });

  test('never has its entities expanded', async () => {
    const xml = documentOf('&b;');
    const doctype = `<!DOCTYPE ${/[\w:]+/.exec(xml)} [<!ENTITY a "ha"><!ENTITY b "&a;&a;">]>`;
    expect(await failureOf(doctype + xml)).toEqual({
      code: 'unsupported',
      message: expect.stringContaining('entities'),
    });
  });
});
