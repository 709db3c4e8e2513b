import { columnLetters } from '../grid/area';

const AXIS = String.raw`(\[-?\d+\]|\d*)`;
/** A text or a sheet's name in quotes, or a cell. */
const PARTS = new RegExp(String.raw`"(?:[^"]|"")*"|'(?:[^']|'')*'|(?<![\w.])R${AXIS}C${AXIS}(?![\w(.])`, 'g');

const WHOLE_LINES = new RegExp(
  String.raw`"(?:[^"]|"")*"|'(?:[^']|'')*'|(?<![\w.$\]])([RC])${AXIS}(?::\1${AXIS})?(?![\w(.[$!])`,
  'g',
);

/** `3` is fixed; `[-1]` and nothing count from the formula's own row or column. */
const resolve = (axis: string, own: number): [mark: string, index: number] =>
  /^\d/.test(axis) ? ['$', Number(axis) - 1] : ['', own + Number(axis.slice(1, -1))];

/** Spells the references of a formula in A1 notation: in B5, `=SUM(R[-3]C:R[-1]C)` gives `=SUM(B2:B4)`. */
export function fromR1C1(formula: string, row: number, column: number): string {
  const spell = (letter: string, axis: string): string => {
    const [mark, index] = resolve(axis, letter === 'R' ? row : column);
    return mark + (letter === 'R' ? index + 1 : columnLetters(index));
  };
  // Whole rows and columns go first, since `C2` means a cell afterwards.
  return formula
    .replace(WHOLE_LINES, (part, letter?: string, first: string = '', last: string = first) =>
      letter ? `${spell(letter, first)}:${spell(letter, last)}` : part,
    )
    .replace(PARTS, (part, rowAxis?: string, columnAxis: string = '') =>
      rowAxis === undefined ? part : spell('C', columnAxis) + spell('R', rowAxis),
    );
}
