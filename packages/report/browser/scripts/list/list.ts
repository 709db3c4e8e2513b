import { fill, input, part } from '../dom';
import { doubtfulTables } from '../doubts';
import { currentRoute, linkTo, type Route } from '../route';
import { counted } from '../words';
import { doubtsEntry, failureEntry, FileEntry } from './entries';
import { setTabStop, startKeys } from './keys';
import { type Matches, search, tablesIn } from './search';

/** Files start open while the list has no more lines than this. A search opens files up to this many lines. */
const OPEN_LINES = 40;
const OPEN_FOUND_LINES = 600;

/** The files in the list, by index in the report. */
let entries = new Map<number, FileEntry>();

const findFailures = (): HTMLDetailsElement | null => part('list').querySelector('.failures');

function summarize({ files, failures }: Matches): string {
  if (files.length + failures.length === 0) return 'Nothing found';
  const tables = files.reduce((sum, match) => sum + tablesIn(match), 0);
  return `${counted(tables, 'table')} in ${counted(files.length + failures.length, 'file')}`;
}

function mark(route: Route): HTMLElement | undefined {
  for (const old of part('list').querySelectorAll('[aria-current]')) old.removeAttribute('aria-current');
  const entry = entries.get(route.file);
  entry?.open();
  // A doubtful table is listed twice. The first link is the one to keep in view.
  const links = [...part('list').querySelectorAll<HTMLElement>(`details[open] a[href="${linkTo(route)}"]`)];
  for (const link of links) link.setAttribute('aria-current', 'true');
  const [link] = links;
  if (!part('list').contains(document.activeElement)) setTabStop(link);
  return link;
}

function showList(query: string): void {
  const matches = search(query);
  const isSearch = query.trim() !== '';
  entries = new Map(matches.files.map((match) => [match.file, new FileEntry(match)]));
  let lines = isSearch ? 0 : matches.files.length;
  const fitting = matches.files.filter(
    (match) => (lines += match.sheets.size + tablesIn(match)) <= (isSearch ? OPEN_FOUND_LINES : OPEN_LINES),
  );
  if (isSearch || fitting.length === entries.size) for (const { file } of fitting) entries.get(file)!.open();

  part('found').textContent = isSearch ? summarize(matches) : '';
  const doubtful = isSearch ? [] : doubtfulTables();
  const wereDoubtsOpen = part('list').querySelector<HTMLDetailsElement>('.doubts')?.open ?? true;
  const wereFailuresOpen = findFailures()?.open ?? false;
  fill(part('list'), [
    matches.failures.length > 0 && failureEntry(matches.failures, wereFailuresOpen || entries.size === 0),
    doubtful.length > 0 && doubtsEntry(doubtful, wereDoubtsOpen),
    ...Array.from(entries.values(), (entry) => entry.element),
  ]).scrollTo(0, 0);
  mark(currentRoute());
}

export const markInList = (route: Route): void => mark(route)?.scrollIntoView({ block: 'nearest' });

/** Lists the tables as they are now, with the same files open and at the same scrolling. */
export function refreshList(): void {
  const doubts = (): Element | null => part('list').querySelector('.doubts ul');
  const opened = [...entries].filter(([, entry]) => entry.isOpen);
  const [top, doubtsTop] = [part('list').scrollTop, doubts()?.scrollTop ?? 0];
  showList(input('search').value);
  for (const [file] of opened) entries.get(file)?.open();
  part('list').scrollTo(0, top);
  doubts()?.scrollTo(0, doubtsTop);
}

/** A file that has just failed stands first among them. */
export function revealFailures(): void {
  findFailures()?.setAttribute('open', '');
  part('list').scrollTo(0, 0);
}

export function startList(): void {
  input('search').addEventListener('input', () => showList(input('search').value));
  startKeys();
  showList(input('search').value);
}
