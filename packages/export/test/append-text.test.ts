import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { readTables } from '@eparse/core';
import { jsonLines } from '@eparse/testing';
import fc from 'fast-check';
import { holdsForAll, hostileTables, namesOf, tableOf } from '../../serializer/test/tables';
import { openOutput, writeTables } from '../src';
import { newPath, readCsv } from './readers';

const more = tableOf([
  ['unit  PRICE', 'part'],
  [2.5, 'Nut'],
]);
const wider = tableOf([
  ['Bin', 'Part'],
  ['A1', 'Nut'],
]);

async function appended(name, old, table, options) {
  const path = newPath(name);
  writeFileSync(path, old);
  await writeTables(path, [table], { append: true, ...options });
  return readFileSync(path, 'utf8');
}

async function expectRefusal(name, old, reason, options) {
  const path = newPath(name);
  writeFileSync(path, old);
  await expect(writeTables(path, [wider], { append: true, ...options })).rejects.toThrow(reason);
  expect([readFileSync(path).equals(Buffer.from(old)), readdirSync(dirname(path))]).toEqual([true, [name]]);
}

describe('CSV', () => {
  test.each([
    ['plain', 'Part,Unit price\nBolt,1\n', 'Nut,2.5\n'],
    ['no last line end', 'Part,Unit price\nBolt,1', '\nNut,2.5\n'],
    ['a header alone', 'Part,Unit price', '\nNut,2.5\n'],
    ['a byte-order mark, quotes and CR LF', '\uFEFF"Part","Unit\nprice"\r\n"Bolt",1\r\n', 'Nut,2.5\r\n'],
    ['semicolons and decimal commas', 'Part;Unit price\nBolt;1,5\n', 'Nut;2,5\n'],
    ['semicolons and decimal points', 'Part;Unit price\nBolt;1.5\n', 'Nut;2.5\n'],
    ['a line that names the delimiter', 'sep=|\nPart|Unit price\n', 'Nut|2.5\n'],
    ['an empty file', '', 'unit  PRICE,part\n2.5,Nut\n'],
    ['empty lines alone', '\n', 'unit  PRICE,part\n2.5,Nut\n'],
  ])('%s', async (_, old, added) => expect(await appended('out.csv', old, more)).toBe(old + added));

  test('a new column widens the old rows, with a warning', async () => {
    const path = newPath('out.tsv');
    writeFileSync(path, 'Part\tCount\n"two\nlines"\t1\n\n5" disk\t2');
    const { warnings } = await writeTables(path, [wider], { append: true });
    expect(readFileSync(path, 'utf8')).toBe('Part\tCount\tBin\n"two\nlines"\t1\t\n\n5" disk\t2\t\nNut\t\tA1\n');
    expect(warnings.map(({ message }) => message.replace(path, 'X'))).toEqual([
      'X gains "Bin", blank in its earlier rows.',
      'X has "Count", blank in the new rows.',
    ]);
  });

  test('refuses a first line that it cannot see the end of', () =>
    expectRefusal('out.csv', `Part,${'x'.repeat(1 << 20)}\n`, 'over 1 MB'));

  test('a guarded header still matches', async () => {
    expect(await appended('out.csv', "'+/-\n1\n", tableOf([['+/-'], ['=2']]))).toBe("'+/-\n1\n'=2\n");
  });

  test('any text lands under its own name', () => {
    const path = newPath('out.csv');
    return holdsForAll(
      fc.tuple(hostileTables({ controls: false }), hostileTables()),
      async ([first, other]) => {
        const [a, b] = namesOf(first);
        const second = tableOf([[b, 'new', a], ...other.rows]);
        await writeTables(path, [first], { formulaGuard: false });
        await writeTables(path, [second], { formulaGuard: false, append: true });
        const rows = [
          ...first.rows.map((row) => [...row, null]),
          ...other.rows.map(([b, added, a]) => [a, b, null, added]),
        ];
        expect(readCsv(path).slice(1)).toEqual(rows.map((row) => row.map((cell) => String(cell ?? ''))));
      },
      100,
    );
  });

  test.each([
    ['x,y\n1,2\n', 'names none of the new columns'],
    ['Part\n"open\n', 'ends inside a quoted field'],
    ['Part\nBolt,stray\n', 'more fields than its header'],
    [Buffer.from('Part\nÉcrou\n', 'latin1'), 'not UTF-8'],
    [Buffer.from('Part\n', 'utf16le'), 'not UTF-8'],
  ])('refuses %j', (old, reason) => expectRefusal('out.csv', old, reason));
});

