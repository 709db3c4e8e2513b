// Picks numbers of a database at random, searches for each by its title and labels, and counts how often it is found.
import { parseArgs } from 'node:util';
import { adapter } from '@eparse/db-sqlite';
import type { Filter, Store, StoredRecord } from '@eparse/store';
import { runCommand } from '../run-command';
import { createRandom, LABELS, pickTitleWords, type Random, Reservoir } from './questions';

const USAGE = 'usage: npm run evaluate:search -- DATABASE.db [--numbers 200] [--seed 1] [--misses]';
const FIRST_HITS = 10;
const NUMBERS: Filter = { number__ne: null, role__in: ['data', 'total', 'cross-total'] };

/** Most numbers may lie in a few large tables without a title, so those that have one are sampled apart too. */
async function pickNumbers(store: Store, count: number, random: Random): Promise<Record<string, StoredRecord[]>> {
  const [all, titled] = [new Reservoir<StoredRecord>(count, random), new Reservoir<StoredRecord>(count, random)];
  for await (const cell of store.query(NUMBERS)) {
    all.offer(cell);
    if (cell.title) titled.offer(cell);
  }
  return { 'any number': all.items, 'in a table with a title': titled.items };
}

/** Numbers with the same title and labels, which no query made of those can tell apart, have the same key. */
const toKey = (cell: StoredRecord, labels: string[]): string => [cell.title, ...labels].join('\n');

/** How many numbers of the database have each key of these cells. */
async function countAlike(store: Store, cells: StoredRecord[]): Promise<Map<string, number>> {
  const listKeys = (cell: StoredRecord): Set<string> =>
    new Set(Object.values(LABELS).map((listLabels) => toKey(cell, listLabels(cell))));
  const counts = new Map(cells.flatMap((cell) => [...listKeys(cell)].map((key) => [key, 0])));
  for await (const cell of store.query(NUMBERS))
    for (const key of listKeys(cell)) if (counts.has(key)) counts.set(key, counts.get(key)! + 1);
  return counts;
}

/** The cell's place among the first hits, from 1; Infinity if it is not among them. */
async function findRank(store: Store, query: string, { id }: StoredRecord): Promise<number> {
  const ids: (number | null)[] = [];
  for await (const hit of store.search(query, { limit: FIRST_HITS })) ids.push(hit.id);
  return ids.includes(id) ? ids.indexOf(id) + 1 : Infinity;
}

/** `alike` has, for each number, how many have its title and labels. Of forty such, only ten can be in the first ten. */
function formatLine(name: string, ranks: number[], alike: number[]): string {
  const percent = (chances: number[]): string =>
    ((100 * chances.reduce((sum, chance) => sum + chance, 0)) / (chances.length || 1)).toFixed(1).padStart(11);
  const within = (hits: number): string => percent(ranks.map((rank) => Number(rank <= hits)));
  const possible = percent(alike.map((count) => Math.min(1, FIRST_HITS / count)));
  return `${name.padEnd(42)}${String(ranks.length).padStart(7)}${within(1)}${within(FIRST_HITS)}${possible}`;
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      numbers: { type: 'string', default: '200' },
      seed: { type: 'string', default: '1' },
      misses: { type: 'boolean' },
    },
  });
  const [count, seed] = [Number(values.numbers), Number(values.seed)];
  if (positionals.length !== 1 || !(count >= 1) || !Number.isInteger(seed) || seed < 0) throw new Error(USAGE);

  const store = await adapter.open(positionals[0]!, { readOnly: true });
  const random = createRandom(seed);
  const lines = [`${''.padEnd(42)}numbers    first %  top ten % possible %`];
  const samples = await pickNumbers(store, count, random);
  const counts = await countAlike(store, Object.values(samples).flat());
  for (const [sample, cells] of Object.entries(samples)) {
    const titleWords = cells.map((cell) => pickTitleWords(cell, random));
    for (const [reading, listLabels] of Object.entries(LABELS)) {
      const ranks: number[] = [];
      for (const [index, cell] of cells.entries()) {
        const query = [...titleWords[index]!, ...listLabels(cell)].join(' ');
        ranks.push(await findRank(store, query, cell));
        if (values.misses && ranks.at(-1) === Infinity)
          console.log(`${reading}: ${cell.f_name} ${cell.sheet}!${cell.excel_RC} ${JSON.stringify(query)}`);
      }
      const alike = cells.map((cell) => counts.get(toKey(cell, listLabels(cell)))!);
      lines.push(formatLine(`${sample}, ${reading}`, ranks, alike));
    }
  }
  console.log(lines.join('\n'));
  await store.close();
}

runCommand(main);
