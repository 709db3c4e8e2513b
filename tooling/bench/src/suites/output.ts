import { rmSync } from 'node:fs';
import type { Bench, Job } from '../bench';
import { benchmarkWorkbook } from '../inputs';
import { eparse } from '../process';
import { exceljs } from './read';

const OTHER_FORMATS = ['tsv', 'json', 'jsonl', 'md', 'html', 'xlsx', 'parquet'];

/** A command of eparse that writes a file of this extension. */
export function writing(bench: Bench, label: string, extension: string, ...args: string[]): [string, Job] {
  const path = bench.newPath(extension);
  return [label, () => eparse(...args, '-o', path).finally(() => rmSync(path, { force: true }))];
}

export async function output(bench: Bench): Promise<void> {
  const workbook = benchmarkWorkbook();
  const into = (extension: string): [string, Job] =>
    writing(bench, `parse -o out.${extension}`, extension, 'parse', workbook);
  const [csv, peer] = await bench.sideBySide([into('csv'), exceljs('the benchmark workbook', workbook)]);
  bench.check("CSV's time over ExcelJS's read", csv.seconds / peer.seconds, { atMost: 0.5 });
  const others = await bench.sideBySide(OTHER_FORMATS.map(into), 1);
  const shaped = (shape: string): [string, Job] => [
    `parse ${shape} -o out.csv`,
    () => eparse('parse', workbook, shape, '-o', bench.newPath('csv')),
  ];
  const shapes = await bench.sideBySide(['--data-only', '--tidy'].map(shaped), 1);
  bench.check(
    'peak MB of any format or shape',
    Math.max(...[csv, ...others, ...shapes].map(({ megabytes }) => megabytes)),
    {
      atMost: 500,
    },
  );
}
