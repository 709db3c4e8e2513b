// The sheet that is on show: its heading, its grid, and what can be done with the cells that are selected in it.
import { formatArea, parseArea } from '@eparse/workbook';
import type { EditableSheet } from '../corrections/editable-sheet';
import type { Axis } from '../../src/model/axis';
import { type Box, type Frame, toArea } from '../../src/model/frame';
import type { Gap } from '../../src/model/types';
import { showCell, showHint } from './cell-bar';
import { addTable, changeTable } from './corrections';
import { button, element, fill, onClick, part, span } from './dom';
import { GridView } from './grid/grid-view';
import { withOptions } from './messages';
import { notifyOf } from './notice';
import { showLines } from './panel/line-controls';
import { failures, files, isText, type OpenFile } from './report';
import { currentRoute, goTo, type Route, sheetAt } from './route';
import { counted, fileSize, splitPath } from './words';

/** A click on a gap draws this many of its rows or columns at each of its ends. */
const REVEALED = { rows: 100, columns: 25 };

let grid: GridView | undefined;
let selectedRange: string | undefined;
let redraw: (route: Route) => void;

/** Says what a gap further down or right would not say until it is scrolled to. */
function shortening({ rows, columns }: Frame): string[] {
  const skipped = ({ gaps }: Axis, noun: string): string[] => {
    const count = gaps.reduce((sum, { first, last }) => sum + last - first + 1, 0);
    return count > 0 ? [counted(count, noun)] : [];
  };
  const parts = [...skipped(rows, 'row'), ...skipped(columns, 'column')];
  return parts.length > 0 ? [`shortened by ${parts.join(' and ')}`] : [];
}

function heading({ path, format, bytes }: OpenFile, sheet: EditableSheet | undefined): HTMLElement[] {
  const facts = [
    format,
    fileSize(bytes),
    ...(sheet ? [counted(sheet.plans.length, 'table'), ...shortening(sheet.frame)] : []),
  ];
  return [
    element(
      'h2',
      {},
      element('bdi', {}, sheet?.model.name ?? splitPath(path)[1]),
      sheet?.model.hidden && span('tag', 'hidden'),
    ),
    element('p', {}, element('bdi', {}, path), ` · ${facts.join(' · ')}`),
  ];
}

function emptyNotice(file: OpenFile | undefined, sheet: EditableSheet | undefined): string {
  if (sheet) return 'This sheet has no cells.';
  if (file) return 'No sheet of this file was read.';
  return failures.length > 0 ? 'No file could be read. The list gives each cause.' : 'No spreadsheet was found.';
}

function showSelection(range: string | undefined): void {
  const { table } = currentRoute();
  selectedRange = range;
  part('selection').hidden = range === undefined;
  part('selected-range').textContent = range ?? '';
  part('use-selection').hidden = table === undefined;
  part('use-selection').textContent = `Use for table ${(table ?? 0) + 1}`;
  part('add-selection').classList.toggle('primary', table === undefined);
}

export function addSelection(): void {
  if (selectedRange === undefined) return;
  addTable(selectedRange);
  focusSheet();
}

/** Gives the open table the selected cells. Without one, they become a table. */
function useSelection(): void {
  if (selectedRange === undefined || currentRoute().table === undefined) return addSelection();
  changeTable({ range: selectedRange });
  focusSheet();
}

/** Whether there was a selection. */
export function clearSelection(): boolean {
  const hadSelection = selectedRange !== undefined;
  grid?.clearSelection();
  return hadSelection;
}

async function reveal(sheet: EditableSheet, axis: keyof Frame, { first, skipped }: Gap): Promise<void> {
  const [last, count] = [first + skipped - 1, Math.min(skipped, REVEALED[axis])];
  await sheet.reveal(axis, [
    { first, last: first + count - 1 },
    { first: last - count + 1, last },
  ]);
  redraw(currentRoute());
}

/** A sheet that is on show already keeps its scrolling and its focus. */
export function showSheet(route: Route): void {
  const [file, sheet] = [files[route.file], sheetAt(route)];
  if (file) document.title = `${splitPath(file.path)[1]} · eparse report`;
  fill(part('heading'), file ? heading(file, sheet) : []);
  fill(part('file-actions'), [
    file?.readAgain && isText(file) && button('Read as…', file.readAgain),
    file?.close && button('Close file', file.close),
  ]);
  const warning = (text: string): HTMLElement =>
    element('p', {}, element('b', {}, 'Warning: '), ...withOptions(text, file!));
  fill(part('warnings'), file?.warnings.map(warning) ?? []);
  showHint();
  showSelection(undefined);

  const viewpoint = grid?.sheet === sheet ? grid?.viewpoint : undefined;
  grid?.remove();
  grid = undefined;
  part('cell').hidden = !sheet?.model.bounds;
  if (!sheet?.model.bounds) {
    fill(part('sheet'), [element('p', { className: 'empty' }, emptyNotice(file, sheet))]);
    return;
  }
  const toRange = (box: Box): string => formatArea(toArea(sheet.frame, box));
  grid = new GridView(part('sheet'), sheet, {
    onPoint: showCell,
    onCursor: showLines,
    onChoose: (table) => goTo({ ...route, table }),
    onSelect: (box) => showSelection(box && toRange(box)),
    onConfirm: useSelection,
    onResize: (table, area) => changeTable({ range: formatArea(area) }, table),
    onReveal: (axis, gap) => void reveal(sheet, axis, gap).catch(notifyOf),
  });
  if (viewpoint) grid.returnTo(viewpoint);
}

export function selectInSheet(table: number | undefined, { scroll }: { scroll: boolean }): void {
  grid?.select(table, scroll);
  showSelection(selectedRange);
}

/** Frames a range in the grid, or with none takes the frame away. */
export const pointOut = (range: string | undefined, { scroll = false } = {}): void =>
  grid?.pointOut(range === undefined ? undefined : parseArea(range), scroll);

export const focusSheet = (): void => (grid ?? part('sheet')).focus();

/** `onChange` is called when more of a sheet is to be drawn. */
export function startSheet(onChange: (route: Route) => void): void {
  redraw = onChange;
  onClick('use-selection', useSelection);
  onClick('add-selection', addSelection);
}
