// Keeps a crawl from reading what it wrote, and from taking a user's file for that.
import { createReadStream, statSync } from 'node:fs';
import { join } from 'node:path';
import type { FileList } from '@eparse/crawler';
import { UsageError } from '../grammar/usage-error';
import { type Destination, type OutputSettings, outputPath } from '../output/destination';
import { isSamePath } from '../output/same-path';

/** A shell's `> out.csv` creates the file before the folder is listed. */
const REDIRECTED = ['/dev/stdout', '/dev/stderr'];
const READ_FROM_FOLDERS = ['csv', 'tsv', 'xlsx'];
/** Columns that `--combine`, `--serialize` and `series` add. */
const OWN_COLUMNS = /source_range|excel_RC|scaled_value|first_period/;

async function hasOwnHeader(path: string): Promise<boolean> {
  for await (const start of createReadStream(path, { encoding: 'utf8', highWaterMark: 1 << 20 }))
    return OWN_COLUMNS.test(start as string);
  return true;
}

/** Whether the output would replace a file that eparse cannot have written. */
async function replacesForeignFile(destination: Destination, settings: OutputSettings): Promise<boolean> {
  if (destination.kind !== 'file' || settings.append || !READ_FROM_FOLDERS.includes(destination.format)) return false;
  const { path, format } = destination;
  try {
    if (!statSync(path, { bigint: true }).isFile()) return false;
    if (format === 'xlsx') return !(await (await import('@eparse/export/internal')).isOwnWorkbook(path));
    return Boolean(settings.combine ?? settings.serialize ?? settings.isPanel) && !(await hasOwnHeader(path));
  } catch {
    // It is missing, or the write will say what is wrong.
    return false;
  }
}

/**
 * The output paths to leave out when folders are searched. A file that eparse did not write stays an input, so it
 * cannot be overwritten.
 */
export async function ownOutputs(destination: Destination, settings: OutputSettings): Promise<string[]> {
  const output = outputPath(destination);
  return output && !(await replacesForeignFile(destination, settings)) ? [output, ...REDIRECTED] : REDIRECTED;
}

/** Tables written into a folder that is searched would be among its files the next time. */
export function refuseOverlap({ folders, selection }: FileList, destination: Destination): void {
  if (destination.kind !== 'folder' || !(selection.include || READ_FROM_FOLDERS.includes(destination.format))) return;
  if (!folders.some(({ location }) => isSamePath(location, destination.path))) return;
  throw new UsageError(
    `${destination.path} is being searched, so it cannot take the output too. Give another folder, such as ${join(destination.path, 'tables/')}.`,
  );
}
