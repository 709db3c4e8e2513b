import type { FailureModel } from '../../../src/report/model';
import { element, fill, span } from '../dom';
import { files, shortPath } from '../report';
import { currentRoute, goTo, linkTo, type Route, routeToFile } from '../route';
import { counted, splitPath } from '../words';
import { type FileMatch, tablesIn } from './search';

const FEW_FAILURES = 3;

const nameOf = (text: string): HTMLElement => element('bdi', { className: 'name' }, text);

function fileLabel(path: string): HTMLElement {
  const [folder, name] = splitPath(shortPath(path));
  return span('file-label', nameOf(name), folder !== '' && span('folder', element('bdi', {}, folder)));
}

function link(route: Route, title: string, ...children: (HTMLElement | false)[]): HTMLElement {
  const className = route.table === undefined ? 'to-sheet' : 'to-table';
  return element('a', { href: linkTo(route), className, title, tabIndex: -1 }, ...children);
}

function sheetEntry(file: number, sheet: number, found: number[]): HTMLElement {
  const { name, hidden, tables } = files[file]!.sheets[sheet]!;
  const tableEntries = found.map((table) => {
    const { name, range } = tables[table]!;
    const label = [span('badge', String(table + 1)), nameOf(name), span('range', range)];
    return element('li', {}, link({ file, sheet, table }, name, ...label));
  });
  return element(
    'li',
    {},
    link(
      { file, sheet },
      name,
      nameOf(name),
      hidden && span('tag', 'hidden'),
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

export function failureEntry(failures: FailureModel[], open: boolean): HTMLElement {
  const entries = failures.map(({ path, cause }) => element('li', {}, fileLabel(path), element('p', {}, cause)));
  return element(
    'details',
    { className: 'failures', open: open || failures.length <= FEW_FAILURES },
    element('summary', { tabIndex: -1 }, `${counted(failures.length, 'file')} failed`),
    fill(element('ul'), entries),
  );
}
