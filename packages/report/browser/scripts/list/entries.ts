import { button, element, fill, span } from '../dom';
import { describeDoubt, type DoubtfulTable } from '../doubts';
import { withOptions } from '../messages';
import { type Failure, files, shortPath } from '../report';
import { currentRoute, goTo, linkTo, type Route, routeToFile } from '../route';
import { counted, splitPath } from '../words';
import { type FileMatch, tablesIn } from './search';

const FEW_FAILURES = 3;
/** The keys step through all doubtful tables, but the list gives only the first of them a line. */
const MAX_LISTED_DOUBTS = 200;

const nameLabel = (text: string): HTMLElement => element('bdi', { className: 'name' }, text);

function fileLabel(path: string): HTMLElement {
  const [folder, name] = splitPath(shortPath(path));
  return span('file-label', nameLabel(name), folder !== '' && span('folder', element('bdi', {}, folder)));
}

function link(route: Route, title: string, ...children: (HTMLElement | false)[]): HTMLElement {
  const className = route.table === undefined ? 'to-sheet' : 'to-table';
  return element('a', { href: linkTo(route), className, title, tabIndex: -1 }, ...children);
}

function sheetEntry(file: number, sheet: number, found: number[]): HTMLElement {
  const { model, tables, plans, isCorrected } = files[file]!.sheets[sheet]!;
  const { name, hidden } = model;
  const tableEntries = found.map((table) => {
    const { name, range, doubts } = tables[table]!;
    const state = doubts.length > 0 ? 'doubted' : plans[table]!.change ? 'corrected' : '';
    const label = [span(`badge ${state}`, String(table + 1)), nameLabel(name), span('range', range)];
    return element('li', {}, link({ file, sheet, table }, name, ...label));
  });
  return element(
    'li',
    {},
    link(
      { file, sheet },
      name,
      nameLabel(name),
      hidden && span('tag', 'hidden'),
      isCorrected && span('tag corrected', 'corrected'),
      tables.length === 0 && span('range', 'no table'),
    ),
    fill(element('ul'), tableEntries),
  );
}

/** A file in the list. Its sheets and tables are added when it is first opened, so that thousands cost little. */
export class FileEntry {
  readonly element: HTMLDetailsElement;

  constructor(private readonly match: FileMatch) {
    const { path, warnings } = files[match.file]!;
    const tables = tablesIn(match);
    const summary = element(
      'summary',
      { title: path, tabIndex: -1, onclick: () => this.onClick() },
      fileLabel(path),
      warnings.length > 0 && span('tag warned', 'warning'),
      element('span', { className: 'count', title: counted(tables, 'table') }, String(tables)),
    );
    this.element = element('details', { className: 'file' }, summary);
    this.element.addEventListener('toggle', () => this.addSheets());
  }

  get isOpen(): boolean {
    return this.element.open;
  }

  open(): void {
    this.addSheets();
    this.element.open = true;
  }

  private addSheets(): void {
    if (this.element.children.length > 1) return;
    const { file, sheets } = this.match;
    const entries = Array.from(sheets, ([sheet, tables]) => sheetEntry(file, sheet, tables));
    this.element.append(fill(element('ul'), entries));
  }

  /** A click shows the file. Only a click on the file that is on show folds it. */
  private onClick(): boolean {
    const { file, sheets } = this.match;
    if (currentRoute().file === file) return true;
    const route = routeToFile(file);
    const [firstFound = 0] = sheets.keys();
    goTo(sheets.has(route.sheet) ? route : { file, sheet: firstFound });
    return false;
  }
}

function failureLine(failure: Failure): HTMLElement {
  const { path, cause, close } = failure;
  const dismiss = close && button('Dismiss', close, { ariaLabel: `Dismiss ${path}` });
  return element('li', {}, fileLabel(path), element('p', {}, ...withOptions(cause, failure)), dismiss);
}

export function failureEntry(failures: Failure[], open: boolean): HTMLElement {
  return element(
    'details',
    { className: 'failures', open: open || failures.length <= FEW_FAILURES },
    element('summary', { tabIndex: -1 }, `${counted(failures.length, 'file')} failed`),
    fill(element('ul'), failures.map(failureLine)),
  );
}

function doubtLine({ route, table }: DoubtfulTable): HTMLElement {
  const { path, sheets } = files[route.file]!;
  const place = `${shortPath(path)} · ${sheets[route.sheet]!.model.name}`;
  return element(
    'li',
    {},
    element(
      'a',
      { href: linkTo(route), title: `${table.name}\n${place}`, tabIndex: -1 },
      span('line', nameLabel(table.name), span('range', table.range)),
      element('bdi', { className: 'place' }, place),
      ...table.doubts.map((doubt) => span('reason', describeDoubt(doubt))),
    ),
  );
}

export function doubtsEntry(tables: DoubtfulTable[], open: boolean): HTMLDetailsElement {
  const more = tables.length - MAX_LISTED_DOUBTS;
  return element(
    'details',
    { className: 'doubts', open },
    element('summary', { tabIndex: -1 }, counted(tables.length, 'doubtful table')),
    fill(element('ul'), [
      ...tables.slice(0, MAX_LISTED_DOUBTS).map(doubtLine),
      more > 0 && element('li', { className: 'more' }, `N steps on through ${more.toLocaleString('en')} more.`),
    ]),
  );
}
