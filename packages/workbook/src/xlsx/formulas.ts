import type * as Fx from '@borgar/fx/xlsx';
import { formatAddress, type Position } from '../grid/area';
import type { SheetBuilder } from '../sheet-builder';
import { decodeUtf8 } from '../text/bytes';
import type { Formula } from '../workbook';
import { GREATER_THAN, QUOTE, SPACE, startsWith, ZERO } from '../xml/bytes';

const SHARED_ID = ' si="';
/** Marks the bytes that no sum holds: those of other operators, of other sheets, and of entities. */
const NOT_IN_SUM = new Uint8Array(256);
for (const character of '*/^&!=%') NOT_IN_SUM[character.charCodeAt(0)] = 1;

function readSharedId(bytes: Uint8Array, start: number, end: number): number | undefined {
  let at = start;
  while (at < end && !(bytes[at] === SPACE && startsWith(bytes, at, SHARED_ID))) at++;
  if (at === end) return undefined;
  let id = 0;
  for (at += SHARED_ID.length; at < end && bytes[at] !== QUOTE; at++) id = id * 10 + bytes[at]! - ZERO;
  return id;
}

/** Takes the formulas of one sheet. Of those that are shared, only the first cell has the text. */
export class SheetFormulas {
  hasAny = false;
  hasZeroResult = false;
  /** Shared formulas in R1C1 notation, which is the same for all of their cells. */
  private readonly shared = new Map<number, string>();

  private readonly origins = new Map<number, Formula>();

  /** `fx` is given where annotations are wanted. */
  constructor(
    private readonly sheet: SheetBuilder,
    private readonly fx: typeof Fx | undefined,
  ) {}

  get keepsText(): boolean {
    return this.fx !== undefined || this.sheet.formulas !== undefined;
  }

  add({ row, column }: Position, formula: string, sharedId: number | undefined): void {
    const { sheet, fx } = this;
    this.hasAny = true;
    if (formula) sheet.sums.add(row, column, formula, sharedId);
    else if (sharedId !== undefined) sheet.sums.addShared(row, column, sharedId);
    if (fx)
      sheet.annotations?.add(row, column, {
        formula: this.spellOut(fx, formula, sharedId, formatAddress(row, column)),
      });
  }

  addUncalculated({ row, column }: Position): void {
    this.sheet.uncalculated.push({ row, column });
  }

  /** Adds to `Sheet.formulas`. Some writers put an empty formula in the other cells of an array. */
  list(formula: Formula, sharedId: number | undefined): void {
    if (sharedId !== undefined) {
      if (formula.text) this.origins.set(sharedId, formula);
      const origin = this.origins.get(sharedId);
      formula.text = origin?.text ?? '';
      if (origin !== formula) formula.origin = origin;
    } else if (!formula.text && !formula.array && formula.result !== 'missing') return;
    this.sheet.formulas?.push(formula);
  }

  /** Takes what follows `<f`, from `start` up to the next tag at `end`. Most that are no sum never become a string. */
  addBytes(cell: Position, bytes: Uint8Array, start: number, end: number): void {
    this.hasAny = true;
    let tagEnd = start;
    while (tagEnd < end && bytes[tagEnd] !== GREATER_THAN) tagEnd++;
    for (let at = tagEnd + 1; at < end; at++) if (NOT_IN_SUM[bytes[at]!]) return;
    this.add(cell, tagEnd + 1 < end ? decodeUtf8(bytes, tagEnd + 1, end) : '', readSharedId(bytes, start, tagEnd));
  }

  private spellOut(fx: typeof Fx, formula: string, sharedId: number | undefined, address: string): string | undefined {
    if (sharedId === undefined) return formula;
    if (formula) {
      this.shared.set(sharedId, fx.translateFormulaToR1C1(formula, address));
      return formula;
    }
    const relative = this.shared.get(sharedId);
    return relative && fx.translateFormulaToA1(relative, address);
  }
}
