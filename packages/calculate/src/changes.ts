// Tells which formulas an edit has left alone, by comparing what each reads before and after it. Nothing here knows what
// the edit was: a formula is unchanged if the old workbook had one of the same form, with the same inputs and result.
import type { Position } from '@eparse/workbook';
import { Matrix, type Range } from './arrays';
import type { Calculation, ResultCheck } from './calculation';
import type { Compiler } from './compiler';
import { type Call, type Expression, toRange } from './expression';
import { spend, startFormula, Uncalculable, unsure } from './limits';
import type { SheetCells, Task } from './sheet-cells';
import { CellError, type Scalar } from './values';

/** These read cells that their arguments do not name. */
const READS_OTHER_CELLS = new Set(['OFFSET', 'INDIRECT', 'ANCHORARRAY', 'CELL', 'FORMULATEXT', 'ISFORMULA', ':']);
const READS_PLACES = new Set(['ROW', 'COLUMN']);
const READS_SIZES = new Set(['ROWS', 'COLUMNS']);
const STEPS_PER_ROW = 40;

const spell = (value: Scalar): string => (value instanceof CellError ? value.message : JSON.stringify(value));

const offsetWithin = (own: number, first: number, count: number): number =>
  count > 1 && own >= first && own < first + count ? own - first : -1;

/** Gives equal numbers to equal contents, in both workbooks. */
class Fingerprints {
  private readonly numbers = new Map<string, number>();
  /** For each top edge, the fingerprint of its first row, of its first two, and so on. */
  private readonly prefixes = new WeakMap<SheetCells, Map<string, number[]>>();

  /** Undefined for a formula whose inputs cannot be told. */
  ofFormula(task: Task, compiler: Compiler): string | undefined {
    const { sheet, formula, array } = task;
    try {
      const form = this.ofExpression(compiler.compile(task).expression, formula);
      const size = array ? `${array.bottom - array.top},${array.right - array.left}` : '';
      return `${form}=${spell(sheet.savedValue(formula.row, formula.column))}@${size}`;
    } catch (error) {
      if (error instanceof Uncalculable) return undefined;
      throw error;
    }
  }

  private ofExpression(expression: Expression, cell: Position): string {
    switch (expression.type) {
      case 'constant': {
        const { value } = expression;
        return value instanceof Matrix ? `{${value.rows};${value.values().map(spell).join()}}` : spell(value);
      }
      case 'omitted':
        return '';
      case 'unknown':
        // A range of sheets lies within the workbook.
        return expression.cause.startsWith('the sheet') ? unsure(expression.cause) : expression.text;
      case 'reference':
        return this.ofRange(toRange(expression, cell), cell);
      case 'call':
        return `${expression.name}(${this.ofArguments(expression, cell)})`;
    }
  }

  private ofArguments({ name, args }: Call, cell: Position): string {
    const ranges = args.map((arg) => (arg.type === 'reference' ? toRange(arg, cell) : undefined));
    const [first, , third] = ranges;
    // A third range that is too small is extended to the size of the first.
    const isExtended =
      /^(?:SUM|AVERAGE)IF$/.test(name) && args[2] && (first?.rows !== third?.rows || first?.columns !== third?.columns);
    if (READS_OTHER_CELLS.has(name) || isExtended || (READS_PLACES.has(name) && args[0] && !first))
      unsure(`the function ${name}`);
    if (READS_PLACES.has(name)) return JSON.stringify(first?.area ?? [cell.row, cell.column]);
    if (READS_SIZES.has(name) && first) return `${first.rows},${first.columns}`;
    if (name === 'this row') return this.ofRange(first!.slice(cell.row - first!.top, 0, 1, first!.columns), cell);
    return args.map((arg) => this.ofExpression(arg, cell)).join();
  }

  private ofRange(range: Range, { row, column }: Position): string {
    const { top, left, rows, columns } = range;
    if (range.size === 1) return spell(range.at(0, 0));
    // A plain formula may take only the value in its own row or column.
    return `[${rows},${columns},${offsetWithin(row, top, rows)},${offsetWithin(column, left, columns)},${this.ofContents(range)}]`;
  }

  private ofContents(range: Range): number {
    const sheet = range.sheet as SheetCells;
    const { top, left, bottom, right } = range.area;
    if (!this.prefixes.has(sheet)) this.prefixes.set(sheet, new Map());
    const key = `${top} ${left} ${right}`;
    const prefixes = this.prefixes.get(sheet)!.get(key) ?? [];
    this.prefixes.get(sheet)!.set(key, prefixes);
    const rows = Math.min(bottom, sheet.lastRow) - top + 1;
    const columns = Math.min(right, sheet.lastColumn) - left + 1;
    while (prefixes.length < rows) {
      const row = prefixes.length;
      let cells = '';
      spend(STEPS_PER_ROW + Math.max(0, columns));
      for (let column = 0; column < columns; column++) {
        const value = range.at(row, column);
        if (value !== null) cells += ` ${column} ${spell(value)}`;
      }
      const above = prefixes[row - 1] ?? 0;
      prefixes[row] = cells === '' ? above : this.number(`${above} ${row}${cells}`);
    }
    return prefixes[rows - 1] ?? 0;
  }

  private number(text: string): number {
    spend(text.length);
    if (!this.numbers.has(text)) this.numbers.set(text, this.numbers.size + 1);
    return this.numbers.get(text)!;
  }
}

/** `before` is the workbook as it was opened, and is not calculated. */
export function checkAgainst(before: Calculation): ResultCheck {
  const fingerprints = new Fingerprints();
  const tasks = before.sheets.flatMap((sheet) => sheet.tasks);
  const missing = new Uncalculable('a formula without a result');
  for (const task of tasks) {
    task.state = 'done';
    if (task.formula.result === 'missing') task.outcome = missing;
  }
  const known = new Set<string | undefined>();
  for (const task of tasks) {
    startFormula();
    if (!task.outcome) known.add(fingerprints.ofFormula(task, before.compiler));
  }
  known.delete(undefined);
  return (task, compiler) => known.has(fingerprints.ofFormula(task, compiler));
}
