import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { readWorkbook } from '@eparse/workbook';
import { type LabelledSet, parseSet, readLabels } from '../labels';
import { formatCalibration, formatScores } from '../report';
import { runCommand } from '../run-command';
import { judge, scoreTallies } from '../score';
import { findBlocks, packModel } from './detector';
import { crossValidate, toTrainingSheet, type TrainingSheet, trainModel } from './train-model';

const USAGE = 'usage: npm run train -- SET... [--output FILE]. A set is FOLDER or LABELS.jsonl=FOLDER.';
const SHIPPED_MODEL = join(__dirname, '../../../packages/core/src/detect/layout/confidence/model.json');

async function readSet({ labels, files }: LabelledSet): Promise<TrainingSheet[]> {
  const sheets: TrainingSheet[] = [];
  for (const label of await readLabels(labels)) {
    const options = { fileName: label.file, sheets: [label.sheet ?? 0] };
    const workbook = await readWorkbook(await readFile(join(files, label.file)), options);
    sheets.push(toTrainingSheet(label, findBlocks(workbook.sheets[0]!)));
  }
  return sheets;
}

runCommand(async () => {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { output: { type: 'string' } } });
  if (positionals.length === 0) throw new Error(USAGE);
  const sets = new Map<string, TrainingSheet[]>();
  for (const set of positionals.map(parseSet)) sets.set(set.name, await readSet(set));
  const sheets = [...sets.values()].flat();

  const found = crossValidate(sheets);
  const tallies = new Map(sheets.map((sheet, at) => [sheet, judge(sheet.label.tables, found[at]!)]));
  const scores = [...sets, ['all', sheets] as const].map(([name, members]) => ({
    name,
    score: scoreTallies(members.map((sheet) => tallies.get(sheet)!)),
  }));
  console.log(`Cross-validated:\n\n${formatScores(scores)}\n\n${formatCalibration([...tallies.values()])}\n`);

  const { output = SHIPPED_MODEL } = values;
  const text = `${JSON.stringify(packModel(trainModel(sheets)))}\n`;
  await writeFile(output, text);
  console.log(`Wrote ${text.length} bytes to ${output}.`);
});
