import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { hasLibreOffice, runLibreOffice } from '@eparse/testing';
import { roundTrip } from './round-trip';

const USAGE = 'usage: npm run round-trip -- FOLDER... [--open]';
const FILES_PER_RUN = 200;

interface Result {
  source: string;
  path: string;
}

const findWorkbooks = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.xls[xm]$/i.test(name))
    .sort()
    .map((name) => join(folder, name));

/** Why each file that LibreOffice cannot open fails, by its path. */
async function findUnopened(paths: string[]): Promise<Map<string, string>> {
  const failures = new Map<string, string>();
  for (let start = 0; start < paths.length; start += FILES_PER_RUN) {
    const batch = paths.slice(start, start + FILES_PER_RUN);
    for (const [index, outcome] of (await runLibreOffice(batch.map((input) => ({ input })))).entries())
      if ('error' in outcome) failures.set(batch[index]!, outcome.error);
  }
  return failures;
}

/** Returns how many results do not open although their sources do. */
async function openResults(results: Result[]): Promise<number> {
  const failures = await findUnopened(results.map(({ path }) => path));
  const unopened = results.filter(({ path }) => failures.has(path));
  const sourceFailures = await findUnopened(unopened.map(({ source }) => source));
  for (const { source, path } of unopened)
    console.log(
      `not opened  ${source}: ${sourceFailures.has(source) ? 'nor does its source open' : failures.get(path)}`,
    );
  const broken = unopened.length - sourceFailures.size;
  console.log(
    `LibreOffice opens ${results.length - unopened.length} of ${results.length} results. ` +
      `${sourceFailures.size} did not open before the edit either, and the edit broke ${broken}.`,
  );
  return broken;
}

async function checkFiles(sources: string[], scratch: string, shouldOpen: boolean): Promise<boolean> {
  const counts = { same: 0, refused: 0, different: 0, sheets: 0, refusedPlaces: 0 };
  const results: Result[] = [];
  for (const source of sources) {
    const outcome = await roundTrip(readFileSync(source));
    counts[outcome.kind]++;
    if (outcome.kind !== 'same') {
      console.log(`${outcome.kind.padEnd(12)}${source}: ${outcome.reason}`);
      continue;
    }
    for (const reason of outcome.refusedPlaces) console.log(`at the top  ${source}: ${reason}`);
    counts.sheets += outcome.sheetCount;
    counts.refusedPlaces += outcome.refusedPlaces.length;
    const path = join(scratch, `${results.length}${extname(source)}`);
    writeFileSync(path, outcome.result);
    results.push({ source, path });
  }
  console.log(
    `\n${sources.length} workbooks: ${counts.same} the same, ${counts.refused} refused, ${counts.different} different.\n` +
      `${counts.sheets} sheets were edited: ${counts.refusedPlaces} at the top, since the middle was refused.`,
  );
  const broken = shouldOpen ? await openResults(results) : 0;
  return counts.different + broken === 0;
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { open: { type: 'boolean' } } });
  const sources = positionals.flatMap((folder) => findWorkbooks(resolve(process.env.INIT_CWD ?? '.', folder)));
  if (sources.length === 0) throw new Error(`No xlsx or xlsm was found.\n${USAGE}`);
  if (values.open && !hasLibreOffice()) throw new Error('--open needs LibreOffice (soffice). Install it.');
  const scratch = mkdtempSync(join(tmpdir(), 'eparse-round-trip-'));
  try {
    if (!(await checkFiles(sources, scratch, values.open ?? false))) process.exitCode = 1;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
