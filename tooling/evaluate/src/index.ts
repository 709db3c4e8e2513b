import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { type DetectorName, EparseError, readTables } from '@eparse/core';
import { type LabelledSheet, type MarkedTable, readLabels } from './labels';
import { formatMiss, formatScores } from './report';
import { isAllRight, judge, type Score, scoreOf, type Tally } from './score';

const USAGE = 'usage: npm run evaluate -- FOLDER [--misses] [--detector layout|corners|sheet]';

/** A file that cannot be read has no tables, so it lowers the score. It also fails the run. */
async function detect(folder: string, { file, sheet }: LabelledSheet, detector?: DetectorName): Promise<MarkedTable[]> {
  try {
    return (await readTables(join(folder, 'files', file), { sheets: [sheet ?? 0], detector })).tables;
  } catch (error) {
    if (!(error instanceof EparseError) || error.code === 'bad-option') throw error;
    console.error(error.message);
    process.exitCode = 1;
    return [];
  }
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { misses: { type: 'boolean' }, detector: { type: 'string' } },
  });
  const [folder] = positionals;
  if (folder === undefined || positionals.length > 1) throw new Error(USAGE);

  const all: Tally[] = [];
  const groups = new Map<string, Tally[]>();
  for (const label of await readLabels(folder)) {
    const found = await detect(folder, label, values.detector as DetectorName | undefined);
    const tally = judge(label.tables, found);
    if (values.misses && !isAllRight(tally)) console.log(formatMiss(label, found));
    all.push(tally);
    if (label.group) groups.set(label.group, [...(groups.get(label.group) ?? []), tally]);
  }
  const parts: [string, Tally[]][] = [...groups, ['all', all]];
  console.log(formatScores(parts.map(([group, tallies]): [string, Score] => [group, scoreOf(tallies)])));
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
