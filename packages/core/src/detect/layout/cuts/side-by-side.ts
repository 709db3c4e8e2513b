// Blank columns cut a region into strips. A strip starts a new table unless the column before it is only a spacer.
import { type Grid, holdsText, LAST_INDEX, textOf } from '@eparse/workbook/internal';
import { Region } from '../cells/region';
import type { Lines } from '../../../cell-text/lines';
import { isProse } from '../../../cell-text/wording';
import { withColumns } from '../../../table/areas';
import { ColumnRuns, type Run, runAt } from './column-runs';
import { completesTable } from './spacers';
import type { Strip } from './strip';

const isProseCell = (grid: Grid, cell: number): boolean => holdsText(grid.kinds[cell]!) && isProse(textOf(grid, cell));

/** The lines of text above and below the rows of cells may lie across several tables. */
function withoutOuterLines(region: Region): Region {
  let from = 0;
  let to = region.length;
  while (from < to && region.hasSingleCell(from)) from++;
  while (from < to && region.hasSingleCell(to - 1)) to--;
  return from < to ? region.slice(from, to) : region;
}

/** The columns in use. A merged line of text counts as its first cell. */
function findColumnRuns(region: Region): Run[] {
  const { sheet, lines, length, widest } = region;
  const { grid, isMerged } = sheet;
  const { columns } = grid;
  const runs = new ColumnRuns();
  // A row that lies within the longest unbroken row so far has nothing to add.
  let knownLeft = 0;
  let knownRight = -1;
  for (let index = 0; index < length && (knownLeft > widest.left || knownRight < widest.right); index++) {
    const first = lines.firsts[index]!;
    const last = lines.ends[index]! - 1;
    const left = columns[first]!;
    const right = columns[last]!;
    if (left >= knownLeft && right <= knownRight && isMerged[last] === 0) continue;
    if (right - left === last - first && right - left >= knownRight - knownLeft) {
      knownLeft = left;
      knownRight = right;
    }
    for (let cell = first; cell <= last; cell++) {
      const column = columns[cell]!;
      const spansColumns = last > first && isMerged[cell] === 1 && !isProseCell(grid, cell);
      runs.add(column, spansColumns ? sheet.merges.get(cell)!.right : column);
    }
  }
  return runs.finish();
}

type LineLists = Record<keyof Lines, number[]>;

/** Deals the cells of a line to the runs. Each run reaches up to the next. */
function cutLine({ sheet, lines }: Region, index: number, runs: Run[], parts: LineLists[]): void {
  const { columns } = sheet.grid;
  for (let cell = lines.firsts[index]!, end = lines.ends[index]!; cell < end;) {
    const run = runAt(runs, columns[cell]!);
    const next = run + 1 < runs.length ? runs[run + 1]!.left : LAST_INDEX + 1;
    const { tops, firsts, ends } = parts[run]!;
    tops.push(lines.tops[index]!);
    firsts.push(cell);
    while (cell < end && columns[cell]! < next) cell++;
    ends.push(cell);
  }
}

/** Cuts a region before each run but the first, in one pass over its cells. */
function cutAtRuns(region: Region, runs: Run[]): Region[] {
  const { sheet, frame } = region;
  const parts = runs.map((): LineLists => ({ tops: [], firsts: [], ends: [] }));
  for (let index = 0; index < region.length; index++) cutLine(region, index, runs, parts);
  return parts.map(({ tops, firsts, ends }, run) => {
    const left = run === 0 ? frame.left : runs[run]!.left;
    const right = run + 1 < runs.length ? runs[run + 1]!.left - 1 : frame.right;
    const lines = { tops: new Int32Array(tops), firsts: new Uint32Array(firsts), ends: new Uint32Array(ends) };
    return new Region(sheet, withColumns(frame, left, right), lines);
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
  const starts = groups.map(([first]): Run => ({ left: first!.left, right: first!.right }));
  return starts.length === 1 ? [region] : cutAtRuns(region, starts);
}
