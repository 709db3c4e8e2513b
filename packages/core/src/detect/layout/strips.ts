// Blank columns cut a region into strips. A strip starts a new table unless the column before it is only a spacer.
import { Region } from './region';
import { isLone } from './row';
import { completes, type Strip } from './spacers';

type Run = Pick<Strip, 'left' | 'right'>;

function withoutOuterLines(region: Region): Region {
  let [from, to] = [0, region.length];
  while (from < to && isLone(region.row(from))) from++;
  while (from < to && isLone(region.row(to - 1))) to--;
  return from < to ? region.slice(from, to) : region;
}

/** The runs of columns that rows of cells use. The lines of text above and below those rows may lie across several. */
function usedColumns(region: Region): Run[] {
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
  const runs: Run[] = [];
  for (const left of Int32Array.from(reaches.keys()).sort()) {
    const [last, right] = [runs.at(-1), reaches.get(left)!];
    if (last && left <= last.right + 1) last.right = Math.max(last.right, right);
    else runs.push({ left, right });
  }
  return runs;
}

/** Cuts a region before each of the runs, in one pass over its cells. */
function cutAtColumns(region: Region, runs: Run[]): Region[] {
  const lefts = runs.map(({ left }) => left);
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
    return new Region(ink, { ...frame, left: part === 0 ? frame.left : left, right }, Int32Array.from(lines[part]!));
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

/** The parts of a region that stand side by side. */
export function splitSideBySide(region: Region): Region[] {
  const inner = withoutOuterLines(region);
  const runs = usedColumns(inner);
  if (runs.length < 2) return [region];
  const groups: Strip[][] = [];
  cutAtColumns(inner, runs).forEach((part, index) => {
    const [group, strip] = [groups.at(-1), { ...runs[index]!, region: part, rows: part.rows() }];
    if (group && completes(group, strip)) group.push(strip);
    else groups.push([strip]);
  });
  if (groups.length === 1) return [region];
  return cutAtColumns(
    region,
    groups.map(([first]) => first!),
  );
}
