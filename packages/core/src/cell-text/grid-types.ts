// One pass gives each cell of a sheet its type. Detection and meaning both read the result.
import { CellKind, type Grid } from '@eparse/workbook';
import { type CellType, classifyText, isYear } from './cell-type';
import { getPoolCache, type PoolCache } from './pool-cache';
import { findTextUse, mayBeNumber, TextUse } from './text-uses';

/** A `CellType` as a number, for loops over many cells. `Spaces` is a word that shows nothing. */
export enum TypeCode {
  Unknown,
  Word,
  Figure,
  Period,
  Mark,
  Spaces,
}

/** By `TypeCode`. */
export const CELL_TYPES: CellType[] = ['word', 'word', 'figure', 'period', 'mark', 'word'];
const CODES = { word: TypeCode.Word, figure: TypeCode.Figure, period: TypeCode.Period, mark: TypeCode.Mark };

/** A line that someone typed to rule a table. Its text has this code, and its cells are marks. */
const TYPED_LINE = /^[-_=─═—]{5,}$/;
const TYPED_LINE_CODE = TypeCode.Spaces + 1;

/** No placeholder has more letters, except those that start with `not`. */
const MAX_MARK_LETTERS = 4;

const isLetter = (byte: number): boolean => (byte | 32) >= 97 && (byte | 32) <= 122;
const isDigit = (byte: number): boolean => byte >= 48 && byte <= 57;

/** Most texts start with a Latin letter, and have a digit or more letters than a mark. That shows without decoding them. */
function isPlainlyWord({ bytes, offsets }: Grid['texts'], text: number): boolean {
  const end = offsets[text + 1]!;
  let start = offsets[text]!;
  while (start < end && bytes[start] === 32) start++;
  if (start === end || !isLetter(bytes[start]!)) return false;
  for (let next = start, letters = 0; next < end; next++) {
    if (isDigit(bytes[next]!)) return true;
    if (isLetter(bytes[next]!) && ++letters > MAX_MARK_LETTERS) return (bytes[start]! | 32) !== 'n'.charCodeAt(0);
  }
  return false;
}

/** Sets the type and the use of a cell's text, for all cells that share it. */
function classifyTextCell(grid: Grid, pool: PoolCache, cell: number): void {
  const { texts } = grid;
  const index = grid.values[cell]! | 0;
  if (isPlainlyWord(texts, index) && !mayBeNumber(texts, index)) {
    pool.typeCodes[index] = TypeCode.Word;
    pool.uses[index] = TextUse.Word;
    return;
  }
  const text = pool.trimmedText(grid, cell);
  const use = (pool.uses[index] = findTextUse(texts, index, text));
  pool.typeCodes[index] =
    use === TextUse.Spaces ? TypeCode.Spaces : TYPED_LINE.test(text) ? TYPED_LINE_CODE : CODES[classifyText(text)];
}

/** By `CellKind`, for all but numbers and texts. */
const KIND_CODES = new Uint8Array(Object.keys(CellKind).length).fill(TypeCode.Figure);
KIND_CODES[CellKind.Date] = KIND_CODES[CellKind.Time] = TypeCode.Period;
KIND_CODES[CellKind.Error] = TypeCode.Mark;
KIND_CODES[CellKind.Text] = TypeCode.Unknown;

/** The `TypeCode` of each cell but the texts. */
function classifyValues({ kinds, values }: Grid): Uint8Array {
  const codes = new Uint8Array(kinds.length);
  for (let cell = 0; cell < kinds.length; cell++)
    codes[cell] =
      isYear(values[cell]!) && kinds[cell] === CellKind.Number ? TypeCode.Period : KIND_CODES[kinds[cell]!]!;
  return codes;
}

export class GridTypes {
  /** The `TypeCode` of each cell. */
  readonly codes: Uint8Array;
  /** The cells that hold only spaces or a typed line. */
  readonly invisible: number[] = [];
  /** Whether some text may be a number. */
  hasDigitTexts = false;
  readonly pool: PoolCache;

  constructor(grid: Grid) {
    this.codes = classifyValues(grid);
    this.pool = getPoolCache(grid);
    for (let cell = this.findText(0); cell >= 0; cell = this.findText(cell + 1)) this.addText(grid, cell);
  }

  private findText(from: number): number {
    const { codes } = this;
    for (let cell = from; cell < codes.length; cell++) if (codes[cell] === Number(TypeCode.Unknown)) return cell;
    return -1;
  }

  private addText(grid: Grid, cell: number): void {
    const { typeCodes, uses } = this.pool;
    const index = grid.values[cell]! | 0;
    if (typeCodes[index] === 0) classifyTextCell(grid, this.pool, cell);
    const code = typeCodes[index]!;
    this.codes[cell] = code === TYPED_LINE_CODE ? TypeCode.Mark : code;
    if (code >= Number(TypeCode.Spaces)) this.invisible.push(cell);
    if (uses[index]! >= Number(TextUse.Digits)) this.hasDigitTexts = true;
  }

  /** For a text cell. */
  use(grid: Grid, cell: number): TextUse {
    return this.pool.uses[grid.values[cell]! | 0]!;
  }

  code(cell: number): TypeCode {
    return cell < 0 ? TypeCode.Unknown : this.codes[cell]!;
  }

  type(cell: number): CellType {
    return CELL_TYPES[this.codes[cell]!]!;
  }
}

const typesByGrid = new WeakMap<Grid, GridTypes>();

export function getGridTypes(grid: Grid): GridTypes {
  let types = typesByGrid.get(grid);
  if (!types) typesByGrid.set(grid, (types = new GridTypes(grid)));
  return types;
}
