import type { LevelSpan } from '@eparse/workbook';
import { CellKind, type Grid, styleOf, textOf } from '@eparse/workbook/internal';

/** One level of Excel's indent is about as wide as three spaces. */
export const SPACES_PER_LEVEL = 3;
/** A bullet or `of which` sets a label under its neighbour, but not as far as any typed indent. */
export const SLIGHT_INDENT = 0.5;
/** One space before a text is more often a slip than an indent. */
const PADDING = /^(?:\s{2,}|[\t\u2002\u2003\u3000])/;
/** `..Engineering`, as statistical offices write an outline, and `- Interest`. `.5 to 9 years`, but not `.5 litres`. */
export const LEADING_DOTS = /^\.+ ?(?=[^\d.\s])|^\.{2,} ?(?=\d)|^\.(?=\d+ (?:to \d|years?\b|\S+ (?:and|or) ))/;
/** A tariff sets each level in by one more dash: `- - Other`. `-- Costs --` is only framed. */
const BULLETS = /^[-–•·](?: ?[-–•·])*(?= +[^\s–•·-])(?!.*--$)/;

/** Whether a text may start with something other than a letter or a digit. It decodes nothing. */
function mayBeIndented({ texts, values }: Grid, cell: number): boolean {
  const byte = texts.bytes[texts.offsets[values[cell]!]!]!;
  return byte < 0x30 || byte === 0xc2 || byte === 0xe2 || byte === 0xe3;
}

/** How far a label is set in, in spaces: by its style, and by the spaces, dots or bullet that it starts with. */
export function measureIndent(grid: Grid, cell: number): number {
  const { indent, align } = styleOf(grid, cell);
  if (align === 'right' || align === 'center') return 0;
  if (grid.kinds[cell] !== CellKind.Text || !mayBeIndented(grid, cell)) return SPACES_PER_LEVEL * indent;
  const text = textOf(grid, cell);
  const label = text.trimStart();
  const dots = LEADING_DOTS.exec(label)?.[0].trimEnd().length ?? 0;
  const bullets = BULLETS.exec(label)?.[0].replaceAll(' ', '').length ?? 0;
  return (
    SPACES_PER_LEVEL * (indent + dots + Math.max(0, bullets - 1)) +
    (PADDING.exec(text)?.[0].length ?? 0) +
    (bullets > 0 ? SLIGHT_INDENT : 0)
  );
}

/** Returns a function that gives the outline level of a row or a column: 0 outside any group. */
export function createLevelFinder(levels: LevelSpan[] = []): (place: number) => number {
  if (levels.length === 0) return () => 0;
  return (place) => {
    let low = 0;
    let high = levels.length - 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (levels[middle]!.last < place) low = middle + 1;
      else high = middle;
    }
    const { first, last, level } = levels[low]!;
    return first <= place && place <= last ? level : 0;
  };
}
