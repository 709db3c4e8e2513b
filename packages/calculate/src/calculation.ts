// Works through the formulas of a workbook, each after those that it reads.
import { type Area, areaSize, type Formula, type FormulaSettings, type Sheet } from '@eparse/workbook/internal';
import { Matrix } from './arrays';
import { Compiler } from './compiler';
import { Evaluator } from './evaluator';
import {
  MAX_ARRAY_CELLS,
  OVER_LIMIT,
  SHEET_COLUMNS,
  SHEET_ROWS,
  spend,
  startFormula,
  Uncalculable,
  unsure,
} from './limits';
import { BlockCache, forEachPlace, SheetCells, type SheetContext, type Task } from './sheet-cells';

/** Tells whether a formula's saved result still holds. It may read the cells that the formula reads. */
export type ResultCheck = (task: Task, compiler: Compiler) => boolean;

const CYCLE = new Uncalculable('a circular reference');
/** Unwinds the call stack, so that a chain of any length is worked off from its far end. */
const TOO_DEEP = new Error('too deep');
/** The calls between one formula and the next weigh as much as this many levels of an expression. */
const DEPTH_PER_FORMULA = 4;
const MAX_CHAIN_DEPTH = 100;
/** An array that spills may change the size of another, so a workbook is calculated up to this many times. */
const MAX_ROUNDS = 4;

/** One round of calculation, in which each array keeps its size. */
export class Calculation implements SheetContext {
  readonly blocks = new BlockCache();
  readonly date1904: boolean;
  readonly sheets: SheetCells[];
  readonly compiler: Compiler;
  /** The dynamic arrays whose results do not fit their cells, with the cells that they need. */
  readonly resized = new Map<Formula, Area>();
  /** Each task here waits for the next. */
  private readonly running: Task[] = [];
  private depth = 0;

  constructor(
    sheets: Sheet[],
    private readonly settings: FormulaSettings,
    private readonly check: ResultCheck | undefined,
    spills: ReadonlyMap<Formula, Area> = new Map(),
    private readonly mayResize = false,
  ) {
    this.date1904 = settings.date1904;
    this.sheets = sheets.map((sheet) => new SheetCells(sheet, this));
    let arrayCells = 0;
    for (const cells of this.sheets) {
      for (const formula of cells.sheet.formulas!) {
        const array = spills.get(formula) ?? formula.array;
        if (array && (arrayCells += areaSize(array)) > MAX_ARRAY_CELLS) throw OVER_LIMIT;
        if (cells.taskAt(formula.row, formula.column)) continue;
        cells.add(formula, array, formula.result === 'saved' && !check ? 'done' : 'waiting');
      }
    }
    this.compiler = new Compiler(this.sheets, settings);
  }

  /** Calculates the wanted sheets, by their index in the workbook, and whatever they read. */
  static of(sheets: Sheet[], settings: FormulaSettings, wanted: ReadonlySet<number>, check?: ResultCheck): Calculation {
    const spills = new Map<Formula, Area>();
    for (let round = 1; ; round++) {
      const calculation = new Calculation(sheets, settings, check, spills, round < MAX_ROUNDS);
      for (const { sheet, tasks } of calculation.sheets)
        for (const task of tasks) if (wanted.has(sheet.index) || task.formula.spills) calculation.finish(task);
      if (calculation.resized.size === 0) return calculation;
      for (const [formula, area] of calculation.resized) spills.set(formula, area);
    }
  }

  /** Is called from within the formula that reads the task's cell. */
  run(task: Task): void {
    if (task.state === 'running') throw CYCLE;
    task.state = 'running';
    this.running.push(task);
    if (this.depth > MAX_CHAIN_DEPTH) throw TOO_DEEP;
    this.settle(task);
  }

  private finish(task: Task): void {
    if (task.state === 'done') return;
    task.state = 'running';
    this.running.push(task);
    for (let last: Task | undefined = task; last; last = this.running.at(-1)) {
      this.depth = 0;
      startFormula();
      try {
        this.settle(last);
      } catch (error) {
        if (error !== TOO_DEEP) throw error;
      }
    }
  }

  /** Gives the last of the running tasks its outcome. */
  private settle(task: Task): void {
    const { depth } = this;
    const { result } = task.formula;
    let holds = false;
    try {
      holds = result !== 'missing' && !this.check;
      const compiled = this.compiler.compile(task);
      this.depth += compiled.depth + DEPTH_PER_FORMULA;
      holds ||= result !== 'missing' && this.check!(task, this.compiler);
      if (!holds || result === 'doubtful') {
        if (this.settings.roundsAsShown) unsure('the setting "precision as displayed"');
        const outcome = new Evaluator(task, this.compiler, this.date1904).result(compiled.expression);
        task.outcome = outcome instanceof Matrix ? this.fit(task, outcome) : outcome;
      }
    } catch (error) {
      if (!(error instanceof Uncalculable)) throw error;
      if (!holds) task.outcome = error;
    }
    this.depth = depth;
    task.state = 'done';
    this.running.pop();
  }

  /** Keeps as much of an array as its cells hold. */
  private fit(task: Task, matrix: Matrix): Matrix {
    const { top, left, bottom, right } = task.array!;
    if (task.formula.spills) this.resize(task, matrix);
    return matrix.slice(0, 0, Math.min(matrix.rows, bottom - top + 1), Math.min(matrix.columns, right - left + 1));
  }

  /** Notes where a dynamic array needs other cells than it has. */
  private resize(task: Task, { rows, columns }: Matrix): void {
    const { sheet, formula, array } = task;
    const area = {
      top: formula.row,
      left: formula.column,
      bottom: formula.row + rows - 1,
      right: formula.column + columns - 1,
    };
    if (area.bottom === array!.bottom && area.right === array!.right) return;
    spend(areaSize(area));
    if (!this.mayResize || area.bottom >= SHEET_ROWS || area.right >= SHEET_COLUMNS)
      unsure('an array that cannot spill');
    const old = formula.array!;
    forEachPlace(area, (row, column) => {
      const isOwn = row <= old.bottom && column <= old.right;
      const isTaken = (sheet.taskAt(row, column) ?? task) !== task || sheet.savedValue(row, column) !== null;
      if (isTaken && !isOwn) unsure('an array that cannot spill');
    });
    this.resized.set(formula, area);
  }
}
