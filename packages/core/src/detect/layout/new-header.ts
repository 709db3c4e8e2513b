// A row starts a new table if it heads the rows under it and could not be one of the rows above it.
import { contrastOf, dataRowsOf, isSparse, type Profile, profileOf, widthOf } from './columns';
import {
  type Cell,
  cellAt,
  contentOf,
  count,
  hasFigures,
  hasValues,
  isBold,
  isFigure,
  isWord,
  most,
  type Row,
  standsOut,
} from './row';
import type { Seam } from './seam';

const TALLEST_HEADER = 6;

const recursIn = (rows: Row[], cell: Cell): boolean =>
  rows.some(({ cells }) => cells.some((other) => other.left === cell.left && contentOf(other) === contentOf(cell)));

/** A page's header, printed again. */
function repeatsHead({ head, above, below }: Seam): boolean {
  const { cells } = below[0]!;
  const top = head.slice(0, 1);
  const isRepeat =
    cells.length === top[0]!.cells.length &&
    cells.every((cell, index) => (index === 0 && cells.length > 2) || recursIn(top, cell));
  const body = [...head.slice(1), ...below.slice(1, 2)];
  return (
    isRepeat &&
    above.length > 1 &&
    !cells.slice(1).some((cell) => recursIn(body.slice(0, 1), cell) || recursIn(body.slice(-1), cell))
  );
}

/** The share of the columns of values that the rows give a name to. */
function shareNamed(rows: Row[], profile: Profile): number {
  const values = [...profile.keys()].filter((column) => profile.get(column) !== 'word');
  const named = new Set<number>();
  for (const { left, right } of rows.flatMap((row) => contrastOf(row, profile).unlike))
    for (let column = left; column <= right; column++) named.add(column);
  return count(values, (column) => named.has(column)) / Math.max(1, values.length);
}

/** Words in the place of figures (`no data`) come again in their row or in the rows around, and names do not. */
function areNames(cells: Cell[], around: Row[]): boolean {
  const texts = new Set(cells.map(contentOf));
  return (cells.length === 1 || texts.size > 1) && !most(cells, (cell) => recursIn(around, cell));
}

/** Whether the first rows under the seam are words or periods over columns of figures or dates. */
function headsValues(seam: Seam): boolean {
  const { above, below, gap, lines } = seam;
  const row = below[0]!;
  const isData = below.some(hasFigures) ? hasFigures : hasValues;
  const start = below.findIndex((other, index) => index > 0 && isData(other));
  if (start < 0 || start > TALLEST_HEADER) return false;
  const header = below.slice(0, start);
  const body = below.slice(start, start + 3).filter(isData);
  const profile = profileOf(body);
  const { unlike, alike } = contrastOf(row, profile);
  const isSetOff = standsOut(row, body[0]!);
  if (unlike.length <= alike.length)
    return gap > 0 && isSetOff && alike.length === 0 && shareNamed(header, profile) > 0.5;
  if (!areNames(unlike, [...above.filter(hasFigures), ...body]) && !(isSetOff && start > 1)) return false;
  if (start > 1 && unlike.every((cell) => recursIn(header.slice(1, 2), cell)) && !isSetOff) return false;
  const share = shareNamed(header, profile);
  // Where each row has a kind of its own, as in a form, a word among figures is nothing new.
  const isMixed = most(above.slice(1).slice(-4), (other) => !hasFigures(other)) && above.slice(1).some(hasFigures);
  if (isSetOff) return share >= 0.5;
  if (
    unlike.length === 1 &&
    !isWord(unlike[0]!) &&
    row.left <= body[0]!.left &&
    !cellAt(seam.head[0]!, unlike[0]!.left)?.number
  )
    return false;
  if (gap > 0 || lines > 0) return share >= 0.5 && !(isMixed && row.cells.length === above.at(-1)!.cells.length);
  const isDistinct = new Set(row.cells.map(contentOf)).size === row.cells.length;
  const isNewShape = row.right !== above.at(-1)!.right && row.right === body[0]!.right;
  return (
    share === 1 &&
    isDistinct &&
    body.length > 1 &&
    (isNewShape || (start === 1 && unlike.length > 1 && above.slice(-2).every(hasFigures))) &&
    (unlike.length > 1 ||
      row.cells.length > widthOf(above) ||
      (above.slice(-2).every(hasFigures) &&
        row.cells.length === widthOf(body) &&
        row.cells.length < widthOf(above) &&
        body.every(({ right }) => right === row.right)))
  );
}

/** Whether the row under the seam heads rows of words: it is set off from them, or the table above is one of figures. */
function headsWords({ head, above, below, block, gap, lines }: Seam): boolean {
  const [row, next] = below as [Row, Row | undefined];
  if (!next || !row.cells.every(isWord) || isSparse(row, widthOf(below))) return false;
  if (isBold(row) && !isBold(next))
    return !isBold(above.at(-1)!) || gap + lines > 0 ? gap > 0 || (isBold(head[0]!) && areNames(row.cells, [])) : false;
  if (gap === 0) return false;
  if (standsOut(row, next) && (!below[2] || standsOut(row, below[2]))) return true;
  const body = above.filter(hasFigures);
  const profile = profileOf(body);
  const { unlike } = contrastOf(row, profile);
  return (
    body.length > 0 &&
    most(above, hasFigures) &&
    block.length > 1 &&
    !block.some(hasFigures) &&
    shareNamed([row], profile) > 0 &&
    unlike.some(({ left }) => left > row.left) &&
    areNames(unlike, [...body, next])
  );
}

/** Whether the table so far is more than its header. */
function hasBody({ head, above, gap }: Seam): boolean {
  if (above.some(hasFigures) || above.length > TALLEST_HEADER) return true;
  const last = above.at(-1)!;
  if (above.length < 2) return gap > 1;
  const isEven = above.every(({ cells, left }) => cells.length === last.cells.length && left === last.left);
  return (
    (standsOut(head[0]!, last) && isEven && (gap > 0 || above.length > 2)) ||
    (gap > 0 && (isEven || above.length > 3) && dataRowsOf(above).length > 0) ||
    gap > 1
  );
}

export function startsHeader(seam: Seam): boolean {
  const row = seam.below[0]!;
  if (!hasBody(seam)) return false;
  if (hasFigures(row))
    return (
      seam.gap + seam.lines > 0 &&
      count(row.cells, isFigure) < row.cells.length / 2 &&
      headsValues(seam) &&
      contrastOf(row, profileOf(seam.above.filter(hasFigures))).unlike.length > 1
    );
  if (row.cells.every(({ role }, index) => index === 0 || role === 'mark')) return false;
  return (seam.gap + seam.lines > 0 && repeatsHead(seam)) || headsValues(seam) || headsWords(seam);
}
