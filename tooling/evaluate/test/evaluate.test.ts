import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY, temporaryFolder } from '@eparse/testing';
import { trainTrees } from '../src/train/boosted-trees';
import { sumLogOdds, toProbability } from '../src/train/detector';

function runOnLabels(program, labels, ...args) {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'files'));
  writeFileSync(join(folder, 'files', 'stock.csv'), 'Stock,\nPart,Count\nBolt,40\nNut,75\n');
  writeFileSync(join(folder, 'files', 'loose.csv'), 'Part,Count\nBolt,40\nNut,75\n\n\n\n\n,,,,Rate,4.5\n');
  writeFileSync(join(folder, 'labels.jsonl'), labels.map((label) => JSON.stringify(label)).join('\n'));
  const command = join(REPOSITORY, 'tooling/evaluate/dist', program);
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, folder, ...args], { encoding: 'utf8' });
  return { status, stderr, lines: stdout.replace(/ +/g, ' ').split('\n') };
}

const evaluate = (...args) => runOnLabels('index.js', ...args);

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
    '| right | 2 | 2 | 100.0 | 100.0 | 100.0 | 100.0 | 50.0 | - |',
    '| near | 1 | 1 | 0.0 | 0.0 | 0.0 | 100.0 | - | - |',
    '| all | 3 | 3 | 66.7 | 66.7 | 66.7 | 100.0 | 50.0 | 50.0 |',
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
  expect(lines[2]).toBe('| all | 1 | 1 | - | 0.0 | 0.0 | 0.0 | - | - |');
});

test('a bad label is named by its line', () => {
  expect(evaluate([labelled('a', 'A2:B4'), labelled('a', 'here')])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('line 2: "here" is not a range'),
  });
});

test('--meaning scores titles and label columns', () => {
  const label = (titleCells) => ({ file: 'stock.csv', tables: [{ range: 'A2:B4', headerColumns: 1, titleCells }] });
  const { lines } = evaluate([label(['A1']), label(['A3'])], '--meaning');
  expect(lines.filter((line) => /titles|labelColumns/.test(line)).map((line) => line.split(' | ').at(-1))).toEqual([
    '50.0 (2) |',
    '100.0 (2) |',
  ]);
});

test('--records counts only the misses that change a number', () => {
  const { lines } = evaluate([labelled('a', 'A2:B3'), labelled('a', 'A2:B4')], '--records');
  expect(lines[2]).toBe('| 2 | 100.0 | 100.0 | - | 0.0 |');
  expect(evaluate([{ file: 'loose.csv', tables: [{ range: 'E8:F8' }] }], '--records').lines[2]).toMatch(
    /^\| 1 \| 0.0 \| 0.0 \|/,
  );
});

test('trees learn how often each kind of example is right', () => {
  const examples = Array.from({ length: 2000 }, (_, at) => {
    const [kind, tenth] = [at % 2, (at >> 1) % 10];
    return { features: [kind], isRight: tenth < (kind ? 9 : 2), weight: 1 };
  });
  const trees = trainTrees(examples, 1);
  expect(toProbability(sumLogOdds(trees, [0]))).toBeCloseTo(0.2, 1);
  expect(toProbability(sumLogOdds(trees, [1]))).toBeCloseTo(0.9, 1);
});

test('training writes the same model each time', () => {
  const models = ['first', 'second'].map((name) => {
    const path = join(temporaryFolder(), `${name}.json`);
    expect(runOnLabels('train.js', [labelled('a', 'A2:B4', 1)], '--output', path).status).toBe(0);
    return JSON.parse(readFileSync(path, 'utf8'));
  });
  expect(models[0].leaves.length).toBeGreaterThan(0);
  expect(models[1]).toEqual(models[0]);
});
