// The tables that need a look, and the steps from one to the next.
import type { Doubt } from '@eparse/core';
import type { TableModel } from '../../src/model/types';
import { onClick, part } from './dom';
import { files } from './report';
import { currentRoute, goTo, linkTo, type Route } from './route';
import { asSentence, counted } from './words';

export interface DoubtfulTable {
  route: Required<Route>;
  table: TableModel;
  /** The table as it was found. It stays the same through corrections, and so does the order. */
  origin: TableModel;
}

/** The tables that have a doubt now, the least certain first. */
export function doubtfulTables(): DoubtfulTable[] {
  const all = files.flatMap(({ sheets }, file) =>
    sheets.flatMap((editable, sheet) =>
      editable.tables.flatMap((table, index) => {
        const origin = editable.foundTable(editable.plans[index]!) ?? table;
        return table.doubts.length > 0 ? [{ route: { file, sheet, table: index }, table, origin }] : [];
      }),
    ),
  );
  return all.sort((a, b) => a.origin.confidence - b.origin.confidence);
}

/** What is uncertain. The sentences after the first send a reader of the command line to this page, or to a rule. */
export const describeDoubt = ({ message }: Doubt): string =>
  asSentence(/^(?:"(?:[^"\\]|\\.)*"|[^"])*?\.(?= [A-Z])/.exec(message)?.[0] ?? message);

/** The place in that list that was on show last. */
let lastIndex = -1;
let lastOrigin: TableModel | undefined;

function step(direction: 1 | -1): void {
  const tables = doubtfulTables();
  if (tables.length === 0) return;
  const index = tables.findIndex(({ origin }) => origin === lastOrigin);
  // If that table has left the list, the next one has moved up into its place.
  const next = index >= 0 ? index + direction : Math.max(lastIndex, 0) + Math.min(direction, 0);
  goTo(tables.at(next % tables.length)!.route);
}

export const nextDoubt = (): void => step(1);
export const previousDoubt = (): void => step(-1);

export function showStep(): void {
  const tables = doubtfulTables();
  const link = linkTo(currentRoute());
  const index = tables.findIndex(({ route }) => linkTo(route) === link);
  if (index >= 0) [lastIndex, lastOrigin] = [index, tables[index]!.origin];
  part('stepper').hidden = tables.length === 0;
  part('step').textContent = `${index >= 0 ? `${index + 1} of ` : ''}${counted(tables.length, 'doubtful table')}`;
}

export function startDoubts(): void {
  onClick('next', nextDoubt);
  onClick('previous', previousDoubt);
}
