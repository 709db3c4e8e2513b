import { xlsxOf } from '@eparse/testing';
import { readTables } from '../src';

const tablesOf = async (source, options = {}) => {
  const { tables, warnings } = await readTables(source, options);
  expect(warnings.filter(({ message }) => !message.includes('read as windows-1252, which is a guess'))).toEqual([]);
  return tables.map((table) => table.toJSON());
};

const SHEET = [
  ['Deliveries, März'],
  [],
  ['Town', 'Postcode', 'Day', 'Weight', 'Paid', 'Remark'],
  ['Köln', '50667', new Date('2025-03-03'), 1234.5, true, 'late; "urgent"'],
  ['Dresden', '01067', new Date('2025-03-14'), -87.25, false, 'two\nlines'],
  ['München', '80331', new Date('2025-03-31'), 640, true, null],
];
const DIALECTS = [
  { delimiter: ',', locale: 'en-US', end: '\r\n' },
  { delimiter: ';', locale: 'de-DE', end: '\r\n' },
  { delimiter: '\t', locale: 'en-GB', end: '\n' },
  { delimiter: '|', locale: 'pt-BR', end: '\r' },
];
const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE with a mark': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
};

const shown = (value, locale) =>
  value instanceof Date ? value.toLocaleDateString(locale, { timeZone: 'UTC' }) : (value?.toLocaleString(locale) ?? '');

function csvOf({ delimiter, locale, end }) {
  const quoted = (text) => (/["\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text);
  return SHEET.map((row) => row.map((value) => quoted(shown(value, locale))).join(delimiter) + end).join('');
}

function htmlOf({ locale }) {
  const cell = (value) => `<td>${shown(value, locale).replace('\n', '<br>')}</td>`;
  return `<table>${SHEET.map((row) => `<tr>${row.map(cell).join('')}</tr>`).join('')}</table>`;
}

describe.each(DIALECTS)('a sheet saved in $locale gives the JSON of its xlsx', (dialect) => {
  let expected;
  beforeAll(async () => {
    expected = await tablesOf(await xlsxOf({ Sheet1: SHEET }));
    expect(expected).toMatchObject([{ range: 'A3:F6', title: 'Deliveries, März' }]);
  });

  test.each(Object.keys(ENCODINGS))('as CSV and as HTML in %s', async (encoding) => {
    expect(await tablesOf(ENCODINGS[encoding](csvOf(dialect)))).toEqual(expected);
    expect(await tablesOf(ENCODINGS[encoding](htmlOf(dialect)))).toEqual(expected);
  });

  test('as a string of HTML', async () => {
    expect(await tablesOf({ html: `<meta charset="shift_jis">${htmlOf(dialect)}` })).toEqual(expected);
  });
});

test("a page's tables take their headers and titles from the markup", async () => {
  const html = `Our depots. <table><caption>Sales</caption>
    <tr><th rowspan=2>Depot<th colspan=2>2024<tr><th>Units<th>Cost
    <tr><th>North<td>12<td>$1,200.50</table>
    <h2>Staff</h2><table><thead><tr><td>Name<td>Town<tbody><tr><td>Kim<td>Oslo</table>`;
  const { tables } = await readTables({ html });
  expect(tables.map((table) => [table.title, table.toObjects()])).toEqual([
    ['Sales', [{ Depot: 'North', '2024 / Units': 12, '2024 / Cost': 1200.5 }]],
    ['Staff', [{ Name: 'Kim', Town: 'Oslo' }]],
  ]);
});

test('missing values in a CSV file leave a column of numbers', async () => {
  const csv = Buffer.from('Town;Rain\nOslo;none given\nRome;withheld\nBern;-999\nRiga;1,5');
  const [table] = await tablesOf(csv, { detector: 'sheet', missingValues: ['none given', 'withheld', '-999'] });
  expect([table.columns[1].type, table.rows.map((row) => row[1])]).toEqual(['number', [null, null, null, 1.5]]);
});

test('the fences around a CSV that was copied from Markdown are no rows', async () => {
  const [table] = await tablesOf(Buffer.from('```csv\nPart,Bin,Count\nBolt,A1,40\nWasher,B2,75\n```\n'));
  expect(table.rows.map(([part]) => part)).toEqual(['Bolt', 'Washer']);
});
