// The two uses of a calculation: results for a workbook that is read, and for one that was edited.
import {
  type Area,
  EparseError,
  type Formula,
  readFormulas,
  type Result,
  type Sheet,
  withResults,
  type Workbook,
  type WorkbookOptions,
} from '@eparse/workbook/internal';
import { Matrix } from './arrays';
import { Calculation } from './calculation';
import { checkAgainst } from './changes';
import { startWorkbook, Uncalculable } from './limits';
import type { Task } from './sheet-cells';
import { CellError, type Scalar } from './values';

/** What has changed in one sheet of an edited workbook. */
export interface Recalculated {
  sheet: string;
  results: Result[];
  /** The dynamic arrays that now fill other cells. Each has its formula in its first cell. */
  spills: Area[];
}

type ReadOptions = Omit<WorkbookOptions, 'sheets'>;

function toResult(row: number, column: number, style: number, outcome: Scalar | Uncalculable): Result {
  if (outcome instanceof Uncalculable) return { row, column, style, value: null, cause: outcome.message };
  return { row, column, style, value: outcome instanceof CellError ? { error: outcome.message } : outcome };
}

/** One result for each cell that a formula fills, and a blank for each that it no longer fills. */
function listResults({ sheet, formula, array, outcome }: Task): Result[] {
  if (outcome === undefined) return [];
  const { row: top, column: left, style } = formula;
  if (!array) return [toResult(top, left, style, outcome as Scalar | Uncalculable)];
  const results: Result[] = [];
  const old = formula.array!;
  for (let row = top; row <= Math.max(array.bottom, old.bottom); row++) {
    for (let column = left; column <= Math.max(array.right, old.right); column++) {
      if (sheet.taskAt(row, column)?.formula === formula)
        results.push(toResult(row, column, style, outcome instanceof Matrix ? sheet.value(row, column) : outcome));
      else if (row <= old.bottom && column <= old.right) results.push(toResult(row, column, style, null));
    }
  }
  return results;
}

/** `calculate` fails as a whole only where arrays cover too many cells. Then the formulas that `isOpen` picks are blank. */
function collect(
  sheets: Sheet[],
  calculate: () => Calculation,
  isOpen: (formula: Formula) => boolean,
): Map<number, Recalculated> {
  startWorkbook();
  try {
    return new Map(
      calculate().sheets.map(({ sheet, tasks }) => {
        const spills = tasks.filter(({ array, formula }) => array !== formula.array).map(({ array }) => array!);
        return [sheet.index, { sheet: sheet.name, results: tasks.flatMap(listResults), spills }];
      }),
    );
  } catch (error) {
    if (!(error instanceof Uncalculable)) throw error;
    const toBlank = ({ row, column, style }: Formula): Result => toResult(row, column, style, error);
    return new Map(
      sheets.map(({ index, name, formulas = [] }) => [
        index,
        { sheet: name, results: formulas.filter(isOpen).map(toBlank), spills: [] },
      ]),
    );
  }
}

/**
 * Gives a result to each formula of an xlsx that has none, or only a placeholder. One that cannot be calculated for
 * certain is blank, and is listed in `Sheet.uncalculated`.
 *
 * @example
 * const workbook = await calculate(await readWorkbook(bytes), bytes);
 */
export async function calculate(workbook: Workbook, bytes: Uint8Array, options: ReadOptions = {}): Promise<Workbook> {
  if (workbook.format !== 'xlsx') return workbook;
  const wanted = workbook.sheets.map(({ index }) => index);
  const read = (sheets?: number[]): Promise<Workbook> =>
    readFormulas(bytes, { ...options, sheets, skipHidden: false, annotations: false });
  // A sheet that was not asked for may be damaged or too large. That costs only the formulas that read other sheets.
  const { sheets, formulaSettings } = await read().catch((error: unknown) => {
    if (error instanceof EparseError) return read(wanted);
    throw error;
  });
  const settings = formulaSettings!;
  const found = collect(
    sheets,
    () => Calculation.of(sheets, settings, new Set(wanted)),
    ({ result }) => result === 'missing',
  );
  return withResults(workbook, new Map(wanted.map((index) => [index, found.get(index)!.results])), settings.date1904);
}

/**
 * Compares an xlsx before and after an edit, and gives a result or a blank to each formula whose saved one may not hold.
 */
export async function recalculate(
  before: Uint8Array,
  after: Uint8Array,
  options: ReadOptions,
): Promise<Recalculated[]> {
  const old = await readFormulas(before, options);
  const { sheets, formulaSettings } = await readFormulas(after, options);
  if (!formulaSettings) return [];
  const calculateAll = (): Calculation => {
    const check = checkAgainst(new Calculation(old.sheets, old.formulaSettings ?? formulaSettings, undefined));
    return Calculation.of(sheets, formulaSettings, new Set(sheets.map(({ index }) => index)), check);
  };
  return [...collect(sheets, calculateAll, () => true).values()];
}
