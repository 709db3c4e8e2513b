// Starts the page of `body.html`, and keeps its parts in step with the address and the corrections.
import { loadNumberFormatter } from '@eparse/workbook/internal';
import type { EditableSheet } from '../corrections/editable-sheet';
import { startCorrections } from './corrections';
import { onClick, part } from './dom';
import { doubtfulTables, showStep, startDoubts } from './doubts';
import { markInList, refreshList, startList } from './list/list';
import { clearNotice } from './notice';
import { showTable, startPanel } from './panel/table-panel';
import { allSheets, failures, files } from './report';
import { followRoute, goTo, linkTo, type Route, sheetAt } from './route';
import { startRulesDialog } from './rules-dialog';
import { focusSheet, selectInSheet, showSheet, startSheet } from './sheet';
import { startShortcuts } from './shortcuts';
import { restoreCorrections } from './storage';
import { startTheme } from './theme';
import { counted } from './words';

let shown: Route | undefined;
let shownSheet: EditableSheet | undefined;
/** Set while the page holds something other than what was drawn. */
let isStale = false;

function show(route: Route): void {
  if (!isStale && shown && linkTo(shown) === linkTo(route)) return;
  const isSameSheet = shownSheet !== undefined && shownSheet === sheetAt(route);
  // A notice may offer a step for the table that was open.
  if (!isStale && shown) clearNotice();
  const panelHadFocus = part('table').contains(document.activeElement);
  // The panel comes first, since it takes room from the grid.
  showTable(route);
  if (isStale || !isSameSheet) showSheet(route);
  selectInSheet(route.table, { scroll: !(isStale && isSameSheet) });
  if (panelHadFocus && route.table === undefined) focusSheet();
  [shown, shownSheet, isStale] = [route, sheetAt(route), false];
  markInList(route);
  showStep();
}

function showTotals(): void {
  const sheets = allSheets();
  const tables = sheets.reduce((sum, { plans }) => sum + plans.length, 0);
  const corrected = sheets.filter(({ isCorrected }) => isCorrected).length;
  const totals = [counted(files.length, 'file'), counted(sheets.length, 'sheet'), counted(tables, 'table')];
  if (failures.length > 0) totals.push(`${failures.length.toLocaleString('en')} failed`);
  if (corrected > 0) totals.push(`${counted(corrected, 'sheet')} corrected`);
  part('totals').textContent = files.length + failures.length > 0 ? totals.join(' · ') : '';
  document.body.classList.toggle('has-files', files.length + failures.length > 0);
  part('show-rules').classList.toggle('primary', corrected > 0);
}

/** Draws the list and the counts again, and leaves the sheet and the panel alone. */
export function showFiles(): void {
  showTotals();
  refreshList();
  showStep();
}

export function showChange(route: Route): void {
  isStale = true;
  showFiles();
  goTo(route);
}

/** Draws the files that have been added. On the drop page, files come and go. */
export async function startViewer({ isDropPage = false } = {}): Promise<void> {
  await loadNumberFormatter();
  await restoreCorrections(allSheets());
  const [firstDoubt] = doubtfulTables();
  if (firstDoubt && location.hash === '') location.replace(linkTo(firstDoubt.route));
  showTotals();
  startTheme();
  startCorrections(showChange);
  startDoubts();
  startList();
  startSheet(showChange);
  startPanel();
  startRulesDialog({ withClosedFiles: isDropPage });
  startShortcuts();
  followRoute(show);
  onClick('skip', focusSheet);
}
