// A header that is too long for its column may be typed over several rows. Its lines are one step of the path.
import { findCell, styleOf } from '@eparse/workbook/internal';
import { isBracketed } from '../../cell-text/wording';
import type { TableCells } from '../table-parts';
import { LIMITS } from '../weights';
import { endsInLinkWord, keepsHyphen, qualifiesNoun, startsWithLinkWord } from '../words/headers';
import { isUnit } from '../words/units';

/** How two texts, one above the other, read: as one phrase for sure or likely, possibly so, as a name and its unit, or as two. */
type Reading = 'sure' | 'likely' | 'possible' | 'unit' | 'apart';

const HYPHEN_AT_END = /\p{L}-$/u;
const SLASH_AT_END = /\p{L}{2}\/$/u;
const isLatin = (text: string): boolean => /[a-z]/i.test(text);
const startsInLowerCase = (text: string): boolean => /^\p{Ll}/u.test(text);

/** Two lines as one text, with a word that was broken between them made whole. */
export function joinLines(upper: string, lower: string): string {
  if (SLASH_AT_END.test(upper)) return upper + lower;
  if (!HYPHEN_AT_END.test(upper) || (startsWithLinkWord(lower) && lower.includes(' '))) return `${upper} ${lower}`;
  const isOneWord = startsInLowerCase(lower) && !keepsHyphen(upper) && !/^\S+-\S/.test(lower);
  return (isOneWord ? upper.slice(0, -1) : upper) + lower;
}

