// The measured reasons for the parts that are written by hand: see docs/architecture.md.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import type { Bench, Job } from '../bench';
import { benchmarkCsv, benchmarkWorkbook } from '../inputs';
import { eparse, program } from '../process';
import { chooseCorpus } from './crawl';

const TERMINAL_ROWS = 5000;

async function compare(bench: Bench, ours: [string, Job], library: [string, Job]): Promise<void> {
  const [own, other] = await bench.sideBySide([ours, library]);
  bench.check("the library's time over ours", other.seconds / own.seconds, { atLeast: 1 });
}

async function compareReaders(bench: Bench): Promise<void> {
  const corpus = chooseCorpus(bench);
  for (const extension of ['xlsx', 'xls', 'ods']) {
    const folder = bench.newPath(extension);
    cpSync(corpus, folder, { recursive: true, filter: (path) => path === corpus || path.endsWith(`.${extension}`) });
    if (readdirSync(folder).length === 0) continue;
    await compare(
      bench,
      [`Reading the folder's ${extension} files`, () => program('readFolder', folder)],
      ['SheetJS, dense', () => program('sheetjs', folder)],
    );
  }
}

export async function libraries(bench: Bench): Promise<void> {
  await compareReaders(bench);

  const workbook = benchmarkWorkbook();
  const reading: [string, Job] = ['Reading the benchmark workbook', () => program('readFile', workbook)];
  await compare(bench, reading, ['fflate, only unzipping it', () => program('fflate', workbook)]);
  const sheet = bench.newPath('xml');
  writeFileSync(sheet, unzipSync(readFileSync(workbook))['xl/worksheets/sheet1.xml']!);
  await compare(bench, reading, ['saxes, only scanning its unzipped sheet', () => program('saxes', sheet)]);

  const csv = benchmarkCsv();
  await compare(
    bench,
    ['Reading the same cells as CSV', () => program('readFile', csv)],
    ['Papa Parse, typed, keeping no row', () => program('papaparse', csv)],
  );

  const short = bench.newPath('csv');
  writeFileSync(short, readFileSync(csv, 'utf8').split('\n', TERMINAL_ROWS).join('\n'));
  await compare(
    bench,
    [`Printing ${TERMINAL_ROWS} rows as a terminal table`, () => eparse('--truncate', 'parse', short)],
    ['cli-table3', () => program('cliTable', short)],
  );
}
