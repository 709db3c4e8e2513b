import { holdsText } from '@eparse/workbook/internal';
import { toLabel } from '../meaning/labels/label';
import type { RowReader } from '../table/row-reader';
import { pathSteps, stepText } from '../table/steps';
import type { Table } from '../table/table';

export interface Label {
  kind: number;
  number: number;
  text: string;
}

/**
 * Splits a row's path into the labels of its label columns and the levels above them.
 *
 *     Assets   |            The path of Cash is Assets / Current / Cash.
 *       Current|            Its column's label is Cash, and its levels are Assets and Current.
 *         Cash | 40
 */
export class RowLabels {
  /** For each label column: its label in this row, or the one above that still holds. */
  labels: (Label | undefined)[] = [];
  /** The other steps of the row's path, outermost first. */
  levels: string[] = [];
  private readonly cells: RowReader;
  private row = -1;

  constructor(
    private readonly table: Table,
    private readonly labelColumns: readonly number[],
  ) {
    this.cells = table.reader();
  }

  /** Moves to a row, counted with the header rows. */
  moveTo(row: number): void {
    if (row === this.row) return;
    this.row = row;
    const { steps, paths } = this.table.data.rows;
    const path = pathSteps(steps, paths[row]!);
    const labelSteps = this.labelColumns.map((column) => path.findLast((step) => steps.columns[step] === column));
    this.labels = labelSteps.map((step, place) => {
      if (step === undefined) return this.ownLabel(this.labelColumns[place]!);
      const kind = steps.kinds[step]!;
      return { kind, number: steps.values[step]!, text: holdsText(kind) ? stepText(steps, step) : '' };
    });
    this.levels = [];
    path.forEach((step, at) => {
      // The label of an invoice's foot stays in its own column.
      if (labelSteps.includes(step) || this.table.columns[steps.columns[step]!]?.role === 'data') return;
      const text = stepText(steps, step);
      if (text !== '' && text !== stepText(steps, path[at + 1] ?? -1)) this.levels.push(text);
    });
  }

  /** A label that is no step of the path, such as one that is merged with its neighbour. */
  private ownLabel(column: number): Label | undefined {
    const cells = this.cells.read(this.row);
    if (cells.isBlank(column)) return undefined;
    return { kind: cells.kinds[column]!, number: cells.numbers[column]!, text: toLabel(cells.text(column)) };
  }
}
