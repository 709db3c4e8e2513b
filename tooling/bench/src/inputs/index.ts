// Inputs are written on first use and kept in .cache/bench.
import { cpSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '@eparse/testing';
import { edition, repeatedStrings, report, smallTables, typedRows, wideRows } from './sheets';
import { type Cell, writeXlsx } from './write-xlsx';

const CACHE = join(REPOSITORY, '.cache', 'bench');

function cached(name: string, write: (path: string) => void): string {
  const path = join(CACHE, name);
  if (existsSync(path)) return path;
  mkdirSync(CACHE, { recursive: true });
  rmSync(`${path}.part`, { recursive: true, force: true });
  write(`${path}.part`);
  renameSync(`${path}.part`, path);
  return path;
}

const workbook = (name: string, rows: Iterable<Cell[]>): string =>
  cached(`${name}.xlsx`, (path) => writeXlsx(path, rows));

export const benchmarkWorkbook = (rows = 500_000): string => workbook(`typed-${rows}`, typedRows(rows));
export const repeatedStringsWorkbook = (): string => workbook('repeated-strings', repeatedStrings());
export const wideWorkbook = (): string => workbook('wide', wideRows());
export const smallTablesWorkbook = (count: number): string => workbook(`tables-${count}`, smallTables(count));

/** 100,000 order lines, each with a formula. */
export function formulasWorkbook(hasResults: boolean): string {
  const line = (index: number): Cell[] => {
    const [count, price] = [(index % 50) + 1, (index % 997) / 4];
    const amount = { formula: `B${index + 2}*C${index + 2}`, result: hasResults ? count * price : undefined };
    return [`Item ${index % 500}`, count, price, amount];
  };
  const rows = [['Item', 'Count', 'Price', 'Amount'], ...Array.from({ length: 100_000 }, (_, index) => line(index))];
  return workbook(hasResults ? 'formulas-saved' : 'formulas-bare', rows);
}

function csvField(cell: Cell): string {
  if (cell === null) return '';
  if (typeof cell !== 'object') return String(cell);
  return 'serial' in cell
    ? new Date(Date.UTC(1899, 11, 30 + cell.serial)).toISOString().slice(0, 10)
    : `=${cell.formula}`;
}

export const benchmarkCsv = (): string =>
  cached('typed-500000.csv', (path) =>
    writeFileSync(path, Array.from(typedRows(500_000), (row) => `${row.map(csvField).join()}\n`).join('')),
  );

/** A folder of small reports, `report-0.xlsx` and on. */
export function reports(count: number): string {
  return cached(`reports-${count}`, (folder) => {
    mkdirSync(folder);
    for (let number = 0; number < count; number++) writeXlsx(join(folder, `report-${number}.xlsx`), report(number));
  });
}

/** A folder with so many editions of each of some reports. */
export function editions(count: number, reports = 1): string {
  return cached(`editions-${count}-${reports}`, (folder) => {
    mkdirSync(folder);
    for (let report = 0; report < reports; report++)
      for (let number = 0; number < count; number++)
        writeXlsx(join(folder, `report-${report}-${number}.xlsx`), edition(report, number));
  });
}

/** A copy of a folder without its text files, which the Rust readers do not read. */
export function onlyWorkbooks(folder: string, target: string): string {
  cpSync(folder, target, { recursive: true, filter: (path) => path === folder || /\.(xls[xmb]?|ods)$/i.test(path) });
  return target;
}

export function tenCopies(folder: string, target: string): string {
  for (let copy = 0; copy < 10; copy++) cpSync(folder, join(target, String(copy)), { recursive: true });
  return target;
}
