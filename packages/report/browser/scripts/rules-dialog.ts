import { proposeRules, type RulesProposal, type Scope, type Trial } from '../rules/propose-rules';
import { RULES_FILE_NAME } from '../rules/rules-folder';
import { markSaved } from './corrections';
import { checkedValue, element, fill, onClick, part, span } from './dom';
import { allSheets, shortPath } from './report';
import { copyButton, download } from './save';
import { asSentence, counted, splitPath } from './words';

const MAX_TRIAL_PROBLEMS = 2;

/** The person's own globs, by the one that was suggested. */
const globs = new Map<string, string>();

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
  const save = (): void => {
    download(fileName, proposal.text, 'application/yaml');
    markSaved();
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
      copyButton(text, markSaved),
      element('button', { type: 'button', className: 'primary', onclick: save }, 'Download'),
    ),
  );
}

function showProposals(): RulesProposal[] {
  const proposals = proposeRules(allSheets(), { scope: checkedValue('scopes') as Scope, globs });
  const hint = 'Nothing is corrected yet. Drag a table’s edge, or select cells, and its rule will be here.';
  fill(part('proposals'), proposals.length > 0 ? proposals.map(proposalSection) : [element('p', {}, hint)]);
  return proposals;
}

function globField(suggested: string): HTMLElement {
  const field = element('input', { value: globs.get(suggested) ?? suggested, spellcheck: false });
  field.addEventListener('input', () => {
    globs.set(suggested, field.value);
    showProposals();
  });
  return element('label', {}, 'Files', field);
}

function showScope(): void {
  fill(
    part('globs'),
    showProposals().flatMap(({ suggestedGlobs }) => suggestedGlobs.map(globField)),
  );
}

export function showRules(): void {
  showScope();
  (part('rules') as HTMLDialogElement).showModal();
}

export function startRulesDialog(): void {
  onClick('show-rules', showRules);
  part('scopes').addEventListener('change', showScope);
}
