import { type Area, type CellStyle, holdsText } from '@eparse/workbook/internal';
import type { CellType } from '../../../cell-text/cell-type';
import type { SheetCells } from './sheet-cells';

/** A filled cell, as large as its merge. */
export class Cell implements Area {
  bottom: number;
  right: number;

  constructor(
    private readonly sheet: SheetCells,
    readonly id: number,
    readonly top: number,
    readonly left: number,
    public type: CellType,
  ) {
    this.bottom = top;
    this.right = left;
  }

  get kind(): number {
    return this.sheet.grid.kinds[this.id]!;
  }

  get style(): CellStyle {
    const { styles, styleNumbers } = this.sheet.grid;
    return styles[styleNumbers[this.id]!]!;
  }

  /** Without its padding. Empty for a number or a date. */
  get text(): string {
    const { grid, types } = this.sheet;
    return holdsText(grid.kinds[this.id]!) ? types.pool.trimmedText(grid, this.id) : '';
  }

  /** NaN for a text. */
  get number(): number {
    return holdsText(this.kind) ? NaN : this.sheet.grid.values[this.id]!;
  }

  equals(other: Cell | undefined): boolean {
    return other !== undefined && this.sheet.areEqual(this.id, other.id);
  }
}

export const isFigure = ({ type }: Cell): boolean => type === 'figure';
export const isWord = ({ type }: Cell): boolean => type === 'word';
export const isMark = ({ type }: Cell): boolean => type === 'mark';
export const contentOf = ({ text, number }: Cell): string => text || String(number);

/** A number, also where it is stored as plain text. */
export const numberOf = ({ text, number }: Cell): number => (text === '' ? number : Number(text));
