import { fixturePath } from '@eparse/testing';
import type { Bench, Job } from '../bench';
import { benchmarkCsv, benchmarkWorkbook, repeatedStringsWorkbook, wideWorkbook } from '../inputs';
import { eparse, node, program } from '../process';

const scan = (what: string, path: string): [string, Job] => [
  `scan --tables, ${what}`,
  () => eparse('scan', '--tables', path, '--format', 'jsonl'),
];

export const exceljs = (what: string, path: string): [string, Job] => [
  `ExcelJS streaming, ${what}`,
  () => program('exceljs', path),
];

export async function read(bench: Bench): Promise<void> {
  const workbook = benchmarkWorkbook();
  const [ours, peer, floor, csv] = await bench.sideBySide([
    scan('the benchmark workbook', workbook),
    exceljs('the benchmark workbook', workbook),
    ['Inflating it alone', () => program('inflate', workbook)],
    scan('the same cells as CSV', benchmarkCsv()),
  ]);
  bench.check('times as fast as ExcelJS', peer.seconds / ours.seconds, { atLeast: 5 });
  bench.check('times the inflate floor', ours.seconds / floor.seconds, { atMost: 1.7 });
  bench.check('peak MB', ours.megabytes, { atMost: 170 });
  bench.check("CSV's time over xlsx's", csv.seconds / ours.seconds, { atMost: 1 });

  for (const [what, path] of Object.entries({
    'repeated shared strings': repeatedStringsWorkbook(),
    '500 columns': wideWorkbook(),
  })) {
    const [ours, peer] = await bench.sideBySide([scan(what, path), exceljs(what, path)]);
    bench.check('times as fast as ExcelJS', peer.seconds / ours.seconds, { atLeast: 4 });
  }

  const [small, large] = await bench.sideBySide([
    scan('100,000 rows', benchmarkWorkbook(100_000)),
    scan('1,000,000 rows', benchmarkWorkbook(1_000_000)),
  ]);
  bench.check('growth of time', large.seconds / small.seconds, { atMost: 11 });
  bench.check('growth of memory', large.megabytes / small.megabytes, { atMost: 11 });
}

export async function start(bench: Bench): Promise<void> {
  const small = fixturePath('samples/depots.xlsx');
  const [ours, stored, bare] = await bench.sideBySide(
    [
      ['parse of one small xlsx', () => eparse('parse', small)],
      ['The same into a new SQLite database', () => eparse('parse', small, '-o', bench.newPath('db'))],
      ['node -e 0', () => node('-e', '0')],
    ],
    7 * bench.runs,
  );
  bench.check('times a bare start', ours.seconds / bare.seconds, { atMost: 5 });
  bench.check('into SQLite, times a bare start', stored.seconds / bare.seconds, { atMost: 5 });
}
