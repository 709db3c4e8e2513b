// A binary formula is a list of tokens in postfix order ([MS-XLS] 2.5.198, [MS-XLSB] 2.5.97).
import type { SumCollector } from '../formula/sums';
import { columnLetters, type Position } from '../grid/area';
import type { Fields } from './fields';

/** The tokens that a sum can be made of. From 0x20 on, each has three forms, which differ in the bits 0x60. */
const Token = {
  Shared: 0x01,
  Add: 0x03,
  Union: 0x10,
  Plus: 0x12,
  Brackets: 0x15,
  Attribute: 0x19,
  Integer: 0x1e,
  Function: 0x21,
  VariadicFunction: 0x22,
  Cell: 0x24,
  Area: 0x25,
  CachedArea: 0x26,
  CachedFunction: 0x29,
  RelativeCell: 0x2c,
  RelativeArea: 0x2d,
} as const;
const [SUM_ATTRIBUTE, VOLATILE_OR_SPACE] = [0x10, 0x41];
const FUNCTIONS: Record<number, string> = { 4: 'SUM', 27: 'ROUND', 212: 'ROUNDUP', 213: 'ROUNDDOWN', 344: 'SUBTOTAL' };
const [RELATIVE_COLUMN, RELATIVE_ROW, INDEX_BITS] = [0x4000, 0x8000, 0x3fff];

/** The sizes of a reference's fields. With one byte for a column, the row carries the flags. */
export interface ReferenceSizes {
  rowBytes: 2 | 4;
  columnBytes: 1 | 2;
  /** Offsets wrap around at the sheet's size. */
  rowCount: number;
  columnCount: number;
}

export const BIFF5_SIZES: ReferenceSizes = { rowBytes: 2, columnBytes: 1, rowCount: 2 ** 14, columnCount: 2 ** 8 };
export const BIFF8_SIZES: ReferenceSizes = { rowBytes: 2, columnBytes: 2, rowCount: 2 ** 16, columnCount: 2 ** 8 };
export const XLSB_SIZES: ReferenceSizes = { rowBytes: 4, columnBytes: 2, rowCount: 2 ** 20, columnCount: 2 ** 14 };

/** Spells the formulas of a sheet that may be sums in A1 notation, and hands them to its `SumCollector`. */
export class BinaryFormulas {
  /** The shared formula that the last cell pointed to. Its tokens follow the first such cell. */
  private sharedId: number | undefined;

  constructor(
    private readonly sums: SumCollector,
    private readonly sizes: ReferenceSizes,
    /** The cell last read. */
    private readonly cell: Position,
  ) {}

  /** Reads the `length` bytes of a cell's formula. */
  readCell(fields: Fields, length: number): void {
    const { row, column } = this.cell;
    this.sharedId = undefined;
    if (length === 0 || length > fields.left) return;
    if (fields.peek() !== Token.Shared) return this.read(fields, length);
    // The first cell's place names a shared formula. In an xlsb its column follows the tokens, after a size.
    const isXlsb = this.sizes.rowBytes === 4;
    if (fields.left < (isXlsb ? 13 : 5)) return;
    const firstRow = this.readRow(fields.skip(1));
    this.sharedId = firstRow * 2 ** 16 + fields.skip(isXlsb ? 4 : 0).u16();
    this.sums.addShared(row, column, this.sharedId);
  }

  /** Reads the `length` bytes of a shared formula. */
  readShared(fields: Fields, length: number): void {
    if (this.sharedId !== undefined && length <= fields.left) this.read(fields, length);
  }

  private read(fields: Fields, length: number): void {
    const stack: string[] = [];
    for (const leftAfter = fields.left - length; fields.left > leftAfter;) {
      if (!this.readToken(fields, stack)) return;
    }
    if (stack.length === 1) this.sums.add(this.cell.row, this.cell.column, stack[0]!, this.sharedId);
  }

  /** Returns false for a token that no sum has, and for one that the record cuts short. */
  private readToken(fields: Fields, stack: string[]): boolean {
    const byte = fields.u8();
    const token = byte < 0x20 ? byte : (byte & 0x1f) | 0x20;
    if (fields.left < this.operandBytes(token)) return false;
    const call = (name: string | undefined, count: number): boolean =>
      name !== undefined && count > 0 && stack.push(`${name}(${stack.splice(-count).join()})`) > 0;
    switch (token) {
      case Token.Cell:
      case Token.RelativeCell:
        return stack.push(this.readReference(fields, 1, token === Token.RelativeCell)) > 0;
      case Token.Area:
      case Token.RelativeArea:
        return stack.push(this.readReference(fields, 2, token === Token.RelativeArea)) > 0;
      case Token.Integer:
        return stack.push(String(fields.u16())) > 0;
      case Token.Add:
      case Token.Union:
        return stack.push(stack.splice(-2).join(token === Token.Add ? '+' : ',')) > 0;
      case Token.Function:
        // Those of the listed functions that have a fixed number of arguments have two.
        return call(FUNCTIONS[fields.u16()], 2);
      case Token.VariadicFunction: {
        const count = fields.u8() & 0x7f;
        return call(FUNCTIONS[fields.u16()], count);
      }
      case Token.Attribute: {
        const attribute = fields.u8();
        fields.skip(2);
        return attribute === SUM_ATTRIBUTE ? call('SUM', 1) : (attribute & ~VOLATILE_OR_SPACE) === 0;
      }
      case Token.Plus:
      case Token.Brackets:
      case Token.CachedArea:
      case Token.CachedFunction:
        fields.skip(this.operandBytes(token));
        return true;
      default:
        return false;
    }
  }

  private operandBytes(token: number): number {
    const cornerBytes = this.sizes.rowBytes + this.sizes.columnBytes;
    if (token === Token.Cell || token === Token.RelativeCell) return cornerBytes;
    if (token === Token.Area || token === Token.RelativeArea) return 2 * cornerBytes;
    if (token === Token.Integer || token === Token.Function || token === Token.CachedFunction) return 2;
    if (token === Token.Attribute || token === Token.VariadicFunction) return 3;
    return token === Token.CachedArea ? 6 : 0;
  }

  private readRow(fields: Fields): number {
    return this.sizes.rowBytes === 4 ? fields.u32() : fields.u16();
  }

  /** In a shared formula, a relative row or column is an offset from the cell. */
  private readReference(fields: Fields, corners: 1 | 2, hasOffsets: boolean): string {
    const { columnBytes, rowCount, columnCount } = this.sizes;
    const rows = corners === 1 ? [this.readRow(fields)] : [this.readRow(fields), this.readRow(fields)];
    const spellCorner = (rowField: number): string => {
      const columnField = columnBytes === 1 ? fields.u8() : fields.u16();
      const flags = columnBytes === 1 ? rowField : columnField;
      const [movesDown, movesAcross] = [(flags & RELATIVE_ROW) !== 0, (flags & RELATIVE_COLUMN) !== 0];
      const row = (rowField + (hasOffsets && movesDown ? this.cell.row : 0)) % rowCount;
      const column = ((columnField & INDEX_BITS) + (hasOffsets && movesAcross ? this.cell.column : 0)) % columnCount;
      return `${movesAcross ? '' : '$'}${columnLetters(column)}${movesDown ? '' : '$'}${row + 1}`;
    };
    return rows.map(spellCorner).join(':');
  }
}
