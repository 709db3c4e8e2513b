import { cutText } from '../cells/excel-value';

const MAX_NAME_LENGTH = 31;
/** Excel keeps this name for itself. */
const RESERVED = 'History';

const comparable = (name: string): string => name.normalize('NFKC').toUpperCase().toLowerCase();
const trimmed = (name: string): string => name.replace(/^[ ']+|[ ']+$/g, '');

/** The nearest name that Excel allows, with room for `suffix`. */
export function toSheetName(name: string, suffix = ''): string {
  // A reader would take `_x0041_` for an escaped `A`.
  const plain = name.replace(/(?:[\s\p{Cc}\p{Cs}\ufffe\uffff[\]:*?/\\]|_(?=x[\da-fA-F]{4}_))+/gu, ' ');
  return (trimmed(cutText(trimmed(plain), MAX_NAME_LENGTH - suffix.length)) || 'Table') + suffix;
}

/** Hands out names that Excel allows, and that differ in more than case. */
export class SheetNames {
  private readonly taken: Set<string>;
  private readonly lastNumbers = new Map<string, number>();

  constructor(taken: readonly string[] = []) {
    this.taken = new Set([RESERVED, ...taken].map(comparable));
  }

  next(wanted: string): string {
    const stem = toSheetName(wanted);
    for (let number = (this.lastNumbers.get(stem) ?? 0) + 1; ; number++) {
      const name = number === 1 ? stem : toSheetName(stem, ` (${number})`);
      if (this.taken.has(comparable(name))) continue;
      this.taken.add(comparable(name));
      this.lastNumbers.set(stem, number);
      return name;
    }
  }
}
