import type { Bench, Job } from '../bench';
import { benchmarkWorkbook } from '../inputs';
import { writing } from './output';
import { exceljs } from './read';

export async function edit(bench: Bench): Promise<void> {
  const workbook = benchmarkWorkbook();
  const editing = (...edit: string[]): [string, Job] =>
    writing(bench, `edit ${edit.join(' ')}`, 'xlsx', 'edit', workbook, ...edit);
  const [ours, peer] = await bench.sideBySide([
    editing('--insert-rows', '1'),
    exceljs('the benchmark workbook', workbook),
  ]);
  bench.check("inserting a row, time over ExcelJS's read", ours.seconds / peer.seconds, { atMost: 1 });
  bench.check('peak MB', ours.megabytes, { atMost: 400 });
  await bench.sideBySide([editing('--insert-columns', 'A'), editing('--set', 'A2=1')], 1);
}

/** The writers of xlsx and Parquet: how they grow with the rows. */
export async function writers(bench: Bench): Promise<void> {
  const [small, large] = [benchmarkWorkbook(25_000), benchmarkWorkbook(100_000)];
  for (const extension of ['xlsx', 'parquet']) {
    for (const shape of ['--tidy', '-z']) {
      const label = `parse ${shape} -o out.${extension}`;
      const [few, many] = await bench.sideBySide(
        [
          writing(bench, `${label}, 25,000 rows`, extension, 'parse', small, shape),
          writing(bench, `${label}, 100,000 rows`, extension, 'parse', large, shape),
        ],
        1,
      );
      bench.check('growth of time for four times the rows', many.seconds / few.seconds, { atMost: 4.4 });
    }
  }
}
