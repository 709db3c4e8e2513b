import stringWidth from 'string-width';
import { printable } from '../src';
import { widthOf } from '../src/terminal/width';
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

test('a narrow terminal cuts text and leaves out columns, but cuts no number', async () => {
  const rows = [
    ['Text', 'Number', 'Far'],
    ['表'.repeat(30), 1234567890.12345, 'x'.repeat(20)],
  ];
  expect((await linesOf(rows, { width: 34 })).slice(3)).toEqual([
    `${'表'.repeat(7)}…   1234567890.12345`,
    '… 1 more column (--truncate shows all)',
  ]);
});

test('cell records show the fields that tell most on a terminal, and all anywhere else', async () => {
  const fieldsAt = async (options) =>
    (await linesOf([['Part'], ['Bolt']], { serialize: true, ...options }))[0].split(/ +/);
  expect(await fieldsAt({ width: 80 })).toEqual(['value', 'c_path', 'r_path', 'excel_RC', 'sheet', 'f_name']);
  expect(await fieldsAt({ width: 80, whole: true })).toHaveLength(14);
  expect(await fieldsAt({})).toHaveLength(14);
});

test('the quick width agrees with the library', () => {
  const characters = Array.from({ length: 0x2300 - 0xa0 }, (_, index) => String.fromCharCode(0xa0 + index));
  expect(characters.filter((character) => widthOf(character) !== stringWidth(character))).toEqual([]);
});

test('control and direction characters are spelled out', () => {
  expect(printable('a\x1b[2J\n\u202e\x9b')).toBe('a\\x1b[2J\\n\\u202e\\x9b');
});

test('no text can steer the terminal, add a line or pass the width', () =>
  holdsForAll(hostileTables(), async (table) => {
    const lines = (await tablesAs('text', [table], { width: 90 })).split('\n');
    expect(lines).toHaveLength(table.rows.length + 4);
    expect(lines.join('')).not.toMatch(/[\p{Cc}\u2028\u202e]/u);
    expect(Math.max(...lines.slice(1).map((line) => stringWidth(line)))).toBeLessThanOrEqual(90);
  }));
