import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { type DetectorName, EparseError, readTables } from '@eparse/core';
import { type LabelledSet, type LabelledSheet, type MarkedTable, parseSet, readLabels } from './labels';
import { evaluateMeaning } from './meaning';
import { evaluateRecords } from './records';
import { formatCalibration, formatMiss, formatScores } from './report';
import { runCommand } from './run-command';
import { isAllRight, judge, scoreTallies, type Tally } from './score';
import { evaluateSeries } from './series';

const USAGE =
  'usage: npm run evaluate -- SET [--meaning | --records | --series] [--misses] [--detector layout|corners|sheet]. ' +
  'A set is FOLDER or LABELS.jsonl=FOLDER.';

/** A file that cannot be read has no tables, so it lowers the score. It also fails the run. */
async function detect(files: string, { file, sheet }: LabelledSheet, detector?: DetectorName): Promise<MarkedTable[]> {
  try {
    return (await readTables(join(files, file), { sheets: [sheet ?? 0], detector })).tables;
  } catch (error) {
    if (!(error instanceof EparseError) || error.code === 'bad-option') throw error;
    console.error(error.message);
    process.exitCode = 1;
    return [];
  }
}

async function evaluateDetection(set: LabelledSet, options: { misses?: boolean; detector?: string }): Promise<string> {
  const lines: string[] = [];
  const all: Tally[] = [];
  const groups = new Map<string, Tally[]>();
  for (const label of await readLabels(set.labels)) {
    const found = await detect(set.files, label, options.detector as DetectorName | undefined);
    const tally = judge(label.tables, found);
    if (options.misses && !isAllRight(tally)) lines.push(formatMiss(label, found));
    all.push(tally);
    if (label.group) groups.set(label.group, [...(groups.get(label.group) ?? []), tally]);
  }
  const scores = [...groups, ['all', all] as const].map(([name, tallies]) => ({ name, score: scoreTallies(tallies) }));
  return [...lines, formatScores(scores), '', formatCalibration(all)].join('\n');
}

runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      meaning: { type: 'boolean' },
      records: { type: 'boolean' },
      series: { type: 'boolean' },
      misses: { type: 'boolean' },
      detector: { type: 'string' },
    },
  });
  if (positionals.length !== 1) throw new Error(USAGE);
  if (values.series) return console.log(await evaluateSeries(resolve(process.env.INIT_CWD ?? '.', positionals[0]!)));
  const evaluate = values.meaning ? evaluateMeaning : values.records ? evaluateRecords : evaluateDetection;
  console.log(await evaluate(parseSet(positionals[0]!), values));
});
