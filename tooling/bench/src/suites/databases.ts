import { statSync } from 'node:fs';
import type { Bench, Job } from '../bench';
import { benchmarkWorkbook, reports } from '../inputs';
import { eparse, type Sample } from '../process';
import { exceljs } from './read';

const load = (database: string): Promise<Sample> => eparse('parse', benchmarkWorkbook(), '-o', database);

export async function sqlite(bench: Bench): Promise<void> {
  let database = '';
  const [ours, peer] = await bench.sideBySide([
    ['The benchmark workbook into SQLite', () => load((database = bench.newPath('db')))],
    exceljs('only reading it', benchmarkWorkbook()),
  ]);
  bench.check("time over ExcelJS's read", ours.seconds / peer.seconds, { atMost: 1 });
  bench.check('peak MB', ours.megabytes, { atMost: 400 });
  bench.check('database MB', statSync(database).size / 1e6, { atMost: 110 });
  const { stdout } = await eparse('-i', database, 'query', '-m', 'sheet', '--format', 'jsonl');
  bench.check('cells stored', (JSON.parse(stdout) as { 'Total Rows': number })['Total Rows'], { atLeast: 2_500_005 });
}

export async function postgres(bench: Bench): Promise<void> {
  const [ours, peer] = await bench.sideBySide([
    ['The benchmark workbook into PostgreSQL', async () => load(await bench.newPostgres())],
    ['The benchmark workbook into SQLite', () => load(bench.newPath('db'))],
  ]);
  bench.check("PostgreSQL's time over SQLite's", ours.seconds / peer.seconds, { atMost: 2.5 });
}

const RARE_VALUES = { c_header: 'Measure 7', r_header: 'Place 7', name: 'Report 7', f_name: 'report-7.xlsx' };

function lookUp(database: string, files: number, field: string, value: string): [string, Job] {
  const job: Job = async () => {
    const sample = await eparse('-i', database, 'query', '-f', field, value, '--format', 'jsonl');
    if (sample.stdout === '') throw new Error(`no cell has the ${field} ${value}`);
    return sample;
  };
  return [`query -f ${field} among ${files} reports`, job];
}

export async function query(bench: Bench): Promise<void> {
  const engines = { SQLite: () => Promise.resolve(bench.newPath('db')), PostgreSQL: () => bench.newPostgres() };
  for (const [engine, create] of Object.entries(engines)) {
    const [small, large] = [await create(), await create()];
    await eparse('parse', reports(100), '-o', small);
    await eparse('parse', reports(1000), '-o', large);
    for (const [field, value] of Object.entries(RARE_VALUES)) {
      const [few, many] = await bench.sideBySide([lookUp(small, 100, field, value), lookUp(large, 1000, field, value)]);
      bench.check(`${engine}, growth at ten times the data`, many.seconds / few.seconds, { atMost: 2 });
    }
  }
}
