import { CellKind } from '@eparse/workbook';
import { toLabel } from '../meaning/labels/label';
import type { RowReader } from '../table/row-reader';
import type { Table } from '../table/table';

export interface Label {
  kind: number;
  number: number;
  /** Also for a label that is a number or a date, so that it can be found in a path. */
  text: string;
}

/**
 * Walks down a table, and splits each row's path into the labels of its label columns and the levels above them.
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
  private lastSeen: (Label | undefined)[] = [];
  private nextRow: number;

  constructor(
    private readonly table: Table,
    private readonly labelColumns: readonly number[],
  ) {
    this.cells = table.reader();
    this.nextRow = table.headerRows;
  }

  /** Moves to a row, counted with the header rows. Going down is fastest. */
  moveTo(row: number): void {
    if (row === this.nextRow - 1) return;
    if (row < this.nextRow) [this.nextRow, this.lastSeen] = [this.table.headerRows, []];
    let path: string[] = [];
    for (; this.nextRow <= row; this.nextRow++) {
      path = this.table.rowPath(this.nextRow - this.table.headerRows);
      if (this.table.rowRole(this.nextRow) !== 'header') this.readLabels(this.nextRow);
    }
    this.split(path);
  }

  private readLabels(row: number): void {
    const cells = this.cells.read(row);
    this.labelColumns.forEach((column, place) => {
      if (cells.isBlank(column)) return;
      this.lastSeen[place] = {
        kind: cells.kinds[column]!,
        number: cells.numbers[column]!,
        text: toLabel(cells.value(column)),
      };
    });
  }

  private split(path: string[]): void {
    const levels = [...path];
    this.labels = [];
    // From the right, since a row's own label ends its path, and a section above may be spelled the same.
    for (let place = this.labelColumns.length - 1; place >= 0; place--) {
      const label = this.lastSeen[place];
      if (!label) continue;
      const isOwn = !this.cells.isBlank(this.labelColumns[place]!);
      let step = levels.lastIndexOf(label.text);
      // A path drops what only shaped a label, such as the dots of `..Africa`.
      if (step < 0 && !path.includes(label.text)) step = levels.findLastIndex((level) => isTrimmed(level, label.text));
      const [text = label.text] = step < 0 ? [] : levels.splice(step, 1);
      if (isOwn || path.includes(text)) this.labels[place] = label.kind === CellKind.Text ? { ...label, text } : label;
    }
    this.levels = levels;
  }
}

/** Whether `step` is `text` without signs or a footnote's number around it. */
function isTrimmed(step: string, text: string): boolean {
  return text.includes(step) && !/\p{L}{2}/u.test(text.replace(step, ' '));
}
