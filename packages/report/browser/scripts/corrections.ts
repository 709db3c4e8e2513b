// Changes the tables of the sheet that is on show, and takes changes back.
import { EparseError } from '@eparse/core';
import type { EditableSheet } from '../corrections/editable-sheet';
import { changedPlan, covers, type TableChange, type TablePlan } from '../corrections/table-plan';
import { input, onClick } from './dom';
import { notify } from './notice';
import { allSheets } from './report';
import { currentRoute, type Route, sheetAt } from './route';
import { asSentence, counted } from './words';

/** A sheet's tables at one time, and what was on show. */
interface State {
  route: Route;
  plans: readonly TablePlan[];
}

interface Step {
  before: State;
  after: State;
}

const done: Step[] = [];
const undone: Step[] = [];
/** The last step whose rules were copied or downloaded. */
let savedStep: Step | undefined;
let showChange: (route: Route) => void;

function enter({ route, plans }: State): void {
  sheetAt(route)!.plans = plans;
  input('undo').disabled = done.length === 0;
  input('redo').disabled = undone.length === 0;
  showChange(route);
}

function commit(plans: readonly TablePlan[], shown?: TablePlan): void {
  const route = currentRoute();
  const before = { route, plans: sheetAt(route)!.plans };
  const after = { route: { ...route, table: shown && plans.indexOf(shown) }, plans };
  done.push({ before, after });
  undone.length = 0;
  enter(after);
}

/** Puts a table in the place of `index`. Tables that its new range covers whole have become part of it. */
function putTable(sheet: EditableSheet, index: number, change: TableChange): void {
  try {
    const old = sheet.plans[index];
    const range = change.range === undefined ? undefined : sheet.closeRange(change.range);
    if (range !== undefined && range === old?.range) return showChange(currentRoute());
    const plan = changedPlan(old ?? { range: range! }, range === undefined ? change : { ...change, range });
    // This throws before anything has changed, if the plan gives no table.
    sheet.describe(plan);
    const plans = sheet.plans.toSpliced(index, 1, plan);
    const kept = plans.filter((other) => other === plan || range === undefined || !covers(plan, other));
    commit(kept, plan);
    if (kept.length < plans.length) notify(`${range} took in ${counted(plans.length - kept.length, 'other table')}.`);
  } catch (error) {
    if (!(error instanceof EparseError)) throw error;
    notify(asSentence(error.reason));
    showChange(currentRoute());
  }
}

export function changeTable(change: TableChange, table = currentRoute().table): void {
  if (table !== undefined) putTable(sheetAt(currentRoute())!, table, change);
}

export function addTable(range: string): void {
  const sheet = sheetAt(currentRoute())!;
  putTable(sheet, sheet.plans.length, { range });
}

export function removeTable(): void {
  const route = currentRoute();
  if (route.table === undefined) return;
  const { plans } = sheetAt(route)!;
  commit(plans.toSpliced(route.table, 1));
  notify(`Removed the table ${plans[route.table]!.range}. Undo brings it back.`);
}

/** Makes the table on show as it was found. */
export function restoreTable(): void {
  const route = currentRoute();
  const { plans, foundPlans } = sheetAt(route)!;
  const original = foundPlans.find(({ found }) => found === plans[route.table ?? -1]?.found);
  if (original) commit(plans.with(route.table!, original), original);
}

export function undo(): void {
  const step = done.pop();
  if (!step) return;
  undone.push(step);
  enter(step.before);
}

export function redo(): void {
  const step = undone.pop();
  if (!step) return;
  done.push(step);
  enter(step.after);
}

export const markSaved = (): void => void (savedStep = done.at(-1));

/** `onChange` is called with what to show after each change. */
export function startCorrections(onChange: (route: Route) => void): void {
  showChange = onChange;
  onClick('undo', undo);
  onClick('redo', redo);
  // Corrections live only in the page.
  addEventListener('beforeunload', (event) => {
    if (done.at(-1) !== savedStep && allSheets().some(({ isCorrected }) => isCorrected)) event.preventDefault();
  });
}
