import { statSync } from 'node:fs';
import { jsonLines } from '@eparse/testing';
import { book, printed, workplace } from './workplace';

let run, read, path;
beforeAll(async () => {
  ({ run, read, path } = await workplace({
    'in/a.xlsx': book(),
    'in/b.csv': 'Part,Count\nBolt,4\n',
    'in/notes.txt': 'a,b\n1,2\n',
    'in/old/c.xlsx': book(),
    'mixed/0.xlsx': 'PK\x03\x04',
    'mixed/1.csv': 'a,b\n1,2\n',
    'mixed/2.csv': 'a,b\n1,2\n',
  }));
});

test.each([
  ['-f in scan', ['a.xlsx', 'b.csv']],
  ['-r -f in -o null:/// scan', ['a.xlsx', 'b.csv', 'c.xlsx']],
  ['scan -r in -n 1', ['a.xlsx']],
  ['scan -r in --include *.txt --include *.xlsx --exclude old', ['a.xlsx', 'notes.txt']],
  ['-vv scan in/a.xlsx', ['found 1 files', 'a.xlsx 0.01MB with 2 sheets 2024,One']],
  ['scan in/a.xlsx -s One -t', ['a.xlsx with One (10, 5) containing 2 tables']],
  ['scan in/a.xlsx -s 2024', ['a.xlsx with 2024 (3, 2)']],
  ['scan in/a.xlsx -t', ['a.xlsx containing 3 tables']],
])('%s', async (line, lines) => expect(await run(line)).toEqual(printed(...lines)));

test('-v counts the files that were found, and those that were passed over', async () => {
  expect(await run('-v -f in scan')).toEqual({
    ...printed('found 2 files', 'a.xlsx 0.01MB with 2 sheets', 'b.csv 0.00MB with 1 sheets'),
    stderr: 'passed over 1 file: 1 .txt. To read some, name them with --include.\n',
  });
});

test('a scan that prints only counts still warns of a column that a rule expects', async () => {
  const place = await workplace({
    'in/b.csv': 'Part,Count\nBolt,4\n',
    'in/eparse.yaml': '- expect: [Price]\n',
  });
  expect(await place.run('scan -t in')).toEqual({
    status: 0,
    stdout: 'b.csv containing 1 tables\n',
    stderr: expect.stringContaining('columns-changed'),
  });
});

test('a file that fails is not one of the -n workbooks', async () => {
  expect(await run('scan mixed -n 1')).toEqual({
    status: 1,
    stdout: '1.csv\n',
    stderr: expect.stringMatching(/^error: mixed.0\.xlsx: .*\n$/),
  });
});

test('jsonl gives a line for each file, and nothing else even with -v', async () => {
  const sheets = ['2024', 'One'].map((name) => ({ name, hidden: false }));
  expect(jsonLines((await run('scan -v in/a.xlsx --format jsonl')).stdout)).toEqual([
    { file: 'in/a.xlsx', format: 'xlsx', bytes: statSync(path('in/a.xlsx')).size, sheets },
  ]);
});

test("--tables gives parse's tables without their rows", async () => {
  const tables = JSON.parse((await run('parse in --format json')).stdout);
  expect(tables).toHaveLength(4);
  expect(await run('scan in --tables -o tables.json')).toEqual(printed());
  expect(JSON.parse(read('tables.json'))).toEqual(
    tables.map((table) => ({ ...table, rows: undefined, rowRoles: undefined })),
  );
});
