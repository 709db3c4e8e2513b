import { xlsxOf } from '@eparse/testing';
import fc from 'fast-check';
import { EparseError, findCell, readWorkbook, styleOf } from '../../src/internal';
import { DecimalReader } from '../../src/decimal-reader';
import { resolveLimits } from '../../src/limits';
import { WorkbookBuilder } from '../../src/workbook-builder';
import { SheetFormulas } from '../../src/xlsx/formulas';
import { PlainCells } from '../../src/xlsx/plain-cells';
import { SheetPart } from '../../src/xlsx/sheet-part';
import { StringsPart } from '../../src/xlsx/strings-part';
import { StylesPart } from '../../src/xlsx/styles-part';
import { XmlScanner } from '../../src/xml/scanner';
import { ZipArchive } from '../../src/zip/archive';
import { firstSheetOf, partsOf, sheetXml, valuesOf, zipOf } from './handmade';

// Each pair is what ExcelJS is given and what must come back.
const same = (value) => [value, value];
const text = fc.oneof(
  fc.string({ unit: 'grapheme', minLength: 1 }),
  fc.constantFrom(' a ', '<&>"\'', 'a\nb', 'a_b', '007', ']]>', '&amp;'),
);
const number = fc
  .oneof(
    fc.integer(),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.nat().map((whole) => whole / 997),
  )
  .map((value) => value + 0 || 0);
const date = fc.date({ min: new Date('1905-01-01'), max: new Date('2200-01-01'), noInvalidDate: true });
const cell = fc.oneof(
  fc.oneof(text, number, fc.boolean(), fc.constant(null)).map(same),
  date.map((value) => [value, value.toISOString().replace(/(T00:00:00)?\.000Z|Z/, '')]),
  fc.constantFrom('#N/A', '#DIV/0!').map((error) => [{ error }, error]),
  fc.oneof(text, fc.integer({ min: 1 })).map((result) => [{ formula: 'IF(A1>2,"<",B1)', result }, result]),
  fc.tuple(text, text).map(([a, b]) => [{ richText: [{ text: a, font: { bold: true } }, { text: b }] }, a + b]),
);
// A last row and column of marks keep the expected shape whole.
const sheet = fc.array(fc.array(cell, { minLength: 4, maxLength: 4 }), { maxLength: 8 }).map((rows) => {
  const whole = [...rows, Array(4).fill(same(1))];
  return {
    written: whole.map((row) => row.map(([given]) => given)),
    expected: whole.map((row) => row.map(([, wanted]) => wanted)),
  };
});

function unzip(bytes) {
  const archive = new ZipArchive(bytes, resolveLimits({}));
  return Object.fromEntries(archive.entries.map((entry) => [entry.name, archive.read(entry)]));
}

function readInChunks(parts, sizes) {
  const book = new WorkbookBuilder({});
  const scan = (name, handler) => {
    const scanner = new XmlScanner(handler, name, book.limits);
    const bytes = Buffer.from(parts[name] ?? '<none/>');
    for (let [at, turn] = [0, 0]; at < bytes.length; turn++)
      scanner.write(bytes.subarray(at, (at += sizes[turn % sizes.length])));
    scanner.end();
    return handler;
  };
  const formats = scan('xl/styles.xml', new StylesPart()).cellFormats(book.styles);
  scan('xl/sharedStrings.xml', new StringsPart(book));
  const builder = book.startSheet(0);
  const shared = { texts: book.texts, sharedStrings: book.texts.count, formats, date1904: false };
  scan(
    'xl/worksheets/sheet1.xml',
    new SheetPart(
      { sheet: builder, book, shared, richValues: [], linkTargets: new Map() },
      new SheetFormulas(builder),
      PlainCells,
    ),
  );
  return valuesOf(builder.cells.finish());
}

const SPELLINGS = {
  'as written': (xml) => xml,
  'with prefixes': (xml) => xml.replace(/<(\/?)(?=\w+[ />])/g, '<$1x:'),
  'with single quotes and spaces': (xml) => xml.replace(/<c [^>]*>/g, (tag) => tag.replace(/="([^"]*)"/g, " = '$1' ")),
  'indented, with comments': (xml) => xml.replace(/<(c|row|si)[ >]/g, '\n <!-- <c r="A1"><v>9</v></c> --> $&'),
  'with attributes in another order': (xml) => xml.replace(/<c (r="\w+")([^>/]*)/g, '<c$2 $1'),
  'with CDATA': (xml) => xml.replace(/<(v|t)>([^<&]*)</g, '<$1><![CDATA[$2]]><'),
  'in UTF-16': (xml) => Buffer.from(`\uFEFF${xml}`, 'utf16le'),
};

