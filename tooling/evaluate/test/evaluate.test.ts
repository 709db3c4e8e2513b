import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY, temporaryFolder } from '@eparse/testing';

function evaluate(labels, ...args) {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'files'));
  writeFileSync(join(folder, 'files', 'stock.csv'), 'Stock,\nPart,Count\nBolt,40\nNut,75\n');
  writeFileSync(join(folder, 'labels.jsonl'), labels.map((label) => JSON.stringify(label)).join('\n'));
  const command = join(REPOSITORY, 'tooling/evaluate/dist/index.js');
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, folder, ...args], { encoding: 'utf8' });
  return { status, stderr, lines: stdout.replace(/ +/g, ' ').split('\n') };
}

const labelled = (group, range, headerRows) => ({ file: 'stock.csv', group, tables: [{ range, headerRows }] });

test('scores each group and the whole, and lists the misses', () => {
  const labels = [labelled('right', 'A2:B4', 1), labelled('right', 'A2:B4', 2), labelled('near', 'A1:B4', null)];
  const { status, lines } = evaluate(labels, '--misses');
  expect(status).toBe(0);
  expect(lines.slice(0, 2)).toEqual([
    'stock.csv: labelled A2:B4/2, found A2:B4/1',
    'stock.csv: labelled A1:B4/?, found A2:B4/1',
  ]);
  expect(lines.slice(4, 7)).toEqual([
    '| right | 2 | 2 | 100.0 | 100.0 | 100.0 | 100.0 | 50.0 |',
    '| near | 1 | 1 | 0.0 | 0.0 | 0.0 | 100.0 | - |',
    '| all | 3 | 3 | 66.7 | 66.7 | 66.7 | 100.0 | 50.0 |',
  ]);
});

test('scores another detector', () => {
  expect(evaluate([labelled(undefined, 'A1:B4', 1)], '--detector', 'sheet').lines[2]).toContain(
    '| all | 1 | 1 | 100.0',
  );
});

test('a file that cannot be read counts as a miss and fails the run', () => {
  const { status, stderr, lines } = evaluate([{ file: 'gone.csv', tables: [{ range: 'A1:B2' }] }]);
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining('gone.csv') });
  expect(lines[2]).toBe('| all | 1 | 1 | - | 0.0 | 0.0 | 0.0 | - |');
});

test('a bad label is named by its line', () => {
  expect(evaluate([labelled('a', 'A2:B4'), labelled('a', 'here')])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('line 2: "here" is not a range'),
  });
});
