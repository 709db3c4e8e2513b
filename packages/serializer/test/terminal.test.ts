import stringWidth from 'string-width';
import { openWriter, printable } from '../src/internal';
import { displayWidth } from '../src/terminal/width';
import { holdsForAll, hostileTables, tableOf } from './tables';
import { recordsAs, tablesAs } from './written';

const linesOf = async (rows, options) => (await tablesAs('text', [tableOf(rows)], options)).trimEnd().split('\n');
const numbered = (length) => Array.from({ length }, (_, index) => [index + 1]);

test('a table has a heading, aligned columns and its notes', async () => {
  const table = tableOf(
    [
      ['Part', 'Count'],
      ['ボルト', 40],
      ['Cafe\u0301 ☕', 0.1 + 0.2],
    ],
    { file: 'a.xlsx', notes: ['Estimated.'] },
  );
  expect((await tablesAs('text', [table])).split('\n')).toEqual([
    'Stock  (a.xlsx, Data!A1:B3, 2 rows, 2 columns)',
    'Part     Count',
    '-------  -----',
    'ボルト      40',
    'Cafe\u0301 ☕    0.3',
    'Estimated.',
    '',
  ]);
});

test('a long table shows its two ends, unless it is asked for whole', async () => {
  const rows = [['n'], ...numbered(100)];
  const lines = await linesOf(rows);
  expect(lines.slice(22, 25)).toEqual([' 20', '… 60 more rows (--truncate shows all)', ' 81']);
  expect(lines).toHaveLength(44);
  expect((await linesOf(rows, { whole: true })).slice(3).map(Number)).toEqual(numbered(100).flat());
});

test('so does a long list of records', async () => {
  const records = numbered(1500).map(([n]) => ({ n }));
  expect(await recordsAs('text', records)).toMatch(/\n {2}20\n… 1460 more rows .*\n1481\n[^]*\n1500\n$/);
  expect((await recordsAs('text', records, { whole: true })).trim().split('\n').slice(2).map(Number)).toEqual(
    numbered(1500).flat(),
  );
});

test('a narrow terminal wraps text and leaves out columns, but cuts no number', async () => {
  const rows = [
    ['Text', 'Number', 'Far'],
    ['表'.repeat(10), 1234567890.12345, 'x'.repeat(20)],
    ['All institutions, public', 1, ''],
  ];
  expect((await linesOf(rows, { width: 35 })).slice(-5)).toEqual([
    `${'表'.repeat(8)}   1234567890.12345`,
    '表表',
    'All institutions,                 1',
    'public',
    '… 1 more column (--truncate shows all)',
  ]);
});

test('at 80 columns, cell records show their title and file, and all that tells their paths apart', async () => {
  const headers = ['public', 'private', 'for-profit'].map(
    (kind) => `All institutions that grant a degree, by control: ${kind}`,
  );
  const title =
    'Enrolment in institutions that grant a degree, by the control of the institution and the age of the student';
  const table = tableOf(
    [
      ['Age', ...headers],
      ['Students of 25 years and over, full-time', 1, 2, 3],
    ],
    { file: 'in/enrolment.xlsx', title },
  );
  const text = await tablesAs('text', [table], { serialize: true, width: 80 });
  expect(text.replace(/\s+/g, ' ')).toContain(`${title} (enrolment.xlsx, Data)`);
  expect(text).not.toContain('…');
  expect(Math.max(...text.split('\n').map(({ length }) => length))).toBeLessThanOrEqual(80);
});

test('a pipe keeps the columns that scripts count on', async () => {
  const [header] = await linesOf([['Part'], ['Bolt']], { serialize: true });
  expect(header.split(/ +/).join(' ')).toBe(
    'row column value type c_header r_header excel_RC name sheet f_name c_path r_path f_path number',
  );
});

test.each(['csv', 'tsv', 'json', 'jsonl', 'markdown', 'html'])('%s cannot steer a terminal', async (format) => {
  const hostile = 'a\x1b[2J\x9b\r\u202e';
  let text = '';
  const writer = openWriter({ isTTY: true, write: (piece, done) => done(void (text += piece)) }, format);
  await writer.writeTable(tableOf([['Part'], [hostile]]));
  await writer.finish();
  expect(text.replace(/[\n\t]/g, '')).not.toMatch(/[\p{Cc}\u202e]/u);
  if (format === 'jsonl') expect(JSON.parse(text).rows).toEqual([[hostile]]);
});

test('the quick width agrees with the library', () => {
  const characters = Array.from({ length: 0x2300 - 0xa0 }, (_, index) => String.fromCharCode(0xa0 + index));
  expect(characters.filter((character) => displayWidth(character) !== stringWidth(character))).toEqual([]);
});

test('control and direction characters are spelled out', () => {
  expect(printable('a\x1b[2J\n\u202e\x9b')).toBe('a\\x1b[2J\\n\\u202e\\x9b');
});

test('no text can steer the terminal, add a line to a pipe or pass the width', () =>
  holdsForAll(hostileTables(), async (table) => {
    const lines = (await tablesAs('text', [table], { width: 90 })).split('\n');
    expect((await tablesAs('text', [table])).split('\n')).toHaveLength(table.rows.length + 4);
    expect(lines.join('')).not.toMatch(/[\p{Cc}\u2028\u202e]/u);
    expect(Math.max(...lines.slice(1).map((line) => stringWidth(line)))).toBeLessThanOrEqual(90);
  }));
