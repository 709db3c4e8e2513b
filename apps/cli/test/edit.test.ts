import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eparse, temporaryFolder, xlsxOf } from '@eparse/testing';

const cwd = temporaryFolder();
const edit = (...args) => eparse(['edit', ...args], { cwd });
let original;

async function rowsOf(file) {
  const args = ['parse', file, '--detector', 'sheet', '--header-rows', '0', '--format', 'json'];
  return JSON.parse((await eparse(args, { cwd })).stdout)[0].rows;
}

beforeEach(async () => writeFileSync(join(cwd, 'in.xlsx'), (original = await xlsxOf({ "Q1 '24=!": [[1], [2]] }))));

test('edits apply in the order given, and values lose nothing', async () => {
  const sets = [
    'A1=007',
    'B1=-1.5',
    'C1=TRUE',
    'D1=2024-03-01',
    "E1='12",
    'F1=1234567890123456789',
    'G1=a=b!',
    'H1==A1',
  ];
  const run = await edit(
    ...['in.xlsx', '--set', "'Q1 ''24=!'!A1=first", '--insert-rows', '1:2', '--move', 'A4=B3', '--delete-rows', '2'],
    ...[...sets.flatMap((set) => ['--set', set]), '-o', 'out.xlsx'],
  );
  expect(run).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(await rowsOf('out.xlsx')).toEqual([
    ['007', -1.5, true, '2024-03-01', '12', '1234567890123456789', 'a=b!', '007'],
    ['first', 2, null, null, null, null, null, null],
  ]);
  expect(readFileSync(join(cwd, 'in.xlsx'))).toEqual(original);
});

test('--in-place replaces the workbook', async () => {
  await edit('in.xlsx', '--delete-rows', '1', '--in-place');
  expect(await rowsOf('in.xlsx')).toEqual([[2]]);
});

test.each([
  [2, '--in-place', ['--set', 'A1=1']],
  [2, '--in-place', ['--set', 'A1=1', '-o', 'in.xlsx']],
  [2, 'no edit', ['-o', 'new.xlsx']],
  [1, 'in.xlsx: there is no worksheet "Sales"', ['--set', 'A1=1', '--delete-rows', 'Sales!1', '--in-place']],
])('ends with status %i, says %s, and writes nothing', async (status, message, args) => {
  const before = readdirSync(cwd);
  expect(await edit('in.xlsx', ...args)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect([readFileSync(join(cwd, 'in.xlsx')), readdirSync(cwd)]).toEqual([original, before]);
});