test.each(Object.entries(SPELLINGS))(
  'what ExcelJS wrote reads back the same, %s, whatever the chunk borders',
  async (_, respell) => {
    const sizes = fc.array(fc.integer({ min: 1, max: 500 }), { minLength: 1 });
    const property = fc.asyncProperty(sheet, sizes, async ({ written, expected }, sizes) => {
      const parts = unzip(await xlsxOf({ Data: written }));
      for (const name of ['xl/worksheets/sheet1.xml', 'xl/sharedStrings.xml'])
        if (parts[name]) parts[name] = respell(parts[name].toString());
      expect(await firstSheetOf(zipOf(parts))).toEqual(expected);
      expect(readInChunks(parts, sizes)).toEqual(expected);
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  },
);

test('a sheet of many chunks reads back whole', async () => {
  const rows = Array.from({ length: 15_000 }, (_, row) => [
    row,
    row / 7,
    `naïve text number ${row} that makes the part long enough to stream`,
  ]);
  expect(JSON.stringify(await firstSheetOf(await xlsxOf({ Data: rows })))).toBe(JSON.stringify(rows));
});

test('digits give the very double that Number gives', () => {
  const digits = fc.stringMatching(/^-?\d{1,10}(\.\d{1,10})?$/);
  const shortest = fc.double({ min: 1e-3, max: 1e15, noNaN: true }).map(String);
  const nearHalfway = fc.bigInt({ min: 2n ** 53n, max: 2n ** 56n }).map(String);
  const tiny = fc
    .tuple(fc.integer({ min: 8, max: 16 }), fc.nat())
    .map(([zeros, rest]) => `0.${'0'.repeat(zeros)}${rest}`.slice(0, 21));
  const reader = new DecimalReader();
  let answered = 0;
  const property = fc.property(fc.oneof(digits, shortest, nearHalfway, tiny), (text) => {
    if (reader.read(Buffer.from(text), 0, text.length) < text.length || Number.isNaN(reader.value)) return true;
    answered++;
    return Object.is(reader.value, Number(text));
  });
  fc.assert(property, { seed: 1, numRuns: 20_000 });
  expect(answered).toBeGreaterThan(15_000);
});

// The shortcut leaves the end of a part to the general scanner, so the rows must not lie there.
const PADDING = `<!--${' '.repeat(200)}-->`;
const workbookOf = (rows) => zipOf(partsOf(sheetXml(rows, PADDING)));

test.each(['0.0000000000000368895', '0.0000000000166376124', '123456789012345.678', '1234567890', '-7', '1.5E-7'])(
  'the stored number %s is read exactly',
  async (text) => {
    const bytes = workbookOf(`<row r="1"><c r="A1"><v>${text}</v></c></row>`);
    expect(await firstSheetOf(bytes)).toEqual([[Number(text)]]);
  },
);

test("a cell's own address counts, however like the one before it is spelled", async () => {
  const rows = [7, 100, 1000, 10_000, 10_001, 110_001, 1_000_001, 1_010_001];
  const cells = rows.map((row, column) => `<c r="${'ABCDEFGH'[column]}${row}"><v>${row}</v></c>`);
  const { sheets } = await readWorkbook(workbookOf(`<row r="7">${cells.join('')}</row>`));
  const { grid } = sheets[0];
  expect(rows.map((row, column) => grid.values[findCell(grid, row - 1, column)])).toEqual(rows);
});

test('a truncated or byte-flipped workbook gives a typed error or the right cells', async () => {
  const rows = [
    ['Part', 'Count'],
    ['Bolt', 40],
  ];
  const whole = await xlsxOf({ Data: rows });
  const place = fc.nat(whole.length - 1);
  const cut = place.map((length) => whole.subarray(0, length));
  const flipped = fc
    .tuple(place, fc.integer({ min: 1, max: 255 }))
    .map(([at, bits]) => whole.map((byte, index) => (index === at ? byte ^ bits : byte)));
  const property = fc.asyncProperty(fc.oneof(cut, flipped), async (bytes) => {
    const outcome = await readWorkbook(bytes).catch((error) => error);
    if (outcome instanceof Error) expect(outcome).toBeInstanceOf(EparseError);
    else if (outcome.format === 'xlsx') expect(valuesOf(outcome.sheets[0].grid)).toEqual(rows);
  });
  await fc.assert(property, { seed: 1, numRuns: 1500 });
});

test('merges, tables, names, hidden state, panes and formatting are kept', async () => {
  const bytes = await xlsxOf({ 'Q1 net': [['Title'], [1], [2]], Workings: [[1]] }, (workbook) => {
    const [sheet, workings] = workbook.worksheets;
    sheet.mergeCells('A1:C1');
    sheet.addTable({ name: 'Parts', ref: 'E5', columns: [{ name: 'Part' }], rows: [['Bolt']] });
    sheet.getRow(2).hidden = sheet.getRow(3).hidden = sheet.getColumn(2).hidden = true;
    sheet.views = [{ state: 'frozen', xSplit: 1, ySplit: 2 }];
    sheet.getCell('A1').style = {
      font: { bold: true, size: 14 },
      alignment: { horizontal: 'left', indent: 2 },
      border: { bottom: { style: 'thin' } },
      fill: { type: 'pattern', pattern: 'solid', fgColor: { argb: 'FF112233' } },
    };
    workings.state = 'veryHidden';
    workbook.definedNames.add('Workings!$A$1:$B$2', 'Inputs');
  });
  const { sheets, sheetList, definedNames } = await readWorkbook(bytes);
  expect(sheetList).toEqual([
    { name: 'Q1 net', hidden: false },
    { name: 'Workings', hidden: true },
  ]);
  expect(definedNames).toEqual([{ name: 'Inputs', sheet: 'Workings', area: { top: 0, left: 0, bottom: 1, right: 1 } }]);
  expect(sheets[0]).toMatchObject({
    merges: [{ top: 0, left: 0, bottom: 0, right: 2 }],
    declaredTables: [{ name: 'Parts', area: { top: 4, left: 4, bottom: 5, right: 4 }, headerRows: 1 }],
    hiddenRows: [{ first: 1, last: 2 }],
    hiddenColumns: [{ first: 1, last: 1 }],
    frozenRows: 2,
    frozenColumns: 1,
  });
  const { grid } = sheets[0];
  expect(styleOf(grid, findCell(grid, 0, 0))).toMatchObject({
    bold: true,
    fontSize: 14,
    indent: 2,
    borderBottom: true,
    borderTop: false,
    fill: 'rgb:FF112233',
  });
  expect(styleOf(grid, findCell(grid, 1, 0))).toMatchObject({ bold: false, fill: '' });
});
