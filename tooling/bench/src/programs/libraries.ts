// eparse's own parts, and the libraries that could stand in their place. Each gives a count, so that its work is done.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** eparse's readers alone, on one thread, for each file of a folder. */
async function readFolder(folder: string): Promise<number> {
  let sheets = 0;
  for (const name of readdirSync(folder)) sheets += await readFile(join(folder, name));
  return sheets;
}

async function readFile(path: string): Promise<number> {
  const { readWorkbook } = await import('@eparse/workbook');
  return (await readWorkbook(readFileSync(path))).sheets.length;
}

async function papaparse(path: string): Promise<number> {
  const { parse } = await import('papaparse');
  let rows = 0;
  parse(readFileSync(path, 'utf8'), { dynamicTyping: true, step: () => void rows++ });
  return rows;
}

/** Unzips a workbook with fflate, and looks at none of it. */
async function fflate(path: string): Promise<number> {
  const { unzipSync } = await import('fflate');
  return Object.keys(unzipSync(readFileSync(path))).length;
}

/** Passes an XML file through saxes, and only counts its elements. */
async function saxes(path: string): Promise<number> {
  const { SaxesParser } = await import('saxes');
  const parser = new SaxesParser();
  let elements = 0;
  parser.on('opentag', () => void elements++);
  parser.write(readFileSync(path, 'utf8')).close();
  return elements;
}

/** Lays out a CSV's table for a terminal, with cli-table3. */
async function cliTable(path: string): Promise<number> {
  const [{ readTables }, { default: CliTable }] = await Promise.all([import('@eparse/core'), import('cli-table3')]);
  const layout = new CliTable();
  for (const row of (await readTables(path)).tables[0]!.eachRow()) layout.push(row);
  return layout.toString().length;
}

export const LIBRARY_PROGRAMS = { readFolder, readFile, papaparse, fflate, saxes, cliTable };
