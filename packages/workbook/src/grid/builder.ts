import { damaged } from '../errors';
import { type Area, LAST_INDEX } from './area';
import { grown, trimmed } from './arrays';
import { CellKind, type Grid } from './grid';
import { type CellStyle, StyleList } from './style';
import { addText, createTextPool, type TextPool } from './text-pool';

export interface GridBuilderOptions {
  /** The sheets of a workbook share their texts and styles. */
  texts?: TextPool;
  styles?: CellStyle[];
  /** A guess at the number of cells, which saves growing. */
  expectedCells?: number;
  /** `onTooMany` is called, and should throw, when one cell more than `maxCells` is added. */
  maxCells?: number;
  onTooMany?: () => void;
}

/** Collects cells in any order; reading order is fastest. Of two cells at one position, the later stays. */
export class GridBuilder {
  count = 0;
  private readonly texts: TextPool;
  private readonly styles: CellStyle[];
  private readonly maxCells: number;
  private readonly onTooMany: (() => void) | undefined;
  private rows: Int32Array;
  private starts: Uint32Array;
  private columns: Int32Array;
  private kinds: Uint8Array;
  private values: Float64Array;
  private styleNumbers: Uint16Array;
  private lines = 0;
  private lastRow = -1;
  private lastColumn = -1;
  private inOrder = true;

  constructor(options: GridBuilderOptions = {}) {
    const { texts, styles, expectedCells = 256, maxCells = Infinity, onTooMany } = options;
    this.texts = texts ?? createTextPool();
    this.styles = styles ?? new StyleList().styles;
    this.maxCells = maxCells;
    this.onTooMany = onTooMany;
    const capacity = Math.floor(Math.min(expectedCells, maxCells));
    // Memory costs time when it is first written to, not when it is reserved.
    this.rows = new Int32Array(64 + (capacity >> 2));
    this.starts = new Uint32Array(this.rows.length + 1);
    this.columns = new Int32Array(capacity);
    this.kinds = new Uint8Array(capacity);
    this.values = new Float64Array(capacity);
    this.styleNumbers = new Uint16Array(capacity);
  }

  /** Adds a filled cell. `value` is as `Grid.values` describes it. */
  add(row: number, column: number, kind: CellKind, value: number, style = 0): void {
    const cell = this.count;
    if (cell === this.kinds.length) this.growCells();
    if (row !== this.lastRow || cell === 0) this.startLine(row);
    else if (column <= this.lastColumn) this.inOrder = false;
    this.lastColumn = column;
    this.columns[cell] = column;
    this.kinds[cell] = kind;
    this.values[cell] = value;
    if (style !== 0) this.styleNumbers[cell] = style;
    this.count = cell + 1;
  }

  /** Empty text is a blank. */
  addText(row: number, column: number, text: string, style = 0): void {
    if (text !== '') this.add(row, column, CellKind.Text, addText(this.texts, text), style);
  }

  addError(row: number, column: number, text: string, style = 0): void {
    if (text !== '') this.add(row, column, CellKind.Error, addText(this.texts, text), style);
  }

  /** Stores a text once, and returns the `value` with which any number of cells can then be added. */
  poolText(text: string): number {
    return addText(this.texts, text);
  }

  finish(): Grid {
    this.starts[this.lines] = this.count;
    if (!this.inOrder) return this.sorted().finish();
    return {
      rows: trimmed(this.rows, this.lines),
      starts: trimmed(this.starts, this.lines + 1),
      columns: trimmed(this.columns, this.count),
      kinds: trimmed(this.kinds, this.count),
      values: trimmed(this.values, this.count),
      styleNumbers: trimmed(this.styleNumbers, this.count),
      styles: this.styles,
      texts: this.texts,
      bounds: this.bounds(),
    };
  }

  private growCells(): void {
    if (this.count + 1 > this.maxCells) this.onTooMany?.();
    const capacity = Math.max(this.count + 1, Math.floor(Math.min(2 * this.count + 256, this.maxCells)));
    this.columns = grown(this.columns, capacity);
    this.kinds = grown(this.kinds, capacity);
    this.values = grown(this.values, capacity);
    this.styleNumbers = grown(this.styleNumbers, capacity);
  }

  private startLine(row: number): void {
    if (!(row >= 0 && row <= LAST_INDEX)) throw damaged(`a cell lies in the impossible row ${row + 1}`);
    if (row < this.lastRow) this.inOrder = false;
    if (this.lines === this.rows.length) {
      this.rows = grown(this.rows, 2 * this.lines);
      this.starts = grown(this.starts, 2 * this.lines + 1);
    }
    this.rows[this.lines] = this.lastRow = row;
    this.starts[this.lines++] = this.count;
  }

  private bounds(): Area | null {
    if (this.count === 0) return null;
    let left = LAST_INDEX;
    let right = 0;
    for (let line = 0; line < this.lines; line++) {
      left = Math.min(left, this.columns[this.starts[line]!]!);
      right = Math.max(right, this.columns[this.starts[line + 1]! - 1]!);
    }
    if (left < 0) throw damaged('a cell lies in an impossible column');
    return { top: this.rows[0]!, left, bottom: this.lastRow, right };
  }

  private sorted(): GridBuilder {
    const { columns, count } = this;
    const rows = new Int32Array(count);
    for (let line = 0; line < this.lines; line++) rows.fill(this.rows[line]!, this.starts[line], this.starts[line + 1]);
    const byPosition = (a: number, b: number): number => rows[a]! - rows[b]! || columns[a]! - columns[b]!;
    const order = new Uint32Array(count).map((_, cell) => cell).sort((a, b) => byPosition(a, b) || a - b);

    const builder = new GridBuilder({ texts: this.texts, styles: this.styles, expectedCells: count });
    order.forEach((cell, index) => {
      if (index + 1 < count && byPosition(cell, order[index + 1]!) === 0) return;
      builder.add(
        rows[cell]!,
        columns[cell]!,
        this.kinds[cell] as CellKind,
        this.values[cell]!,
        this.styleNumbers[cell],
      );
    });
    return builder;
  }
}
