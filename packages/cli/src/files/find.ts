import { join } from 'node:path';
import { type FileList, findFiles } from '@eparse/crawler';
import type { Context } from '../context';
import { UsageError } from '../grammar/usage-error';
import { type Destination, pathOf } from '../output/destination';
import { isSamePath } from '../output/same-path';
import type { FileSettings } from './read-options';

/** A shell's `> out.csv` creates the file before the folder is listed. */
const REDIRECTED = ['/dev/stdout', '/dev/stderr'];
const READ_FROM_FOLDERS = ['csv', 'tsv', 'xlsx'];

function pathsOf({ file = [], operands, fileName }: FileSettings): string[] {
  const paths = [...file, ...operands];
  if (paths.length === 0)
    throw new UsageError('no file was given. Name files or folders after the command, or each with -f.');
  if (fileName !== undefined && (paths.length > 1 || paths[0] !== '-'))
    throw new UsageError('--file-name names standard input, so - must be the only file.');
  return paths;
}

/** Tables written into a folder that is searched would be among its files the next time. */
function refuseOverlap({ folders }: FileList, destination: Destination, { include }: FileSettings): void {
  if (destination.kind !== 'folder' || !(include || READ_FROM_FOLDERS.includes(destination.format))) return;
  if (!folders.some(({ location }) => isSamePath(location, destination.path))) return;
  throw new UsageError(
    `${destination.path} is being searched, so it cannot take the output too. Give another folder, such as ${join(destination.path, 'tables/')}.`,
  );
}

/** Lists the files that the command line stands for, without its own output, and reports the paths that lead nowhere. */
export async function find(settings: FileSettings, destination: Destination, context: Context): Promise<FileList> {
  const { terminal, signal } = context;
  const { recursive, include, exclude, fileName } = settings;
  const output = pathOf(destination);
  const leaveOut = output ? [output, ...REDIRECTED] : REDIRECTED;
  const found = await findFiles(pathsOf(settings), { recursive, include, exclude, leaveOut, signal });
  signal.throwIfAborted();
  refuseOverlap(found, destination, settings);
  if (fileName !== undefined) found.files[0]!.name = fileName;

  for (const error of found.errors) terminal.fail(error.message, error);
  if (found.files.length === 0 && found.errors.length === 0) {
    const next = recursive ? 'Choose other files with --include.' : 'Add -r to descend into folders.';
    terminal.warn({
      message: `no spreadsheet was found in ${found.folders.map(({ name }) => name).join(', ')}. ${next}`,
    });
  }
  return found;
}