describe('JSON Lines', () => {
  test('a table takes the columns of the one before', async () => {
    const path = newPath('out.jsonl');
    const first = tableOf([
      ['Part', 'Count', 'Unit price'],
      ['Bolt', 4, 1],
    ]);
    for (const table of [first, more]) await writeTables(path, [table], { append: true });
    const [old, added] = jsonLines(readFileSync(path, 'utf8'));
    expect(old).toEqual(first.toJSON());
    expect([namesOf(added), added.rows]).toEqual([['Part', 'Count', 'Unit price'], [['Nut', null, 2.5]]]);
  });

  test('an appended table keeps its roles and flags', async () => {
    const csv = 'Part,Count\nBolt,40\nNut,7 *\nPin,12\nTotal,59\n';
    const [table] = (await readTables(Buffer.from(csv))).tables;
    const old = `${JSON.stringify(table)}\n`;
    expect(table).toMatchObject({ rowRoles: ['data', 'data', 'data', 'total'], flags: { B3: '*' } });
    expect(await appended('out.jsonl', old, table)).toBe(old + old);
  });

  test('a file of rows gets rows', async () => {
    const old = '{"Part":"Bolt","Unit price":1}';
    expect(await appended('out.jsonl', old, more)).toBe(`${old}\n{"Part":"Nut","Unit price":2.5}\n`);
  });

  test('records take the keys of the file', async () => {
    const path = newPath('out.jsonl');
    writeFileSync(path, '{"a":1,"b":2}\n');
    const writer = await openOutput(path, { append: true });
    await writer.writeRecords([{ c: [5], B: 4 }]);
    await writer.finish();
    expect(readFileSync(path, 'utf8')).toBe('{"a":1,"b":2}\n{"a":null,"b":4,"c":[5]}\n');
  });

  test('refuses a cut line, and a mix of tables and records', async () => {
    await expectRefusal('out.jsonl', '{"Part":1}\n{"Pa', 'not a whole JSON object');
    await expectRefusal('out.jsonl', '{"excel_RC":"A1","part":1}\n', 'holds cell records. Give -z');
    await expectRefusal('out.jsonl', `${JSON.stringify(more)}\n`, 'holds tables', { serialize: true });
  });
});

test('other formats cannot be appended to', async () => {
  await expect(openOutput(newPath('out.parquet'), { append: true })).rejects.toThrow(
    'Choose from: csv, tsv, jsonl, xlsx',
  );
});

test.each(['csv', 'jsonl'])('no records leave a %s file as it was', async (format) => {
  const path = newPath(`out.${format}`);
  writeFileSync(path, '{"a":1}\n');
  const writer = await openOutput(path, { append: true });
  await writer.writeRecords([]);
  expect((await writer.finish()).files).toEqual([]);
  expect(readFileSync(path, 'utf8')).toBe('{"a":1}\n');
});

test('rows that another program adds meanwhile are not lost', async () => {
  const path = newPath('out.csv');
  writeFileSync(path, 'Part\nBolt\n');
  const writer = await openOutput(path, { append: true });
  await writer.writeTable(more);
  appendFileSync(path, 'Pin\n');
  await expect(writer.finish()).rejects.toThrow('another program changed the file');
  expect(readFileSync(path, 'utf8')).toBe('Part\nBolt\nPin\n');
});
