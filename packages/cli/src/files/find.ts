import { type FileList, findFiles } from '@eparse/crawler';
import type { Context } from '../context';
import { UsageError } from '../grammar/usage-error';
import type { Destination } from '../output/destination';
import { ownOutputs, refuseOverlap } from './own-output';
import type { FileSettings } from './read-options';

function pathsOf({ file = [], operands, fileName }: FileSettings): string[] {
  const paths = [...file, ...operands];
  if (paths.length === 0)
    throw new UsageError('no file was given. Name files or folders after the command, or each with -f.');
  if (fileName !== undefined && (paths.length > 1 || paths[0] !== '-'))
    throw new UsageError('--file-name names standard input, so - must be the only file.');
  return paths;
}

/** Lists the files that the command line stands for, without its own output, and reports the paths that lead nowhere. */
export async function find(settings: FileSettings, destination: Destination, context: Context): Promise<FileList> {
  const { terminal, signal } = context;
  const { recursive, include, exclude, fileName } = settings;
  const paths = pathsOf(settings);
  const leaveOut = await ownOutputs(destination, settings);
  const found = await findFiles(paths, { recursive, include, exclude, leaveOut, signal });
  signal.throwIfAborted();
  refuseOverlap(found, destination);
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