/** `isFirst` tells that no line stands above `upper`. */
function readPair(upper: string, lower: string, isFirst: boolean): Reading {
  if (upper === '' || lower === '' || upper === lower) return 'apart';
  if (HYPHEN_AT_END.test(upper) || SLASH_AT_END.test(upper) || endsInLinkWord(isFirst ? upper : `… ${upper}`))
    return 'sure';
  // `per`, `1,000`, `births`
  if (!isFirst && /^10*(?:[, .]000)*$/.test(upper) && upper !== '1' && /\p{L}/u.test(lower)) return 'sure';
  if (!isBracketed(upper) && (isBracketed(lower) || isUnit(lower, true))) return /\d/.test(upper) ? 'apart' : 'unit';
  const areWords =
    /\p{L}|^[%#]$/u.test(upper) && /\p{L}{2}/u.test(lower) && !/[\d_:]/.test(upper) && !/_|^#/.test(lower);
  if (!areWords || isLatin(upper) !== isLatin(lower) || isBracketed(upper)) return 'apart';
  if (startsWithLinkWord(lower) || /^(?:On|In|To|At) \p{L}+$/u.test(lower)) return 'sure';
  if (startsInLowerCase(lower)) return isFirst && startsInLowerCase(upper) ? 'apart' : 'likely';
  const goesOn = !isFirst && startsInLowerCase(upper);
  return (goesOn || Math.max(upper.length, lower.length) <= LIMITS.plainLineLength) &&
    (!/\d/.test(lower) || /\d \p{Ll}{2}/u.test(lower))
    ? 'possible'
    : 'apart';
}

/** Whether two cells of a column are set alike, with no line between them. */
function areSetAlike({ grid, area }: TableCells, row: number, column: number): boolean {
  const upper = findCell(grid, area.top + row, area.left + column);
  const lower = findCell(grid, area.top + row + 1, area.left + column);
  if (upper < 0 || lower < 0) return false;
  const a = styleOf(grid, upper);
  const b = styleOf(grid, lower);
  return a.bold === b.bold && a.italic === b.italic && a.fill === b.fill && !a.borderBottom && !b.borderTop;
}

/** Two header rows, one above the other. */
class HeaderPair {
  private readonly uppers: string[];
  private readonly lowers: string[];
  private readonly readings: Reading[];
  private counts: Map<string, number> | undefined = undefined;
  private readonly hasMergedGroups: boolean;

  constructor(
    private readonly table: TableCells,
    private readonly header: string[][],
    row: number,
    /** For each column, whether the upper line goes on from the row above it. */
    private readonly continued: boolean[],
  ) {
    const { top, left } = table.area;
    const [uppers, lowers] = [(this.uppers = header[row]!), (this.lowers = header[row + 1]!)];
    const groups = table.merges.filter(
      (merge) => merge.top === top + row && lowers[merge.left - left] !== lowers[merge.right - left],
    );
    this.hasMergedGroups = groups.length > 0;
    const isInGroup = new Uint8Array(uppers.length);
    for (const group of groups) isInGroup.fill(1, Math.max(0, group.left - left), group.right - left + 1);
    this.readings = uppers.map((upper, column) => {
      const reading = isInGroup[column]
        ? 'apart'
        : readPair(upper, lowers[column]!, row === 0 || !header[row - 1]![column]);
      return reading === 'sure' || reading === 'apart' || areSetAlike(table, row, column) ? reading : 'apart';
    });
  }

  findWraps(): boolean[] {
    if (this.readings.every((reading) => reading === 'apart'))
      return new Array<boolean>(this.readings.length).fill(false);
    const isWrapped = this.isWrapped();
    const count = (wanted: Reading[]): number =>
      this.readings.filter((reading, column) => column >= this.table.headerColumns && wanted.includes(reading)).length;
    const isRowOfUnits = count(['unit']) > count(['sure', 'likely', 'possible']);
    return this.readings.map((reading, column) => {
      if (reading === 'apart' || this.headsNext(column)) return false;
      if (reading === 'sure') return true;
      if (reading === 'unit') return isWrapped && !isRowOfUnits && /^[([]|[\p{L} ]{4}/u.test(this.lowers[column]!);
      if (reading === 'likely') return isWrapped || !this.hasTwin(column);
      return isWrapped && !this.hasTwin(column) && this.header.length <= LIMITS.plainLines;
    });
  }

  /** Whether the upper row as a whole holds first lines, and not the labels of groups. */
  private isWrapped(): boolean {
    const { uppers, lowers, readings } = this;
    if (this.hasMergedGroups) return false;
    const filled = [...uppers.keys()].filter((column) => uppers[column] !== '' && uppers[column] !== lowers[column]);
    const singles = filled.filter(
      (column) =>
        readings[column] !== 'apart' &&
        readings[column] !== 'unit' &&
        !this.hasTwin(column) &&
        !this.hasOpenRight(column),
    );
    if (singles.some((column) => readings[column] !== 'possible')) return true;
    const isStarted = (column: number): boolean => this.continued[column] === true || qualifiesNoun(uppers[column]!);
    if (singles.length > 0 && singles.filter(isStarted).length >= Math.min(LIMITS.plainWraps, filled.length))
      return true;
    const areDistinct = new Set(singles.map((column) => lowers[column])).size > singles.length / 2;
    return singles.length >= Math.max(LIMITS.plainWraps, filled.length / 2) && areDistinct && !this.couldBeTranslated();
  }

  /** Translations stand in two full rows, with no name twice. */
  private couldBeTranslated(): boolean {
    return this.uppers.every((upper, column) =>
      this.lowers[column] === '' ? upper === '' : upper !== '' && !qualifiesNoun(upper) && !this.occursAgain(column),
    );
  }

  /** An export writes the label of a group over each of its columns. */
  private hasTwin(column: number): boolean {
    const { uppers, lowers } = this;
    return [column - 1, column + 1].some(
      (other) => uppers[other] === uppers[column] && lowers[other] !== lowers[column],
    );
  }

  private hasOpenRight(column: number): boolean {
    return this.uppers[column + 1] === '' && this.lowers[column + 1] !== '';
  }

  private occursAgain(column: number): boolean {
    if (!this.counts) {
      this.counts = new Map();
      for (const lower of this.lowers) this.counts.set(lower, (this.counts.get(lower) ?? 0) + 1);
    }
    return this.counts.get(this.lowers[column]!)! > 1;
  }

  /** Whether the name to the right has nothing above it, and needs what stands above this one. */
  private headsNext(column: number): boolean {
    return this.hasOpenRight(column) && (startsInLowerCase(this.lowers[column + 1]!) || this.occursAgain(column + 1));
  }
}

/** For each header row but the last, whether the text of each column goes on in the next row. */
export function findWraps(table: TableCells, header: string[][]): boolean[][] {
  const wraps: boolean[][] = [];
  for (let row = 0; row < header.length - 1; row++)
    wraps.push(new HeaderPair(table, header, row, wraps.at(-1) ?? []).findWraps());
  return wraps;
}
