// Asks a database each question as it was written, and counts how often the answer's cell is among the first hits.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { adapter } from '@eparse/db-sqlite';
import type { Store } from '@eparse/store';
import { runCommand } from '../run-command';

const USAGE = 'usage: npm run evaluate:search -- DATABASE.db QUESTIONS.jsonl [--misses]';
const FIRST_HITS = 5;

interface Question {
  question: string;
  /** The name of the workbook that has the answer. */
  file: string;
  sheet: string;
  /** The addresses of the cells that hold it. */
  cells: string[];
}

/** A third of the workbooks, chosen by name. Nothing is tuned on their questions, and their misses are not shown. */
const isSetAside = ({ file }: Question): boolean =>
  createHash('sha256').update(file).digest().readUInt32BE(0) % 3 === 0;

/** The answer's place among the first hits, from 1; Infinity if it is not among them. */
async function findRank(store: Store, { question, file, sheet, cells }: Question): Promise<number> {
  const answers: boolean[] = [];
  for await (const hit of store.search(question, { limit: FIRST_HITS }))
    answers.push(hit.f_name === file && hit.sheet === sheet && cells.includes(hit.excel_RC));
  return answers.includes(true) ? answers.indexOf(true) + 1 : Infinity;
}

function summarize(ranks: number[]): Record<string, number> {
  const within = (hits: number): number =>
    Math.round((1000 * ranks.filter((rank) => rank <= hits).length) / ranks.length) / 10;
  return { questions: ranks.length, 'first %': within(1), 'first five %': within(FIRST_HITS) };
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { misses: { type: 'boolean' } } });
  const [database, questions] = positionals;
  if (database === undefined || questions === undefined) throw new Error(USAGE);

  const store = await adapter.open(database, { readOnly: true });
  const [tuned, setAside]: [number[], number[]] = [[], []];
  for (const line of readFileSync(questions, 'utf8').trim().split('\n')) {
    const asked = JSON.parse(line) as Question;
    const rank = await findRank(store, asked);
    (isSetAside(asked) ? setAside : tuned).push(rank);
    if (values.misses && rank > 1 && !isSetAside(asked)) console.log(`${rank}: ${line}`);
  }
  await store.close();
  console.table({
    'tuned on': summarize(tuned),
    'set aside': summarize(setAside),
    all: summarize([...tuned, ...setAside]),
  });
}

runCommand(main);
