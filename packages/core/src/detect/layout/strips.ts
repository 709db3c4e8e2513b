// Step 3. A blank column parts two tables, unless it is a spacer: then what follows it completes the rows before it.
import { cellFrom, lineFrom } from '@eparse/workbook';
import { Region, type Row } from './region';
import { count, hasFigures, isWord, profileOf } from './rows';

const WIDEST_SPACER = 3;

interface Strip {
  region: Region;
  /** The first and last column in use. */
  left: number;
  right: number;
}

/** The runs of columns in use. A merged line, such as a title, may lie across several. */
function usedColumns(region: Region): { left: number; right: number }[] {
  const { grid, merges } = region.ink;
  const reaches = new Map<number, number>();
  let [knownLeft, knownRight] = [0, -1];
  for (let index = 0; index < region.length; index++) {
    const [first, end] = [region.firstCell(index), region.endCell(index)];
    const [left, right] = [grid.columns[first]!, grid.columns[end - 1]!];
    if (left >= knownLeft && right <= knownRight && !(merges.size > 0 && merges.has(end - 1))) continue;
    if (right - left === end - first - 1 && right - left >= knownRight - knownLeft)
      [knownLeft, knownRight] = [left, right];
    for (let cell = first; cell < end; cell++) {
      const column = grid.columns[cell]!;
      const reach = (end - first > 1 && merges.get(cell)?.right) || column;
      if (reach > (reaches.get(column) ?? -1)) reaches.set(column, reach);
    }
  }
  const runs: { left: number; right: number }[] = [];
  for (const left of Int32Array.from(reaches.keys()).sort()) {
    const [last, right] = [runs.at(-1), reaches.get(left)!];
    if (last && left <= last.right + 1) last.right = Math.max(last.right, right);
    else runs.push({ left, right });
  }
  return runs;
}

/** Cuts a region before each of the columns `lefts`, in one pass over its cells. */
export function cutAtColumns(region: Region, lefts: number[]): Region[] {
  const { ink, frame } = region;
  const lines = lefts.map((): number[] => []);
  const partOf = new Map<number, number>();
  for (let index = 0; index < region.length; index++) {
    const line = region.lines[index]!;
    for (let cell = region.firstCell(index), end = region.endCell(index); cell < end; cell++) {
      const column = ink.grid.columns[cell]!;
      let part = partOf.get(column);
      if (part === undefined) partOf.set(column, (part = lastAtMost(lefts, column)));
      if (lines[part]!.at(-1) !== line) lines[part]!.push(line);
    }
  }
  return lefts.map((left, part) => {
    const right = (lefts[part + 1] ?? frame.right + 1) - 1;
    return new Region(ink, { ...frame, left, right }, Int32Array.from(lines[part]!));
  });
}

function lastAtMost(sorted: number[], wanted: number): number {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (sorted[middle]! <= wanted) low = middle;
    else high = middle - 1;
  }
  return low;
}

function fills({ ink: { grid } }: Region, row: number, left: number, right: number): boolean {
  const line = lineFrom(grid, row);
  const cell = cellFrom(grid, line, left);
  return cell < grid.starts[line + 1]! && grid.columns[cell]! <= right;
}

/** Whether rows start with labels and go on with figures, as a whole table's do. */
function hasOwnLabels(rows: Row[]): boolean {
  const body = rows.filter(hasFigures);
  const roles = [...profileOf(body)].sort(([a], [b]) => a - b).map(([, role]) => role);
  return (
    roles.length > 1 &&
    roles[0] !== 'figure' &&
    2 * count(body, ({ cells }) => isWord(cells[0]!) || cells[0]!.role === 'period') > body.length
  );
}

function completes(group: Strip[], strip: Strip): boolean {
  const [first, previous] = [group[0]!, group.at(-1)!];
  if (strip.left - previous.right - 1 > WIDEST_SPACER) return false;
  const rows = strip.region.rows();
  const body = rows.some(hasFigures) ? rows.filter(hasFigures) : rows;
  const shared = count(body, ({ top }) => fills(strip.region, top, first.left, previous.right));
  const before = previous.region.rows();
  const followsLabels = !group
    .slice(-2)
    .some(({ region }) =>
      region.rows().some((row) => (row.cells.length > 1 ? hasFigures(row) : group.length > 1 && hasFigures(row))),
    );
  if (hasOwnLabels(rows)) {
    if (!followsLabels) return false;
    const inside = before.filter(({ top }) => top > rows[0]!.top && top < rows.at(-1)!.top);
    const sections = count(inside, ({ top }) => !fills(strip.region, top, strip.left, strip.right));
    return shared >= 0.8 * body.length || (sections > 1 && sections >= 0.8 * inside.length);
  }
  return shared >= 0.7 * body.length;
}

/** The parts of a region that stand side by side. */
export function splitSideBySide(region: Region): Region[] {
  const runs = usedColumns(region);
  if (runs.length < 2) return [region];
  const parts = cutAtColumns(
    region,
    runs.map(({ left }) => left),
  );
  const groups: Strip[][] = [];
  runs.forEach((run, index) => {
    const [group, strip] = [groups.at(-1), { ...run, region: parts[index]! }];
    if (group && completes(group, strip)) group.push(strip);
    else groups.push([strip]);
  });
  if (groups.length === 1) return [region];
  return groups.length === runs.length
    ? parts
    : cutAtColumns(
        region,
        groups.map(([first]) => first!.left),
      );
}
