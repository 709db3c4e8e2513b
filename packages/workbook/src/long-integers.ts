import { CellKind, type Grid } from './grid/grid';
import { addText } from './grid/text-pool';
import { losesDigits, MAX_EXACT_DIGITS } from './text/values/precision';

/** From here on JavaScript spells a number with an exponent. */
const MAX_PLAIN_NUMBER = 1e21;

/** Keeps as text the whole numbers, such as 19-digit ids, whose digits a double cannot hold. */
export class LongIntegers {
  private readonly columns = new Set<number>();

  /** Whether a number, as the file spells it, must stay text. */
  staysText(digits: string, column: number): boolean {
    if (digits.length <= MAX_EXACT_DIGITS || !losesDigits(digits)) return false;
    this.columns.add(column);
    return true;
  }

  /** An id that happens to fit a double, as one that ends in 000 does, becomes text like the others of its column. */
  finish({ kinds, columns, values, texts }: Grid): void {
    if (this.columns.size === 0) return;
    values.forEach((value, cell) => {
      const isLong = Math.abs(value) >= 10 ** MAX_EXACT_DIGITS && Math.abs(value) < MAX_PLAIN_NUMBER;
      if (kinds[cell] !== CellKind.Number || !isLong || !this.columns.has(columns[cell]!)) return;
      kinds[cell] = CellKind.Text;
      values[cell] = addText(texts, String(value));
    });
  }
}
