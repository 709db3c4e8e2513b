import { fill, part } from '../dom';
import { currentRoute, linkTo, type Route } from '../route';
import { counted } from '../words';
import { failureEntry, FileEntry } from './entries';
import { setTabStop, startKeys } from './keys';
import { type Matches, search, tablesIn } from './search';

/** Files start open while the list has no more lines than this. A search opens files up to this many lines. */
const OPEN_LINES = 40;
const OPEN_FOUND_LINES = 600;

/** The files in the list, by index in the report. */
let entries = new Map<number, FileEntry>();

function summaryOf({ files, failures }: Matches): string {
  if (files.length + failures.length === 0) return 'Nothing found';
  const tables = files.reduce((sum, match) => sum + tablesIn(match), 0);
  return `${counted(tables, 'table')} in ${counted(files.length + failures.length, 'file')}`;
}

function mark(route: Route): HTMLElement | undefined {
  for (const old of part('list').querySelectorAll('[aria-current]')) old.removeAttribute('aria-current');
  const entry = entries.get(route.file);
  entry?.open();
  const link = entry?.element.querySelector<HTMLElement>(`a[href="${linkTo(route)}"]`) ?? undefined;
  link?.setAttribute('aria-current', 'true');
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

  part('found').textContent = isSearch ? summaryOf(matches) : '';
  fill(part('list'), [
    matches.failures.length > 0 && failureEntry(matches.failures, entries.size === 0),
    ...Array.from(entries.values(), (entry) => entry.element),
  ]).scrollTo(0, 0);
  mark(currentRoute());
}

export const markInList = (route: Route): void => mark(route)?.scrollIntoView({ block: 'nearest' });

export function startList(): void {
  const input = part('search') as HTMLInputElement;
  input.addEventListener('input', () => showList(input.value));
  startKeys();
  showList(input.value);
}
