// Each text outside the tables goes to the table that it stands next to, as its title or as a note.
import { type Area, forEachCell, lineFrom, type Position } from '@eparse/workbook';
import type { FoundTable } from '../../detector';
import type { Ink } from '../cells/ink';
import { type Cell, isFigure, readCell } from '../cells/row';
import { isNumbered, isRemark } from '../cells/wording';
import { chooseTitle } from './title';

const TALLEST_GAP = 3;
/** A caption may start so many columns left of its table, and a value may stand so far from its label. */
const WIDEST_MARGIN = 2;

/** A table that a text could belong to. */
interface Claim {
  table: FoundTable;
  /** The tallest run of blank rows between the two. */
  gap: number;
}

function markTaken({ grid }: Ink, area: Area, isTaken: Uint8Array): void {
  const { bounds, starts } = grid;
  if (bounds && area.left <= bounds.left && area.right >= bounds.right)
    isTaken.fill(1, starts[lineFrom(grid, area.top)], starts[lineFrom(grid, area.bottom + 1)]);
  else forEachCell(grid, area, (cell) => (isTaken[cell] = 1));
}

/** The cells outside the tables, without the copies of a text along its row and the figures that no text names. */
function looseCells(ink: Ink, tables: FoundTable[]): Cell[] {
  const { rows, starts, columns } = ink.grid;
  const isTaken = new Uint8Array(columns.length);
  for (const { area } of tables) markTaken(ink, area, isTaken);
  const cells: Cell[] = [];
  for (let id = isTaken.indexOf(0), line = 0; id >= 0; id = isTaken.indexOf(0, id + 1)) {
    while (starts[line + 1]! <= id) line++;
    const cell = readCell(ink, id, rows[line]!);
    const before = cells.at(-1)?.top === cell.top ? cells.at(-1) : undefined;
    if (before && cell.text !== '' && before.text === cell.text && before.right + 1 === cell.left) before.right++;
    else if (!isFigure(cell) || (before && isBeside(before, cell))) cells.push(cell);
  }
  return cells;
}

const isBeside = (label: Cell, value: Cell): boolean =>
  label.top === value.top && value.left - label.right <= WIDEST_MARGIN;

/** Sweeps down the sheet (1) or up it (-1). Each table claims the texts that follow it closely in its columns. */
function claim(tables: FoundTable[], cells: Cell[], direction: 1 | -1): Map<Cell, Claim> {
  const start = (area: Area): number => (direction === 1 ? area.top : -area.bottom);
  const end = (area: Area): number => (direction === 1 ? area.bottom : -area.top);
  const items = [...tables, ...cells.map((cell) => ({ area: cell, cell }))];
  const owners = new Map<number, Claim & { reach: number }>();
  const claims = new Map<Cell, Claim>();
  for (const item of items.sort((a, b) => start(a.area) - start(b.area))) {
    const { area } = item;
    if (!('cell' in item)) {
      const owner = { table: item, reach: end(area), gap: 0 };
      for (let column = area.left; column <= area.right; column++) owners.set(column, owner);
      continue;
    }
    for (let column = area.left; column <= Math.max(area.right, area.left + WIDEST_MARGIN); column++) {
      const owner = owners.get(column);
      if (!owner || start(area) <= end(owner.table.area) || start(area) - owner.reach - 1 > TALLEST_GAP) continue;
      owner.gap = Math.max(owner.gap, start(area) - owner.reach - 1);
      owner.reach = Math.max(owner.reach, end(area));
      claims.set(item.cell, { table: owner.table, gap: owner.gap });
      break;
    }
  }
  return claims;
}

/** A text between two tables goes to the nearer one. Midway, a remark goes up and any other text down. */
function ownerOf({ text, style }: Cell, upper: Claim | undefined, lower: Claim | undefined): FoundTable | undefined {
  if (!upper || !lower) return (upper ?? lower)?.table;
  const isTitle = style.bold || isNumbered(text);
  if (upper.gap === lower.gap) return isRemark(text) && !isTitle ? upper.table : lower.table;
  return upper.gap < lower.gap && !(isTitle && upper.gap > 0 && lower.gap <= 2) ? upper.table : lower.table;
}

const positionOf = ({ top, left }: Cell): Position => ({ row: top, column: left });

/** Gives the tables their titles and notes. No cell goes to two tables. */
export function withCaptions(ink: Ink, tables: FoundTable[]): FoundTable[] {
  const cells = tables.length > 0 ? looseCells(ink, tables) : [];
  if (cells.length === 0) return tables;
  const [fromAbove, fromBelow] = [claim(tables, cells, 1), claim(tables, cells, -1)];
  const captions = new Map(tables.map((table) => [table, [] as Cell[]]));
  let owner: FoundTable | undefined;
  cells.forEach((cell, index) => {
    const isValue =
      index > 0 && isBeside(cells[index - 1]!, cell) && (cell.text === '' || cell.left === cells[index - 1]!.right + 1);
    if (!isValue || !owner) owner = ownerOf(cell, fromAbove.get(cell), fromBelow.get(cell));
    if (owner) captions.get(owner)!.push(cell);
  });
  return tables.map((table) => {
    const own = captions.get(table)!;
    const title = chooseTitle(
      own.filter(({ top }) => top < table.area.top),
      tables.length > 1,
    );
    return { ...table, title: title && positionOf(title), notes: own.filter((cell) => cell !== title).map(positionOf) };
  });
}
