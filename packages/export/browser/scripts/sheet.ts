import type { FileModel, SheetModel } from '../../src/report/model';
import { showCell, showHint } from './cell-bar';
import { element, fill, part, span } from './dom';
import { GridView } from './grid/grid-view';
import { failures, files, isGap } from './report';
import { goTo, type Route } from './route';
import { counted, fileSize, splitPath } from './words';

let grid: GridView | undefined;

/** Says what a gap further down or right would not say until it is scrolled to. */
function shortening({ rows, columns }: SheetModel): string[] {
  const skipped = (lines: object[], noun: string): string[] => {
    const count = lines.filter(isGap).reduce((sum, gap) => sum + gap.skipped, 0);
    return count > 0 ? [counted(count, noun)] : [];
  };
  const parts = [...skipped(rows, 'row'), ...skipped(columns, 'column')];
  return parts.length > 0 ? [`shortened by ${parts.join(' and ')}`] : [];
}

function headingOf({ path, format, bytes }: FileModel, sheet: SheetModel | undefined): HTMLElement[] {
  const facts = [
    format,
    fileSize(bytes),
    ...(sheet ? [counted(sheet.tables.length, 'table'), ...shortening(sheet)] : []),
  ];
  return [
    element('h2', {}, element('bdi', {}, sheet?.name ?? splitPath(path)[1]), sheet?.hidden && span('tag', 'hidden')),
    element('p', {}, element('bdi', {}, path), ` · ${facts.join(' · ')}`),
  ];
}

function emptyNotice(file: FileModel | undefined, sheet: SheetModel | undefined): string {
  if (sheet) return 'This sheet has no cells.';
  if (file) return 'No sheet of this file was read.';
  return failures.length > 0 ? 'No file could be read. The list gives each cause.' : 'No spreadsheet was found.';
}

export function showSheet(route: Route): void {
  const file = files[route.file];
  const sheet = file?.sheets[route.sheet];
  if (file) document.title = `${splitPath(file.path)[1]} · eparse report`;
  fill(part('heading'), file ? headingOf(file, sheet) : []);
  fill(part('warnings'), file?.warnings.map((text) => element('p', {}, element('b', {}, 'Warning: '), text)) ?? []);
  showHint();

  grid?.remove();
  grid = undefined;
  part('cell').hidden = !sheet?.rows.length;
  if (!sheet?.rows.length) {
    fill(part('sheet'), [element('p', { className: 'empty' }, emptyNotice(file, sheet))]);
    return;
  }
  grid = new GridView(part('sheet'), sheet, {
    onPoint: (cell) => showCell(sheet, cell),
    onChoose: (table) => goTo({ ...route, table }),
  });
}

export const selectInSheet = (table: number | undefined): void => grid?.select(table);

export const focusSheet = (): void => (grid ?? part('sheet')).focus();
