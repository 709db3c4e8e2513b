import { CellKind, type Grid } from '@eparse/workbook';
import { isSpaces } from '../table/blank-text';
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
/** Nearly every cell of a small sheet is looked at several times. A long table is only sampled. */
const MAX_CELLS_TYPED_AHEAD = 100_000;

const isLetter = (byte: number): boolean => (byte | 32) >= 97 && (byte | 32) <= 122;

/** Most texts start with a Latin letter and are longer than any mark, which shows without decoding them. */
function isPlainlyWord({ texts: { bytes, offsets } }: Grid, text: number): boolean {
  const end = offsets[text + 1]!;
  let start = offsets[text]!;
  while (start < end && bytes[start] === 32) start++;
  return end - start > 'null'.length && isLetter(bytes[start]!) && bytes[start + 'null'.length] !== 32;
}

/** Types the numbers, and the texts that have been met before, in one quick pass. */
function typeAhead({ kinds, values }: Grid, textCodes: Uint8Array, codes: Uint8Array): void {
  const { Number: numberKind, Text: textKind } = CellKind;
  const end = Math.min(kinds.length, MAX_CELLS_TYPED_AHEAD);
  for (let cell = 0; cell < end; cell++) {
    const kind = kinds[cell];
    if (kind === numberKind) codes[cell] = isYear(values[cell]!) ? TypeCode.Period : TypeCode.Figure;
    else if (kind === textKind) codes[cell] = textCodes[values[cell]! | 0]!;
  }
}

/** The type of each cell of a grid, worked out once for detection and meaning together. */
export class GridTypes {
  /** The `TypeCode` of each cell. Read it as `codes[cell] || classify(cell)`, as `code` does. */
  readonly codes: Uint8Array;
  readonly pool: PoolCache;

  constructor(private readonly grid: Grid) {
    this.codes = new Uint8Array(grid.kinds.length);
    this.pool = getPoolCache(grid);
    typeAhead(grid, this.pool.typeCodes, this.codes);
  }

  code(cell: number): TypeCode {
    return this.codes[cell] || this.classify(cell);
  }

  type(cell: number): CellType {
    return CELL_TYPES[this.codes[cell] || this.classify(cell)]!;
  }

  /** Works out a code that is still unknown. */
  classify(cell: number): TypeCode {
    const kind = this.grid.kinds[cell];
    const value = this.grid.values[cell]!;
    if (kind === CellKind.Text) return (this.codes[cell] = this.pool.typeCodes[value] ||= this.classifyTextCell(cell));
    if (kind === CellKind.Number) return isYear(value) ? TypeCode.Period : TypeCode.Figure;
    if (kind === CellKind.Date || kind === CellKind.Time) return TypeCode.Period;
    return kind === CellKind.Error ? TypeCode.Mark : TypeCode.Figure;
  }

  private classifyTextCell(cell: number): TypeCode {
    const { grid } = this;
    if (isPlainlyWord(grid, grid.values[cell]!)) return TypeCode.Word;
    return isSpaces(grid, cell) ? TypeCode.Spaces : CODES[classifyText(this.pool.trimmedText(grid, cell))];
  }
}

const typesByGrid = new WeakMap<Grid, GridTypes>();

export function getGridTypes(grid: Grid): GridTypes {
  let types = typesByGrid.get(grid);
  if (!types) typesByGrid.set(grid, (types = new GridTypes(grid)));
  return types;
}
