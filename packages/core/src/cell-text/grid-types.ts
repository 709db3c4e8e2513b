// One pass gives each cell of a sheet its type. Detection and meaning both read the result.
import { CellKind, type Grid } from '@eparse/workbook';
import { isSpacesText } from '../table/blank-text';
import { type CellType, classifyText, isYear } from './cell-type';
import { getPoolCache, type PoolCache } from './pool-cache';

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
export function isPlainlyWord({ bytes, offsets }: Grid['texts'], text: number): boolean {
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

function classifyTextCell(grid: Grid, pool: PoolCache, cell: number): number {
  if (isPlainlyWord(grid.texts, grid.values[cell]! | 0)) return TypeCode.Word;
  const text = pool.trimmedText(grid, cell);
  if (isSpacesText(text)) return TypeCode.Spaces;
  return TYPED_LINE.test(text) ? TYPED_LINE_CODE : CODES[classifyText(text)];
}

/** Fills `codes`, and returns the cells that show no content. */
function classifyCells(grid: Grid, pool: PoolCache, codes: Uint8Array): number[] {
  const { kinds, values } = grid;
  const { typeCodes } = pool;
  const { Number: numberKind, Text: textKind, Date: dateKind, Time: timeKind, Error: errorKind } = CellKind;
  const invisible: number[] = [];
  for (let cell = 0; cell < kinds.length; cell++) {
    const kind = kinds[cell];
    if (kind === numberKind) codes[cell] = isYear(values[cell]!) ? TypeCode.Period : TypeCode.Figure;
    else if (kind === textKind) {
      const code = (typeCodes[values[cell]! | 0] ||= classifyTextCell(grid, pool, cell));
      codes[cell] = code === TYPED_LINE_CODE ? TypeCode.Mark : code;
      if (code >= Number(TypeCode.Spaces)) invisible.push(cell);
    } else if (kind === dateKind || kind === timeKind) codes[cell] = TypeCode.Period;
    else codes[cell] = kind === errorKind ? TypeCode.Mark : TypeCode.Figure;
  }
  return invisible;
}

export class GridTypes {
  /** The `TypeCode` of each cell. */
  readonly codes: Uint8Array;
  /** The cells that hold only spaces or a typed line. */
  readonly invisible: number[];
  readonly pool: PoolCache;

  constructor(grid: Grid) {
    this.codes = new Uint8Array(grid.kinds.length);
    this.pool = getPoolCache(grid);
    this.invisible = classifyCells(grid, this.pool, this.codes);
  }

  code(cell: number): TypeCode {
    return this.codes[cell]!;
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
