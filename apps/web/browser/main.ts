import { EparseError, parseRules, type Rule, rulesForName } from '@eparse/core';
import { showExtraction, showFailure, startViewer } from '@eparse/report/viewer';
import type { ParseRequest, ParseResult } from './messages';
import { parseInWorker } from './parser';

const part = <Type extends HTMLElement>(id: string): Type => document.getElementById(id) as Type;

/** Undefined if the person gives up. */
function askPassword(question: string): Promise<string | undefined> {
  const [dialog, field] = [part<HTMLDialogElement>('unlock'), part<HTMLInputElement>('password')];
  part('unlock-question').textContent = question;
  field.value = dialog.returnValue = '';
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => resolve(dialog.returnValue === 'open' ? field.value : undefined);
  });
}

async function parseFile(request: ParseRequest): Promise<ParseResult> {
  const { file } = request;
  const result = await parseInWorker(request);
  const code = 'failure' in result ? result.failure.code : undefined;
  if (code !== 'password-needed' && code !== 'password-wrong') return result;
  const given = await askPassword(
    code === 'password-needed' ? `${file.name} needs a password.` : `That password does not open ${file.name}.`,
  );
  if (given === undefined) return { failure: { reason: 'it needs its password. Open it again to give that.' } };
  return parseFile({ ...request, password: given });
}

const isRulesFile = ({ name }: File): boolean => /\.ya?ml$/i.test(name);

/** The last rules file that was dropped. The files that come with it or after it obey it. */
let obeyed: { path: string; text: string; rules: Rule[] } | undefined;

/** Whether the rules are sound. */
async function takeRules(file: File): Promise<boolean> {
  try {
    const { text, rules } = await parseRules(new Uint8Array(await file.arrayBuffer()), file.name);
    obeyed = { path: file.name, text, rules };
    return true;
  } catch (error) {
    const { file: place, reason } =
      error instanceof EparseError ? error : { file: file.name, reason: `it cannot be read (${String(error)}).` };
    document.body.classList.add('has-files');
    showFailure({ file: place, reason: `${reason} The files that came with it were not read.` });
    return false;
  }
}

/** The first of them that can be read goes on show. */
async function addFiles(dropped: File[]): Promise<void> {
  for (const file of dropped.filter(isRulesFile)) if (!(await takeRules(file))) return;
  const files = dropped.filter((file) => !isRulesFile(file));
  let isFirst = true;
  for (const [index, file] of files.entries()) {
    part('progress').textContent =
      `Reading ${file.name}${files.length > 1 ? ` (${index + 1} of ${files.length})` : ''}…`;
    const rules = obeyed && rulesForName(obeyed.rules, file.name);
    const rulesFile = obeyed && { path: obeyed.path, text: obeyed.text, relativePath: file.name };
    const result = await parseFile({ file, rules });
    document.body.classList.add('has-files');
    if ('failure' in result) showFailure({ file: file.name, reason: result.failure.reason });
    else showExtraction(result.extraction, { open: isFirst, rules, rulesFile });
    isFirst &&= 'failure' in result;
  }
  part('progress').textContent = obeyed && files.length === 0 ? `The files that you add now obey ${obeyed.path}.` : '';
}

let queue = startViewer();

function enqueue(list: FileList | null | undefined): void {
  const files = [...(list ?? [])];
  queue = queue.then(() => addFiles(files)).catch(reportError);
}

const chooser = part<HTMLInputElement>('files');
chooser.addEventListener('change', () => {
  enqueue(chooser.files);
  // Otherwise the same file cannot be chosen twice.
  chooser.value = '';
});
part('totals').before(part('add-files'));
for (const id of ['choose-files', 'add-files']) part(id).addEventListener('click', () => chooser.click());

addEventListener('dragover', (event) => {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  document.body.classList.add('is-drop-target');
});
addEventListener('dragleave', () => document.body.classList.remove('is-drop-target'));
addEventListener('drop', (event) => {
  event.preventDefault();
  document.body.classList.remove('is-drop-target');
  enqueue(event.dataTransfer?.files);
});
