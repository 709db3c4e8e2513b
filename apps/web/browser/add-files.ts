// Reads the files that were dropped, one after the other, under the rules file that came with them or before them.
import {
  EparseError,
  type Extraction,
  parseRules,
  type ReadOptions,
  type Rule,
  rulesForName,
} from '@eparse/core/internal';
import { forgetFailure, isCancelled, notify, onClick, part, showExtraction, showFailure } from '@eparse/report/viewer';
import { runInWorker } from './background';
import type { ParseInput } from './messages';
import { withPassword } from './passwords';
import { askReadOptions } from './read-options';

let obeyed: { path: string; text: string; rules: Rule[] } | undefined;
let queue: Promise<unknown> = Promise.resolve();

const isRulesFile = ({ name }: File): boolean => /\.ya?ml$/i.test(name);

function obey(rulesFile: typeof obeyed): void {
  obeyed = rulesFile;
  part('obeyed').hidden = !rulesFile;
  part('obeyed-name').textContent = `Files that you add obey ${rulesFile?.path}.`;
}

/** Whether the rules are sound. */
async function takeRules(file: File): Promise<boolean> {
  try {
    const { text, rules } = await parseRules(new Uint8Array(await file.arrayBuffer()), file.name);
    obey({ path: file.name, text, rules });
    forgetFailure(file.name);
    return true;
  } catch (error) {
    const cause =
      error instanceof EparseError
        ? `Line ${error.file!.slice(file.name.length + 1)}: ${error.reason}`
        : `it cannot be read (${String(error)}).`;
    showFailure({ path: file.name, cause: `${cause} The files that came with it were not read.` });
    return false;
  }
}

/** Whether the file could be read. Rejects if the person cancels. */
async function addFile(
  file: File,
  read: ReadOptions,
  { open = true, label = `Reading ${file.name}` } = {},
): Promise<boolean> {
  const rules = obeyed && rulesForName(obeyed.rules, file.name);
  const rulesFile = obeyed && { path: obeyed.path, text: obeyed.text, relativePath: file.name };
  const readAgain = (): void =>
    void askReadOptions(file.name, read).then((given) => given && enqueue(() => addFile(file, given)));
  try {
    const extraction = await withPassword(file.name, (password, signal) => {
      const input: ParseInput = { file, options: { ...read, rules, password } };
      return runInWorker('parse', input, { label, signal }) as Promise<Extraction>;
    });
    await showExtraction(extraction, { open, read, rules, rulesFile, readAgain });
    return true;
  } catch (error) {
    if (!(error instanceof EparseError)) throw error;
    showFailure({ path: file.name, cause: error.reason, readAgain });
    return false;
  }
}

function enqueue(work: () => Promise<unknown>): void {
  queue = queue
    .then(work)
    .catch((error) =>
      isCancelled(error) ? notify('Cancelled. The rest of those files were not read.') : reportError(error),
    );
}

/** The first of them that can be read goes on show. */
export function addFiles(dropped: File[]): void {
  enqueue(async () => {
    for (const file of dropped.filter(isRulesFile)) if (!(await takeRules(file))) return;
    const files = dropped.filter((file) => !isRulesFile(file));
    let open = true;
    for (const [index, file] of files.entries()) {
      const label = `Reading ${file.name}${files.length > 1 ? ` (${index + 1} of ${files.length})` : ''}`;
      if (await addFile(file, {}, { open, label })) open = false;
    }
  });
}

/** No file is read before `viewer` has started. */
export function startAddingFiles(viewer: Promise<void>): void {
  queue = viewer;
  onClick('stop-obeying', () => obey(undefined));
}
