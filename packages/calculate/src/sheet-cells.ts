import { type Area, CellKind, findCell, type Formula, type Sheet, textOf } from '@eparse/workbook/internal';
import { type CellSource, Matrix } from './arrays';
import { allocate, MAX_ARRAY_CELLS, spend, Uncalculable, unsure } from './limits';
import { CALENDAR_START, DAY, ISO_DATE, type Scalar, toError } from './values';

/** A formula in the course of a calculation. */
export interface Task {
  sheet: SheetCells;
  formula: Formula;
  /** The cells that it fills, if it is an array formula. A dynamic array's may change. */
  array: Area | undefined;
  state: 'waiting' | 'running' | 'done';
  /** Undefined where its saved result stands. */
  outcome: Scalar | Matrix | Uncalculable | undefined;
}

/** The rows read so far under one top edge. A running total extends what the formula above it has read. */
interface Block {
  values: Scalar[];
  rows: number;
  matrix: Matrix | undefined;
}

/** A smaller range is read faster than it is looked up. */
const MIN_KEPT_CELLS = 16;
const STEPS_PER_READ = 3;

/** The ranges that were read, up to a limit for the whole workbook. */
export class BlockCache {
  private readonly blocks = new Map<string, Block>();
  private cells = 0;

  get(key: string): Block {
    if (this.cells > MAX_ARRAY_CELLS) {
      this.blocks.clear();
      this.cells = 0;
    }
    if (!this.blocks.has(key)) this.blocks.set(key, { values: [], rows: 0, matrix: undefined });
    return this.blocks.get(key)!;
  }

  count(cells: number): void {
    this.cells += cells;
  }
}

export interface SheetContext {
  blocks: BlockCache;
  date1904: boolean;
  /** Gives a task its outcome. */
  run(task: Task): void;
}

/** A date that is typed as text is read in the 1900 calendar. */
export const checkCalendar = (text: string, date1904: boolean): string =>
  date1904 && ISO_DATE.test(text) ? unsure('the 1904 calendar') : text;

export function forEachPlace({ top, left, bottom, right }: Area, visit: (row: number, column: number) => void): void {
  for (let row = top; row <= bottom; row++) for (let column = left; column <= right; column++) visit(row, column);
}

/** The values of one sheet: those that are saved, and over them those that are calculated. */
export class SheetCells implements CellSource {
  readonly tasks: Task[] = [];
  lastRow: number;
  lastColumn: number;
  /** By column, then by row. */
  private readonly placed: (Task | undefined)[][] = [];
  /** The cells that a dynamic array filled when the workbook was saved, and fills no longer. */
  private readonly vacated: boolean[][] = [];
  private hidden: Set<number> | undefined;

  constructor(
    readonly sheet: Sheet,
    private readonly context: SheetContext,
  ) {
    this.lastRow = sheet.grid.bounds?.bottom ?? -1;
    this.lastColumn = sheet.grid.bounds?.right ?? -1;
  }

  add(formula: Formula, array: Area | undefined, state: Task['state']): Task {
    const task: Task = { sheet: this, formula, array, state, outcome: undefined };
    this.tasks.push(task);
    this.place(task, formula.row, formula.column);
    if (array) forEachPlace(array, (row, column) => this.place(task, row, column));
    if (array !== formula.array)
      forEachPlace(formula.array!, (row, column) => ((this.vacated[column] ??= [])[row] = true));
    return task;
  }

  taskAt(row: number, column: number): Task | undefined {
    return this.placed[column]?.[row];
  }

  formulaText(row: number, column: number): string {
    return this.taskAt(row, column)?.formula.text ?? '';
  }

  hiddenRows(): ReadonlySet<number> {
    return (this.hidden ??= new Set(
      this.sheet.hiddenRows.flatMap(({ first, last }) =>
        Array.from({ length: last - first + 1 }, (_, at) => first + at),
      ),
    ));
  }

  value(row: number, column: number): Scalar {
    const task = this.taskAt(row, column);
    if (!task) return this.vacated[column]?.[row] ? null : this.savedValue(row, column);
    if (task.state !== 'done') this.context.run(task);
    const { outcome, formula } = task;
    if (outcome instanceof Uncalculable) throw outcome;
    if (outcome instanceof Matrix) return outcome.stretchedAt(row - formula.row, column - formula.column) ?? 0;
    return outcome ?? this.savedValue(row, column);
  }

  savedValue(row: number, column: number): Scalar {
    const { grid } = this.sheet;
    const cell = findCell(grid, row, column);
    if (cell < 0) return null;
    const value = grid.values[cell]!;
    switch (grid.kinds[cell]) {
      case CellKind.Number:
        return value;
      case CellKind.Text:
        return checkCalendar(textOf(grid, cell), this.context.date1904);
      case CellKind.Boolean:
        return value !== 0;
      case CellKind.Error:
        return toError(textOf(grid, cell));
      case CellKind.Date:
        return this.context.date1904 ? unsure('the 1904 calendar') : (value - CALENDAR_START) / DAY;
      default:
        return value / DAY;
    }
  }

  matrix({ top, left, bottom, right }: Area): Matrix {
    const [rows, columns] = [bottom - top + 1, right - left + 1];
    const filledRows = Math.max(0, Math.min(bottom, this.lastRow) - top + 1);
    if (rows * columns < MIN_KEPT_CELLS)
      return Matrix.from(rows, columns, (row, column) => this.value(top + row, left + column));
    allocate(filledRows * columns, 0);
    const { blocks } = this.context;
    const block = blocks.get(`${this.sheet.index} ${top} ${left} ${right}`);
    while (block.rows < filledRows) {
      const row = block.rows;
      const values: Scalar[] = [];
      spend(columns * STEPS_PER_READ);
      for (let column = left; column <= right; column++) values.push(this.value(top + row, column));
      // A formula in this row may have read the same block further.
      if (block.rows > row) continue;
      block.values.push(...values);
      block.rows++;
      blocks.count(columns);
    }
    if (block.matrix?.rows !== rows) block.matrix = new Matrix(rows, columns, block.values, filledRows * columns);
    return block.matrix;
  }

  private place(task: Task, row: number, column: number): void {
    (this.placed[column] ??= [])[row] = task;
    this.lastRow = Math.max(this.lastRow, row);
    this.lastColumn = Math.max(this.lastColumn, column);
  }
}
