// What a cell says beside its value: annotations, its format, its outline level, and whether it is a sum.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { hasLibreOffice, temporaryFolder, xlsxOf } from '@eparse/testing';
import { findCell, formatAddress, readWorkbook, shownText } from '../../src/internal';
import { partsOf, relationships, sheetXml, zipOf } from '../xlsx/handmade';

const ROWS = [
  [{ text: 'Shop', hyperlink: 'https://example.org/shops' }, 'Postcode', 'Share', 'Sales', 'Double'],
  ['Mill', 2035, 0.075, 1234.345],
  ['Dock', 90210, 0.5, -20],
  ['Total', null, null, { formula: 'SUM(D2:D3)', result: 1214.345 }],
];

const writeXlsx = () =>
  xlsxOf({ Data: ROWS }, ({ worksheets: [sheet] }) => {
    sheet.getColumn('B').numFmt = '00000';
    sheet.getColumn('C').numFmt = '0.0%';
    sheet.getColumn('D').numFmt = '"€"#,##0.0;("€"#,##0.0)';
    sheet.fillFormula('E2:E3', 'D2*2', [2468.69, -40]);
    sheet.getCell('A2').note = 'Reopened in May';
    sheet.getCell('A3').font = { strike: true };
    for (const row of [2, 3]) sheet.getRow(row).outlineLevel = 1;
  });

async function writeAs(format) {
  if (format === 'xlsx') return writeXlsx();
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'book.xlsx'), await writeXlsx());
  const profile = `-env:UserInstallation=${pathToFileURL(folder).href}`;
  execFileSync('soffice', [profile, '--headless', '--convert-to', format, 'book.xlsx'], {
    cwd: folder,
    stdio: 'ignore',
  });
  return readFileSync(join(folder, `book.${format}`));
}

const readSheet = async (bytes, options) => (await readWorkbook(bytes, options)).sheets[0];

const byAddress = ({ annotations }) =>
  Object.fromEntries(annotations.map(({ row, column, ...annotation }) => [formatAddress(row, column), annotation]));

const isInstalled = hasLibreOffice();
if (!isInstalled)
  console.warn('LibreOffice (soffice) is not installed, so the xls and ods that it writes are skipped.');

for (const format of ['xlsx', 'xls', 'ods']) {
  (isInstalled || format === 'xlsx' ? describe : describe.skip)(format, () => {
    let bytes;
    beforeAll(async () => (bytes = await writeAs(format)));

    test('annotations are read on request, with a shared formula spelled out for each cell', async () => {
      expect((await readSheet(bytes)).annotations).toBeUndefined();
      const formulas = { E2: { formula: '=D2*2' }, E3: { formula: '=D3*2' }, D4: { formula: '=SUM(D2:D3)' } };
      expect(byAddress(await readSheet(bytes, { annotations: true }))).toEqual({
        A1: { link: 'https://example.org/shops' },
        A2: { comment: 'Reopened in May' },
        A3: { struck: true },
        ...(format !== 'xls' && formulas),
      });
    });

    test('values can be shown as the sheet shows them', async () => {
      const { grid } = await readSheet(bytes, { formatted: true });
      const showRow = (row) => [1, 2, 3].map((column) => shownText(grid, findCell(grid, row, column)));
      expect([showRow(1), showRow(2)]).toEqual([
        ['02035', '7.5%', '€1,234.3'],
        ['90210', '50.0%', '(€20.0)'],
      ]);
    });

    test('outline levels and sums are kept', async () => {
      expect(await readSheet(bytes)).toMatchObject({
        rowLevels: [{ first: 1, last: 2, level: 1 }],
        sums: [{ row: 3, column: 3, along: 'column', spans: [{ first: 1, last: 2 }] }],
      });
    });
  });
}

test.each([
  ['[h]:mm', -75, '-1:15'],
  ['[h]:mm', -10, '-0:10'],
  ['[hh]:mm:ss.0', -123.0667, '-02:03:04.0'],
  ['h:mm', -75, '-1:15'],
  ['[h]:mm;@', -75, '-1:15'],
  ['[h]:mm;[Red]-[h]:mm', -75, '-1:15'],
  ['[h]" Std; "mm;([h]" Std; "mm)', -1575, '(26 Std; 15)'],
  ['[<0]"minus "[h]:mm;[h]:mm', -75, 'minus 1:15'],
  ['[h]:mm;;', -75, ''],
])('%s shows %d minutes as %s', async (numFmt, minutes, shown) => {
  const bytes = await xlsxOf({ Data: [[minutes / 1440]] }, ({ worksheets: [sheet] }) => {
    sheet.getCell('A1').numFmt = numFmt;
  });
  expect(shownText((await readWorkbook(bytes, { formatted: true })).sheets[0].grid, 0)).toBe(shown);
});

test('a thread of comments takes the place of the notice that Excel saves for older programs', async () => {
  const thread = (text) => `<threadedComment ref="A1"><text>${text}</text></threadedComment>`;
  const parts = {
    ...partsOf(sheetXml('<row><c><v>1</v></c></row>')),
    'xl/_rels/s0.xml.rels': relationships(['comments', 'comments.xml'], ['threadedComment', 'threads.xml']),
    'xl/comments.xml':
      '<comments><commentList><comment ref="A1"><text><t>[Threaded comment] Your version…</t></text></comment></commentList></comments>',
    'xl/threads.xml': `<ThreadedComments>${thread('Is this right?')}${thread('Yes.')}</ThreadedComments>`,
  };
  expect(byAddress(await readSheet(zipOf(parts), { annotations: true }))).toEqual({
    A1: { comment: 'Is this right?\nYes.' },
  });
});

test('a text of over 32 MB is refused as over the limit', async () => {
  const withText = (megabytes) =>
    zipOf(partsOf(sheetXml(`<row><c t="inlineStr"><is><t>${'x'.repeat(megabytes * 2 ** 20)}</t></is></c></row>`)));
  expect((await readSheet(withText(31))).grid.kinds).toHaveLength(1);
  await expect(readSheet(withText(33))).rejects.toMatchObject({
    code: 'limit',
    message: expect.stringContaining('32 MB'),
  });
});
