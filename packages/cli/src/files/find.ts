import { attachRules, type FileList, findFiles } from '@eparse/crawler';
import type { Context } from '../context';
import { UsageError } from '../grammar/usage-error';
import type { Destination } from '../output/destination';
import { ownOutputs, refuseOverlap } from './own-output';
import { type FileSettings, toReadOptions } from './read-options';

function listPaths({ file = [], operands, fileName }: FileSettings): string[] {
  const paths = [...file, ...operands];
  if (paths.length === 0)
    throw new UsageError('no file was given. Name files or folders after the command, or each with -f.');
  if (fileName !== undefined && (paths.length > 1 || paths[0] !== '-'))
    throw new UsageError('--file-name names standard input, so - must be the only file.');
  return paths;
}

/**
 * Lists the files that the command line stands for, without its own output, each with the rules that fit it. Reports
 * the paths that lead nowhere and the rules that fit nothing.
 */
export async function find(settings: FileSettings, destination: Destination, context: Context): Promise<FileList> {
  const { terminal, signal } = context;
  const { recursive, include, exclude, archives, fileName, rules, noRules } = settings;
  if (rules !== undefined && noRules) throw new UsageError('--rules and --no-rules are opposites. Keep one.');
  const paths = listPaths(settings);
  const leaveOut = await ownOutputs(destination, settings);
  const read = toReadOptions(settings);
  const found = await findFiles(paths, { recursive, include, exclude, archives, leaveOut, read, signal });
  signal.throwIfAborted();
  refuseOverlap(found, destination);
  if (fileName !== undefined) found.files[0]!.name = fileName;
  const ruleWarnings = noRules ? [] : await attachRules(found, { file: rules });

  context.passedOver = found.passedOver;
  for (const { name, warnings } of found.archives ?? []) for (const warning of warnings) terminal.warn(warning, name);
  for (const warning of ruleWarnings) terminal.warn(warning, warning.file);
  for (const error of found.errors) terminal.fail(error.message, error);
  if (found.files.length === 0 && found.errors.length === 0) {
    const places = [...found.folders, ...(found.archives ?? []).filter(({ relative }) => relative === '')];
    const mayDescend = !recursive && found.folders.length > 0;
    const next = mayDescend ? 'Add -r to descend into folders.' : 'Choose other files with --include.';
    terminal.warn({
      message: `no spreadsheet was found in ${places.map(({ name }) => name).join(', ')}. ${next}`,
    });
  }
  return found;
}

/** The paths that an output must not replace: each file's, or that of the zip that holds it. */
export const listInputs = (files: FileList['files']): string[] =>
  files.map(({ location, member }) => member?.archive ?? location);
