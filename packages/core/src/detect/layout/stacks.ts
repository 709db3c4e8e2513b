// Step 4. Going down, a table lasts through blank rows and labels until a new header starts or the columns change.
import { CellKind } from '@eparse/workbook';
import type { Region, Row } from './region';
import { isYear } from './roles';
import { contrastOf, count, hasFigures, isFigure, isLone, profileOf, standsOut } from './rows';

const NEARBY_ROWS = 12;
const TALLEST_GAP = 4;

/** The place between two rows of cells, with the blank rows and lines of text that part them. */
interface Seam {
  region: Region;
  /** The nearest rows of cells on each side, from the top down. */
  above: Row[];
  below: Row[];
  lines: Row[];
  /** The tallest run of blank rows. */
  gap: number;
}

/** The quick test that nearly every row of a long table passes: no gap, and a number or the same kinds as above. */
function plainlyContinues(region: Region, index: number): boolean {
  if (region.top(index) !== region.top(index - 1) + 1) return false;
  const { kinds, values, columns, styleNumbers } = region.ink.grid;
  const [first, end, above] = [region.firstCell(index), region.endCell(index), region.firstCell(index - 1)];
  if (end - first < 2) return false;
  for (let cell = first; cell < end; cell++) if (kinds[cell] === CellKind.Number && !isYear(values[cell]!)) return true;
  if (end - first < 3 || region.endCell(index - 1) - above !== end - first) return false;
  for (let cell = first, other = above; cell < end; cell++, other++) {
    if (kinds[cell] !== kinds[other] || columns[cell] !== columns[other] || styleNumbers[cell] !== styleNumbers[other])
      return false;
    if (kinds[cell] === CellKind.Number) return false;
  }
  return true;
}

const columnsOf = (rows: Row[]): Set<number> => new Set(rows.flatMap(({ cells }) => cells.map(({ left }) => left)));

function startsHeader({ region, above, below, lines, gap }: Seam): boolean {
  const [row, last] = [below[0]!, above.at(-1)!];
  if (hasFigures(row) || row.cells.every(({ role }, index) => index === 0 || role === 'mark')) return false;
  const isApart = gap > 0 || lines.length > 0;
  const body = above.filter(hasFigures);
  const next = below.filter(hasFigures).slice(0, 3);
  if (body.length === 0)
    return (
      above.length > 1 && (isApart ? standsOut(row, last) || (gap > 0 && next.length > 0 && above.length > 3) : false)
    );
  const texts = new Set(row.cells.slice(1).map((cell) => region.text(cell)));
  const isUnits = row.cells.length > 2 && texts.size === 1;
  if (isUnits) return false;
  const heads = contrastOf(row, profileOf(next));
  const breaks = contrastOf(row, profileOf(body));
  if (isApart)
    return (
      (breaks.unlike > breaks.alike && (gap > 0 || next.length > 0)) ||
      (heads.unlike > heads.alike && breaks.alike === 0) ||
      (gap > 0 && standsOut(row, last) && breaks.alike === 0)
    );
  if (!hasFigures(last) || heads.unlike <= heads.alike || !below[1] || !hasFigures(below[1])) return false;
  return (
    standsOut(row, last) ||
    (row.right !== Math.max(...above.map(({ right }) => right)) && heads.unlike > 1 && row.right === below[1].right)
  );
}

function changesColumns({ above, below, gap, lines }: Seam): boolean {
  if (gap === 0) return false;
  const next = below.slice(0, 1);
  const [upper, lower] = [columnsOf(above), columnsOf(next)];
  const [left, right] = [Math.min(...above.map((row) => row.left)), Math.max(...above.map((row) => row.right))];
  const outside = count([...lower], (column) => column > right || column < left - 1);
  if (2 * outside >= lower.size) return true;
  const width = Math.max(...above.map(({ cells }) => cells.length));
  const isNarrow = 2 * Math.max(...below.slice(0, 3).map(({ cells }) => cells.length)) < width;
  return (
    (gap > 1 || lines.length > 1) &&
    (isNarrow || count(next[0]!.cells, (cell) => isFigure(cell) && !upper.has(cell.left)) > lower.size / 2)
  );
}

const parts = (seam: Seam): boolean => seam.gap > TALLEST_GAP || startsHeader(seam) || changesColumns(seam);

/** The parts of a region that stand one above another. The lines between two go with the lower from the first gap on. */
export function splitStacked(region: Region): Region[] {
  const sections: Region[] = [];
  const isCells = (row: Row): boolean => !isLone(row);
  let start = 0;
  let last = isLone(region.row(0)) ? -1 : 0;
  for (let index = 1; index < region.length; index++) {
    if (last === index - 1 && plainlyContinues(region, index)) {
      last = index;
      continue;
    }
    if (isLone(region.row(index))) continue;
    if (last >= 0) {
      let [gap, firstGap] = [0, last + 1];
      for (let place = index; place > last; place--) {
        const blanks = region.gapAbove(place);
        if (blanks > 0) [gap, firstGap] = [Math.max(gap, blanks), place];
      }
      const above = region.rows(Math.max(start, last + 1 - NEARBY_ROWS), last + 1).filter(isCells);
      const below = region.rows(index, index + NEARBY_ROWS).filter(isCells);
      if (parts({ region, above, below, lines: region.rows(last + 1, index), gap })) {
        sections.push(region.slice(start, firstGap));
        start = firstGap;
      }
    }
    last = index;
  }
  return start === 0 ? [region] : [...sections, region.slice(start)];
}
