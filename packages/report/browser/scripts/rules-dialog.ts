import { proposeRules, type RulesProposal, type Scope, type Trial } from '../rules/propose-rules';
import { RULES_FILE_NAME } from '../rules/rules-folder';
import { clearCorrections, markSaved } from './corrections';
import { button, checkedValue, element, fill, input, onChange, onClick, part, span } from './dom';
import { explain } from './notice';
import { allSheets, files, shortPath } from './report';
import { copyButton, download } from './save';
import { keptRules } from './storage';
import { asSentence, counted, splitPath } from './words';

const MAX_TRIAL_PROBLEMS = 2;

/** The person's own globs, by the one that was suggested. */
const globs = new Map<string, string>();
/** Whether the rules also hold the corrections that are kept of files that are not open. */
let includesClosedFiles = false;
/** Counts the requests for proposals, so that a slow one cannot replace a later one. */
let requests = 0;

function whereToSave({ path, isUpdate, reachesBelow }: RulesProposal): HTMLElement {
  const [folder] = splitPath(path);
  const place = reachesBelow
    ? `, in ${folder ? 'the folder' : 'the folder where this report was made,'} above the files, and crawl that folder with -r. `
    : `, in the same folder as the files. `;
  return element(
    'p',
    { className: 'where' },
    'Save this as ',
    element('code', {}, path),
    ...(isUpdate
      ? ['. It holds the rules that are there now, too.']
      : [place, span('muted', 'If that file exists by now, put these rules above its own.')]),
  );
}

function trialLine({ sheet, ranges, problems }: Trial): HTMLElement {
  return element(
    'li',
    {},
    element('bdi', {}, `${shortPath(sheet.file.path)} · ${sheet.model.name}`),
    span('muted', ranges.join(', ') || 'no table'),
    ...problems
      .slice(0, MAX_TRIAL_PROBLEMS)
      .map((problem) => element('p', { className: 'doubt' }, asSentence(problem))),
    problems.length > MAX_TRIAL_PROBLEMS &&
      element('p', { className: 'muted' }, `and ${problems.length - MAX_TRIAL_PROBLEMS} more`),
  );
}

function trialList(trials: Trial[]): HTMLElement {
  const failing = trials.filter(({ problems }) => problems.length > 0);
  const verdict = failing.length > 0 ? `${failing.length} with a doubt` : 'no doubts';
  return element(
    'details',
    { className: 'trials', open: failing.length > 0 },
    element('summary', {}, `Tried on ${counted(trials.length, 'other sheet')} of this report: ${verdict}`),
    fill(element('ul'), [...failing, ...trials.filter((trial) => !failing.includes(trial))].map(trialLine)),
  );
}

function proposalSection(proposal: RulesProposal): HTMLElement {
  const text = element('pre', { tabIndex: 0, role: 'group', ariaLabel: 'Rules' }, proposal.text);
  const fileName = splitPath(proposal.path)[1] || RULES_FILE_NAME;
  const onSaved = (): void => markSaved(proposal.sheets);
  const save = (): void => {
    download(fileName, new Blob([proposal.text], { type: 'application/yaml' }));
    onSaved();
  };
  return element(
    'section',
    {},
    text,
    ...proposal.cautions.map((caution) => element('p', { className: 'doubt' }, caution)),
    proposal.trials.length > 0 && trialList(proposal.trials),
    element(
      'footer',
      {},
      whereToSave(proposal),
      copyButton(text, onSaved),
      button('Download', save, { className: 'primary' }),
    ),
  );
}

async function showProposals(): Promise<RulesProposal[]> {
  const request = ++requests;
  const isClosed = (path: string): boolean => includesClosedFiles && !files.some((file) => file.path === path);
  const earlier = keptRules().filter(({ relativePath }) => isClosed(relativePath));
  const say = (text: string): unknown => fill(part('proposals'), [element('p', {}, text)]);
  say('Trying the rules…');
  try {
    const proposals = await proposeRules(allSheets(), { scope: checkedValue('scopes') as Scope, globs, earlier });
    if (request !== requests) return [];
    input('clear').disabled = proposals.length === 0;
    if (proposals.length > 0) fill(part('proposals'), proposals.map(proposalSection));
    else say('Nothing is corrected yet. Drag a table’s edge, or select cells, and its rule will be here.');
    return proposals;
  } catch (error) {
    if (request === requests) say(explain(error));
    return [];
  }
}

function globField(suggested: string): HTMLElement {
  const field = element('input', { value: globs.get(suggested) ?? suggested, spellcheck: false });
  field.addEventListener('input', () => {
    globs.set(suggested, field.value);
    void showProposals();
  });
  return element('label', {}, 'Files', field);
}

async function showScope(): Promise<void> {
  const suggested = (await showProposals()).flatMap(({ suggestedGlobs }) => suggestedGlobs);
  fill(part('globs'), suggested.map(globField));
}

export function showRules(): Promise<void> {
  (part('rules') as HTMLDialogElement).showModal();
  return showScope();
}

export function startRulesDialog({ withClosedFiles }: { withClosedFiles: boolean }): void {
  includesClosedFiles = withClosedFiles;
  onClick('show-rules', () => void showRules());
  onClick('clear', () => void clearCorrections().then(showScope));
  onChange('scopes', showScope);
}
