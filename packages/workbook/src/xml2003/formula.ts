import { columnLetters } from '../grid/area';

const AXIS = String.raw`(\[-?\d+\]|\d*)`;
/** A text or a sheet's name in quotes, or a cell. */
const PARTS = new RegExp(String.raw`"(?:[^"]|"")*"|'(?:[^']|'')*'|(?<![\w.])R${AXIS}C${AXIS}(?![\w(.])`, 'g');

/** `3` is fixed; `[-1]` and nothing count from the formula's own row or column. */
const resolve = (axis: string, own: number): [mark: string, index: number] =>
  /^\d/.test(axis) ? ['$', Number(axis) - 1] : ['', own + Number(axis.slice(1, -1))];

/** Spells the cells of a formula in A1 notation: in B5, `=SUM(R[-3]C:R[-1]C)` gives `=SUM(B2:B4)`. */
export function cellsToA1(formula: string, row: number, column: number): string {
  return formula.replace(PARTS, (part, rowAxis?: string, columnAxis?: string) => {
    if (rowAxis === undefined || columnAxis === undefined) return part;
    const [[rowMark, rowIndex], [columnMark, columnIndex]] = [resolve(rowAxis, row), resolve(columnAxis, column)];
    return `${columnMark}${columnLetters(columnIndex)}${rowMark}${rowIndex + 1}`;
  });
}
