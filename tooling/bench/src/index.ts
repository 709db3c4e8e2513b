import { mkdirSync, rmSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { Bench, SCRATCH } from './bench';
import { calculate } from './suites/calculate';
import { crawl, queue } from './suites/crawl';
import { postgres, query, sqlite } from './suites/databases';
import { detect } from './suites/detect';
import { facts } from './suites/facts';
import { libraries } from './suites/libraries';
import { edit, writers } from './suites/edit';
import { output } from './suites/output';
import { read, start } from './suites/read';
import { rust } from './suites/rust';
import { search, searchIndex, values } from './suites/search';
import { series } from './suites/series';

const SUITES: Record<string, (bench: Bench) => Promise<void>> = {
  read,
  start,
  detect,
  calculate,
  sqlite,
  postgres,
  query,
  facts,
  values,
  search,
  'search-index': searchIndex,
  series,
  output,
  writers,
  edit,
  crawl,
  queue,
  rust,
  libraries,
};
const USAGE = `usage: npm run bench -- [${Object.keys(SUITES).join('|')}]... [--runs N] [--corpus FOLDER]`;

async function main(): Promise<void> {
  const { values: options, positionals } = parseArgs({
    allowPositionals: true,
    options: { runs: { type: 'string', default: '3' }, corpus: { type: 'string' } },
  });
  const names = positionals.length > 0 ? positionals : Object.keys(SUITES);
  if (!(Number(options.runs) >= 1) || names.some((name) => !SUITES[name])) throw new Error(USAGE);

  const bench = new Bench(Number(options.runs), options.corpus && resolve(process.env.INIT_CWD ?? '.', options.corpus));
  console.log(
    `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}. Medians of ${options.runs} runs.`,
  );
  mkdirSync(SCRATCH, { recursive: true });
  try {
    for (const name of names) {
      console.log(`\n## ${name}`);
      await SUITES[name]!(bench);
    }
  } finally {
    await bench.close();
    rmSync(SCRATCH, { recursive: true, force: true });
  }
  console.log(`\n${bench.met} targets met, ${bench.missed} missed`);
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
