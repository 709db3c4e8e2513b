import { CellKind, holdsText } from '@eparse/workbook/internal';
import type { TableData } from './data';
import { RowReader } from './row-reader';

/** For a table in which some values have changed their kind: the steps of its paths follow their cells. */
export function refreshSteps(table: TableData): TableData {
  const old = table.rows.steps;
  const steps = { ...old, kinds: old.kinds.slice(), values: old.values.slice(), texts: old.texts.slice() };
  const cells = new RowReader(table);
  steps.columns.forEach((column, step) => {
    if (column < 0) return;
    const kind = cells.read(steps.rows[step]!).kinds[column]!;
    if (kind === steps.kinds[step]) return;
    steps.kinds[step] = kind;
    if (holdsText(kind)) steps.values[step] = steps.texts.push(cells.text(column).trim()) - 1;
    else steps.values[step] = kind === CellKind.Blank ? 0 : cells.numbers[column]!;
  });
  return { ...table, rows: { ...table.rows, steps } };
}
