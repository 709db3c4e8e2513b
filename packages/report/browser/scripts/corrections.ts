// Makes corrections to the sheet that is on show, keeps them, and takes them back.
import type { EditableSheet } from '../corrections/editable-sheet';
import { change, type Edit, remove, reset } from '../corrections/edits';
import type { TableChange } from '../corrections/table-plan';
import { input, onClick } from './dom';
import { clearNotice, notify, notifyOf } from './notice';
import { allSheets } from './report';
import { currentRoute, type Route, routeTo, sheetAt } from './route';
import { forgetCorrections, keepCorrections } from './storage';
import { counted } from './words';

/** What one correction did to each sheet that it changed. */
type Step = { sheet: EditableSheet; before: Edit; after: Edit }[];

let done: Step[] = [];
let undone: Step[] = [];
/** Set while a worker reads a large sheet. A correction made then would start from tables that are about to change. */
let isBusy = false;
let showChange: (route: Route) => void;

function showHistory(): void {
  input('undo').disabled = done.length === 0;
  input('redo').disabled = undone.length === 0;
}

/** Does some work on the tables, and then draws the route that it gives. If it fails, the fields show the old values. */
async function work(action: () => Promise<Route | undefined>): Promise<void> {
  if (isBusy) return notify('The last correction is still being read. Wait for it, or cancel it.');
  isBusy = true;
  clearNotice();
  const route = await action()
    .catch(notifyOf)
    .finally(() => (isBusy = false));
  showHistory();
  showChange(route ?? currentRoute());
}

async function enter(step: Step, side: 'before' | 'after'): Promise<Route | undefined> {
  for (const { sheet, [side]: edit } of step) {
    await sheet.setPlans(edit.plans);
    keepCorrections(sheet);
  }
  return routeTo(step[0]!.sheet, step[0]![side].index);
}

function commit(step: Step): Promise<Route | undefined> {
  return enter(step, 'after').then((route) => {
    [done, undone] = [[...done, step], []];
    return route;
  });
}

/** What a correction did to the sheet's other tables. */
function sideEffects({ sheet, before, after }: Step[number]): string[] {
  const countJoined = (from: Edit, into: Edit): number =>
    into.plans.flatMap(({ joined = [] }) => joined).filter((plan) => from.plans.includes(plan)).length;
  const [takenIn, returned] = [countJoined(before, after), countJoined(after, before)];
  const isSettled = (index: number): boolean =>
    index !== after.index &&
    sheet.tables[index]!.doubts.length < (sheet.foundTable(sheet.plans[index]!)?.doubts.length ?? 0);
  const settled = before.plans === sheet.foundPlans ? [...sheet.plans.keys()].filter(isSettled) : [];
  return [
    after.index === undefined && `Removed the table ${before.plans[before.index!]!.range}. Undo brings it back.`,
    takenIn > 0 && `${after.plans[after.index!]!.range} took in ${counted(takenIn, 'other table')}.`,
    returned > 0 && `${counted(returned, 'table')} came back.`,
    settled.length > 0 &&
      `A rule fixes every range of its sheet, so look at table ${settled.map((index) => index + 1).join(', ')} too: it will not be doubted again.`,
  ].filter((effect) => effect !== false);
}

/** Corrects a table of the sheet on show, by default the open one. `onDone` is told of the edit once it is made. */
export function correct<Made extends Edit>(
  makeEdit: (sheet: EditableSheet, index: number) => Made | Promise<Made>,
  { index = currentRoute().table, onDone }: { index?: number; onDone?: (edit: Made) => void } = {},
): void {
  const sheet = sheetAt(currentRoute());
  if (!sheet || index === undefined) return;
  void work(async () => {
    const before = { plans: sheet.plans, index: index in sheet.plans ? index : currentRoute().table };
    const after = await makeEdit(sheet, index);
    if (JSON.stringify(after.plans) === JSON.stringify(before.plans)) return undefined;
    const route = await commit([{ sheet, before, after }]);
    const effects = sideEffects({ sheet, before, after });
    if (effects.length > 0) notify(effects.join(' '));
    else onDone?.(after);
    return route;
  });
}

export const changeTable = (given: TableChange, index?: number): void =>
  correct((sheet, table) => change(sheet, table, given), { index });

export const addTable = (range: string): void => changeTable({ range }, sheetAt(currentRoute())!.plans.length);
export const removeTable = (): void => correct(remove);
export const resetTable = (): void => correct(reset);

function travel(from: Step[], to: Step[], side: 'before' | 'after'): void {
  if (from.length === 0) return;
  void work(async () => {
    const route = await enter(from.at(-1)!, side);
    to.push(from.pop()!);
    return route;
  });
}

export const undo = (): void => travel(done, undone, 'before');
export const redo = (): void => travel(undone, done, 'after');

export function clearCorrections(): Promise<void> {
  return work(async () => {
    const step = allSheets()
      .filter(({ isCorrected }) => isCorrected)
      .map((sheet) => ({ sheet, before: { plans: sheet.plans }, after: { plans: sheet.foundPlans } }));
    forgetCorrections();
    if (step.length > 0) await commit(step);
    return undefined;
  });
}

/** The rules of these sheets were copied or downloaded. */
export function markSaved(sheets: readonly EditableSheet[]): void {
  for (const sheet of sheets) {
    sheet.savedPlans = sheet.plans;
    keepCorrections(sheet);
  }
}

/** Takes the sheets of closed files out of the history. Their corrections stay in the storage. */
export function dropHistoryOf(closed: readonly EditableSheet[]): void {
  const without = (steps: Step[]): Step[] =>
    steps.map((step) => step.filter(({ sheet }) => !closed.includes(sheet))).filter((step) => step.length > 0);
  [done, undone] = [without(done), without(undone)];
  showHistory();
}

/** `onChange` is called with what to show after each change. */
export function startCorrections(onChange: (route: Route) => void): void {
  showChange = onChange;
  onClick('undo', undo);
  onClick('redo', redo);
  // The command line knows nothing of a correction until its rules are saved.
  addEventListener('beforeunload', (event) => {
    if (allSheets().some(({ isCorrected, plans, savedPlans }) => isCorrected && plans !== savedPlans))
      event.preventDefault();
  });
}
