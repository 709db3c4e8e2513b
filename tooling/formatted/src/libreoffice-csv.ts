import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'csv-parse/sync';

/** Commas, double quotes, UTF-8, cells as shown, and a file for each sheet. */
const CSV_FILTER = 'csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true,true,false,false,-1';
/** One run of LibreOffice stops taking files after some 250. */
const BATCH_SIZE = 40;

/** LibreOffice names its exports after the file's stem, which workbooks of several formats may share. */
const uniqueStem = (path: string): string => basename(path).replaceAll('.', '_');

/** Exports each sheet of the workbooks into `folder`, but for those that an earlier run has put there. */
export function exportSheets(paths: string[], folder: string): void {
  const copies = join(folder, 'workbooks');
  mkdirSync(copies, { recursive: true });
  const copyPath = (path: string): string => join(copies, `${uniqueStem(path)}.${path.replace(/.*\./, '')}`);
  const waiting = paths.filter((path) => !existsSync(copyPath(path)));
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile')).href}`;
  for (let start = 0; start < waiting.length; start += BATCH_SIZE) {
    const batch = waiting.slice(start, start + BATCH_SIZE);
    for (const path of batch) copyFileSync(path, copyPath(path));
    const args = [profile, '--headless', '--convert-to', CSV_FILTER, '--outdir', folder, ...batch.map(copyPath)];
    const { error } = spawnSync('soffice', args, { env: { ...process.env, LC_ALL: 'en_US.UTF-8' }, stdio: 'ignore' });
    if (error) throw new Error(`LibreOffice (soffice) did not run: ${error.message}. Install it.`);
  }
}

/** A sheet's rows from A1 on. Undefined where LibreOffice exported no such sheet. */
export function readExport(folder: string, workbookPath: string, sheetName: string): string[][] | undefined {
  const path = join(folder, `${uniqueStem(workbookPath)}-${sheetName}.csv`);
  return existsSync(path) ? parse(readFileSync(path), { relax_column_count: true, relax_quotes: true }) : undefined;
}
