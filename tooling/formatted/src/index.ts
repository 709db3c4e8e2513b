import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import {
  CellKind,
  EparseError,
  forEachCell,
  formatAddress,
  readWorkbook,
  type Sheet,
  shownText,
  styleOf,
} from '@eparse/workbook/internal';
import { exportSheets, readExport } from './libreoffice-csv';

const USAGE = 'usage: npm run compare-formatted -- FOLDER [--misses] [--exports FOLDER]';
const WORKBOOK_NAME = /\.(?:xl[st][xmb]?|f?ods)$/i;
const NUMERIC_KINDS: number[] = [CellKind.Number, CellKind.Date, CellKind.Time, CellKind.Duration];
const MIN_AGREEMENT = 0.98;

/** The cells of one workbook that have one number format, and differ. */
interface Miss {
  count: number;
  example: string;
}

interface Comparison {
  cells: number;
  sheetsNotExported: string[];
  misses: Map<string, Miss>;
}

async function readSheets(path: string): Promise<Sheet[]> {
  try {
    const { sheets } = await readWorkbook(readFileSync(path), { formatted: true });
    return sheets.filter(({ grid }) => grid.kinds.some((kind) => NUMERIC_KINDS.includes(kind)));
  } catch (error) {
    if (!(error instanceof EparseError)) throw error;
    console.error(`${basename(path)} is left out: ${error.message}`);
    return [];
  }
}

function compareSheet(file: string, { name, grid }: Sheet, exported: string[][], comparison: Comparison): void {
  forEachCell(grid, grid.bounds!, (cell, row, column) => {
    if (!NUMERIC_KINDS.includes(grid.kinds[cell]!)) return;
    comparison.cells++;
    // The spaces around a value only align it.
    const [ours, theirs] = [shownText(grid, cell), (exported[row]?.[column] ?? '').trim()];
    if (ours === theirs) return;
    const key = `${file}  ${styleOf(grid, cell).numberFormat || 'General'}`;
    const example = `${name}!${formatAddress(row, column)} is ${JSON.stringify(ours)}, not ${JSON.stringify(theirs)}`;
    const miss = comparison.misses.get(key) ?? { count: 0, example };
    miss.count++;
    comparison.misses.set(key, miss);
  });
}

async function compareFolder(folder: string, exports: string): Promise<Comparison> {
  const workbooks = new Map<string, Sheet[]>();
  for (const name of readdirSync(folder).filter((each) => WORKBOOK_NAME.test(each))) {
    const sheets = await readSheets(join(folder, name));
    if (sheets.length > 0) workbooks.set(join(folder, name), sheets);
  }
  if (workbooks.size === 0) throw new Error(`${folder} holds no workbook. Its subfolders are not searched.`);
  exportSheets([...workbooks.keys()], exports);

  const comparison: Comparison = { cells: 0, sheetsNotExported: [], misses: new Map() };
  for (const [path, sheets] of workbooks) {
    for (const sheet of sheets) {
      const exported = readExport(exports, path, sheet.name);
      if (exported) compareSheet(basename(path), sheet, exported, comparison);
      else comparison.sheetsNotExported.push(`${basename(path)} (${sheet.name})`);
    }
  }
  return comparison;
}

function report({ cells, sheetsNotExported, misses }: Comparison, listsMisses: boolean): void {
  const sorted = [...misses].sort((a, b) => b[1].count - a[1].count);
  if (listsMisses) for (const [key, { count, example }] of sorted) console.log(`${count}  ${key}  ${example}`);
  if (sheetsNotExported.length > 0) console.log(`LibreOffice exported no ${sheetsNotExported.join(', ')}.`);
  const agreeing = sorted.reduce((left, [, { count }]) => left - count, cells);
  console.log(`${agreeing} of ${cells} numbers, dates and times agree (${((100 * agreeing) / cells).toFixed(2)}%).`);
  if (!(agreeing / cells >= MIN_AGREEMENT)) process.exitCode = 1;
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { misses: { type: 'boolean' }, exports: { type: 'string' } },
  });
  const [folder] = positionals;
  if (folder === undefined || positionals.length > 1) throw new Error(USAGE);
  const exports = resolve(values.exports ?? mkdtempSync(join(tmpdir(), 'eparse-exports-')));
  try {
    report(await compareFolder(folder, exports), values.misses === true);
  } finally {
    if (values.exports === undefined) rmSync(exports, { recursive: true, force: true });
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
