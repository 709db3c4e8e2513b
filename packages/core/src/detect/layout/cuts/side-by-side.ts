// Blank columns cut a region into strips. A strip starts a new table unless the column before it is only a spacer.
import { holdsText, textOf } from '@eparse/workbook';
import { Region, toLines } from '../cells/region';
import { isProse } from '../../../cell-text/wording';
import { withColumns } from '../../../table/areas';
import { completesTable } from './spacers';
import type { Strip } from './strip';

type Run = Pick<Strip, 'left' | 'right'>;

/** The lines of text above and below the rows of cells may lie across several tables. */
function withoutOuterLines(region: Region): Region {
  let [from, to] = [0, region.length];
  while (from < to && region.hasSingleCell(from)) from++;
  while (from < to && region.hasSingleCell(to - 1)) to--;
  return from < to ? region.slice(from, to) : region;
}

/** For each column in use, the last one that its cells reach. A merged line of text counts as its first cell. */
function measureReaches({
  sheet: { grid, merges },
  lines: { firsts, ends },
  length,
  widest,
}: Region): Map<number, number> {
  const reaches = new Map<number, number>();
  // A row that lies within the longest unbroken row so far has nothing to add.
  let knownLeft = 0;
  let knownRight = -1;
  for (let index = 0; index < length && (knownLeft > widest.left || knownRight < widest.right); index++) {
    const first = firsts[index]!;
    const last = ends[index]! - 1;
    const left = grid.columns[first]!;
    const right = grid.columns[last]!;
    if (left >= knownLeft && right <= knownRight && !(merges.size > 0 && merges.has(last))) continue;
    if (right - left === last - first && right - left >= knownRight - knownLeft)
      [knownLeft, knownRight] = [left, right];
    for (let cell = first; cell <= last; cell++) {
      const column = grid.columns[cell]!;
      const merge = last > first && merges.size > 0 && merges.get(cell);
      const reach = merge && !(holdsText(grid.kinds[cell]!) && isProse(textOf(grid, cell))) ? merge.right : column;
      if (reach > (reaches.get(column) ?? -1)) reaches.set(column, reach);
    }
  }
  return reaches;
}

function findColumnRuns(region: Region): Run[] {
  const reaches = measureReaches(region);
  const runs: Run[] = [];
  for (const left of [...reaches.keys()].sort((a, b) => a - b)) {
    const [last, right] = [runs.at(-1), reaches.get(left)!];
    if (last && left <= last.right + 1) last.right = Math.max(last.right, right);
    else runs.push({ left, right });
  }
  return runs;
}

/** The last run that starts at or before a column, or else the first. */
function runAt(runs: Run[], column: number): number {
  let low = 0;
  for (let high = runs.length - 1; low < high;) {
    const middle = (low + high + 1) >>> 1;
    if (runs[middle]!.left <= column) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Cuts a region before each run but the first, in one pass over its cells. */
function cutAtRuns({ sheet, frame, lines, length }: Region, runs: Run[]): Region[] {
  const { columns } = sheet.grid;
  const rights = runs.map((_, index) => (runs[index + 1]?.left ?? frame.right + 1) - 1);
  const parts = runs.map(() => ({ tops: [] as number[], firsts: [] as number[], ends: [] as number[] }));
  for (let index = 0; index < length; index++) {
    for (let cell = lines.firsts[index]!, end = lines.ends[index]!; cell < end;) {
      const run = runAt(runs, columns[cell]!);
      parts[run]!.tops.push(lines.tops[index]!);
      parts[run]!.firsts.push(cell);
      while (cell < end && columns[cell]! <= rights[run]!) cell++;
      parts[run]!.ends.push(cell);
    }
  }
  return parts.map(({ tops, firsts, ends }, run) => {
    const left = run === 0 ? frame.left : runs[run]!.left;
    return new Region(sheet, withColumns(frame, left, rights[run]!), toLines(tops, firsts, ends));
  });
}

/** The parts of a region that stand side by side. */
export function splitSideBySide(region: Region): Region[] {
  const inner = withoutOuterLines(region);
  const runs = findColumnRuns(inner);
  if (runs.length < 2) return [region];
  const groups: Strip[][] = [];
  const strips = cutAtRuns(inner, runs).map((part, index): Strip => {
    const { left, right } = runs[index]!;
    return { region: part, left, right, rows: part.rows() };
  });
  strips.forEach((strip, index) => {
    const group = groups.at(-1);
    if (group && completesTable(group, strip, strips[index + 1])) group.push(strip);
    else groups.push([strip]);
  });
  const starts = groups.map(([first]) => first!);
  return starts.length === 1 ? [region] : cutAtRuns(region, starts);
}
