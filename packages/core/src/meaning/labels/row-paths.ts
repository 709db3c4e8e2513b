import type { TableCells } from '../../table/data';
import { RowReader } from '../../table/row-reader';
import { type Entry, entryAt, isBlankFrom } from './entries';
import { labelOf } from './label';
import { type Branch, Outline } from './outline';

type PathFinder = (row: number) => string[];

/** So far down is the label that tells whether a bare one opens a section. */
const LOOK_AHEAD = 3;
const NO_LABELS: string[] = [];

function addStep(path: string[], label: string): void {
  if (label !== '' && label !== path.at(-1)) path.push(label);
}

function addBranch(path: string[], branch: Branch | undefined): void {
  if (!branch) return;
  addBranch(path, branch.parent);
  addStep(path, branch.label);
}

function literalPaths(table: TableCells): PathFinder {
  const reader = new RowReader(table);
  return (row) => {
    const path: string[] = [];
    reader.read(row);
    for (let column = 0; column < table.headerColumns; column++) addStep(path, labelOf(reader.value(column)));
    return path;
  };
}

/** The paths of the body rows, from the top down. */
function* nestedPaths(table: TableCells): Generator<string[], never> {
  const [reader, ahead] = [new RowReader(table), new RowReader(table)];
  const height = table.area.bottom - table.area.top + 1;
  const outlines = Array.from({ length: table.headerColumns }, () => new Outline());
  const branches: (Branch | undefined)[] = [];
  const entryAfter = (row: number, column: number): Entry | undefined => {
    let entry: Entry | undefined;
    for (let next = row + 1; !entry && next <= row + LOOK_AHEAD && next < height; next++)
      entry = entryAt(table, ahead.read(next), column, false);
    return entry;
  };

  for (let row = table.headerRows, followsGap = false, heading = -1; ; row++) {
    reader.read(row);
    let innermost = -1;
    for (let column = 0; column < outlines.length; column++) {
      const entry = entryAt(table, reader, column, followsGap);
      if (!entry) continue;
      if (branches[column]?.label !== entry.label || entry.depth > 0 || entry.isBare) {
        branches[column] = outlines[column]!.add(entry, entry.isBare ? entryAfter(row, column) : undefined);
        // A blank label repeats the one above it, until a column further left starts a new group.
        if (branches.length > column + 1) branches.length = column + 1;
      }
      innermost = column;
      heading = entry.isBare ? column : -1;
    }
    followsGap = innermost < 0 && isBlankFrom(reader, 0);
    // Rows with no label of their own belong to the heading above them.
    if (innermost < 0 && !followsGap) innermost = heading;
    const path: string[] = [];
    for (let column = 0; column <= innermost; column++) addBranch(path, branches[column]);
    yield path;
  }
}

/** Returns the function that gives the labels beside a body row, outermost first. Rows count the header rows. */
export function rowPathFinder(table: TableCells): PathFinder {
  if (table.headerColumns === 0) return () => [];
  if (!table.nestedLabels) return literalPaths(table);
  let [paths, nextRow, path] = [nestedPaths(table), table.headerRows, NO_LABELS];
  // Going down needs no memory. The paths are kept only for a caller who goes back to a row other than the first.
  let kept: string[][] | undefined;
  return (row) => {
    if (row < nextRow - 1 && !kept) {
      if (row > table.headerRows) kept = [];
      [paths, nextRow] = [nestedPaths(table), table.headerRows];
    }
    for (; nextRow <= row; nextRow++) {
      path = paths.next().value;
      kept?.push(path);
    }
    return (kept?.[row - table.headerRows] ?? path).slice();
  };
}
