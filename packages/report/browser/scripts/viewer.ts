// Starts the page of `body.html`, and keeps its parts in step with the address and the corrections.
import type { EparseError, Extraction, Rule } from '@eparse/core';
import { loadNumberFormatter } from '@eparse/workbook';
import { failureModel, fileModel, pageSettings } from '../../src/model/file-model';
import type { RulesFile } from '../../src/model/types';
import { startCorrections } from './corrections';
import { onClick, part } from './dom';
import { doubtfulTables, showStep, startDoubts } from './doubts';
import { markInList, refreshList, startList } from './list/list';
import { showTable, startPanel } from './panel/table-panel';
import { addFile, allSheets, failures, files } from './report';
import { followRoute, goTo, linkTo, type Route, routeToFile } from './route';
import { startRulesDialog } from './rules-dialog';
import { focusSheet, selectInSheet, showSheet, startSheet } from './sheet';
import { startShortcuts } from './shortcuts';
import { startTheme } from './theme';
import { counted } from './words';

let shown: Route | undefined;
/** Set while the page holds something other than what was drawn. */
let isStale = false;

function show(route: Route): void {
  if (!isStale && shown && linkTo(shown) === linkTo(route)) return;
  const isSameSheet = shown?.file === route.file && shown.sheet === route.sheet;
  const panelHadFocus = part('table').contains(document.activeElement);
  // The panel comes first, since it takes room from the grid.
  showTable(route);
  if (isStale || !isSameSheet) showSheet(route);
  selectInSheet(route.table, { scroll: !(isStale && isSameSheet) });
  if (panelHadFocus && route.table === undefined) focusSheet();
  [shown, isStale] = [route, false];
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
  part('show-rules').classList.toggle('primary', corrected > 0);
}

function showChange(route: Route): void {
  isStale = true;
  showTotals();
  refreshList();
  goTo(route);
}

/** Draws the files that have been added. */
export async function startViewer(): Promise<void> {
  await loadNumberFormatter();
  const [firstDoubt] = doubtfulTables();
  if (firstDoubt && location.hash === '') location.replace(linkTo(firstDoubt.route));
  showTotals();
  startTheme();
  startCorrections(showChange);
  startDoubts();
  startList();
  startSheet(showChange);
  startPanel();
  startRulesDialog();
  startShortcuts();
  followRoute(show);
  onClick('skip', focusSheet);
}

interface ShowOptions {
  /** Whether the file goes on show, at its first doubt or table. */
  open: boolean;
  /** The rules that fit it, and the file that they came from. */
  rules?: Rule[];
  rulesFile?: RulesFile;
}

/** Adds a file that was parsed in this browser. */
export function showExtraction(extraction: Extraction, { open, rules, rulesFile }: ShowOptions): void {
  const settings = pageSettings();
  const model = fileModel(extraction, { settings, rules, withCells: false });
  addFile({ ...model, rulesFile }, settings, extraction.sheets);
  const file = files.length - 1;
  const start = routeToFile(file);
  const doubted = doubtfulTables().find(({ route }) => route.file === file)?.route;
  const firstTable = files[file]!.sheets[start.sheet]?.plans.length ? { ...start, table: 0 } : start;
  if (open) shown = undefined;
  showChange(open ? (doubted ?? firstTable) : shown!);
}

export function showFailure(error: Pick<EparseError, 'file' | 'reason'>): void {
  failures.push(failureModel(error));
  showChange(shown!);
}
