// The tables that need a look, and the steps from one to the next.
import type { Doubt } from '@eparse/core';
import type { TablePlan } from '../corrections/table-plan';
import type { TableModel } from '../../src/model/types';
import { onClick, part } from './dom';
import { files } from './report';
import { currentRoute, goTo, linkTo, type Route } from './route';
import { counted } from './words';

export interface DoubtfulTable {
  route: Required<Route>;
  plan: TablePlan;
  table: TableModel;
  doubts: Doubt[];
}

/** The least certain first. A table that was doubted keeps its place once it is corrected, so that the order holds. */
export function doubtfulTables(): DoubtfulTable[] {
  const all = files.flatMap(({ sheets }, file) =>
    sheets.flatMap((editable, sheet) =>
      editable.plans.flatMap((plan, index) => {
        if (!plan.found?.doubts.length) return [];
        const table = editable.describe(plan);
        return [{ route: { file, sheet, table: index }, plan, table, doubts: table.doubts }];
      }),
    ),
  );
  return all.sort((a, b) => a.plan.found!.confidence - b.plan.found!.confidence);
}

/** The place in that list that was on show last. */
let lastIndex = -1;
let lastFound: TableModel | undefined;

function step(direction: 1 | -1): void {
  const tables = doubtfulTables();
  if (tables.length === 0) return;
  const index = tables.findIndex(({ plan }) => plan.found === lastFound);
  // If that table was removed, the next one has moved up into its place.
  const next = index >= 0 ? index + direction : Math.max(lastIndex, 0) + Math.min(direction, 0);
  goTo(tables.at(next % tables.length)!.route);
}

export const nextDoubt = (): void => step(1);
export const previousDoubt = (): void => step(-1);

export function showStep(): void {
  const tables = doubtfulTables();
  const link = linkTo(currentRoute());
  const index = tables.findIndex(({ route }) => linkTo(route) === link);
  if (index >= 0) [lastIndex, lastFound] = [index, tables[index]!.plan.found];
  part('stepper').hidden = tables.length === 0;
  part('step').textContent = `${index >= 0 ? `${index + 1} of ` : ''}${counted(tables.length, 'doubtful table')}`;
}

export function startDoubts(): void {
  onClick('next', nextDoubt);
  onClick('previous', previousDoubt);
}
