import { type Area, CellKind, type CellStyle, holdsText, type Sheet, styleOf } from '@eparse/workbook/internal';
import type { CellType } from '../../cell-text/cell-type';
import { getGridTypes } from '../../cell-text/grid-types';
import { isNumbered, isRemark } from '../../cell-text/wording';
import { forEachCellOutside } from '../../table/cells-outside';
import { findTotalWord, TotalWord } from '../words/totals';

/** A filled cell outside the tables, as large as its merge. */
export interface LooseCell extends Area {
  cell: number;
  type: CellType;
  /** With its spaces and line breaks closed up. Empty for a number or a date. */
  text: string;
  style: CellStyle;
}

/** A caption may start so many columns left of its table, and a value may stand so far from its label. */
export const MAX_MARGIN = 2;
/** Spaces, and the lines that people type to rule a table. */
const INVISIBLE = /^\u200b*$|^[-_=─═—]{5,}$/;

export const isBeside = (label: LooseCell, value: LooseCell): boolean =>
  label.top === value.top && value.left - label.right <= MAX_MARGIN;

/** The cells outside some areas, without the copies of a text along its row and the figures that no text names. */
export function listLooseCells({ grid, merges }: Sheet, taken: Area[]): LooseCell[] {
  const { kinds } = grid;
  const types = getGridTypes(grid);
  const cells: LooseCell[] = [];
  // Merges are in the order of their top rows, as the cells are.
  let nextMerge = 0;
  forEachCellOutside(grid, taken, (cell, top, left) => {
    const text = holdsText(kinds[cell]!)
      ? types.pool.trimmedText(grid, cell).replace(/\s{2,}|[\n\r\t\u00a0]/g, ' ')
      : '';
    if (kinds[cell] === CellKind.Text && INVISIBLE.test(text)) return;
    while (nextMerge < merges.length && merges[nextMerge]!.top < top) nextMerge++;
    let index = nextMerge;
    while (merges[index]?.top === top && merges[index]!.left !== left) index++;
    const { bottom, right } = merges[index]?.top === top ? merges[index]! : { bottom: top, right: left };
    const loose = { top, left, bottom, right, cell, type: types.type(cell), text, style: styleOf(grid, cell) };
    const before = cells.at(-1)?.top === top ? cells.at(-1) : undefined;
    if (before && text !== '' && before.text === text && before.right + 1 === left) before.right++;
    else if (loose.type !== 'figure' || (before && isBeside(before, loose))) cells.push(loose);
  });
  return cells;
}

// Each text outside the tables goes to the table that it stands next to.

const MAX_GAP = 3;

/** A table that a text could belong to. */
interface Claim {
  table: Area;
  /** The tallest run of blank rows between the two. */
  gap: number;
}

interface Owner extends Claim {
  /** The row of the last text that it claimed, counted in the direction of the sweep. */
  reach: number;
}

type Direction = 1 | -1;

// `0 -` since the negative of row 0 is -0, which V8 does not hold as an integer.
const start = (area: Area, direction: Direction): number => (direction === 1 ? area.top : 0 - area.bottom);
const end = (area: Area, direction: Direction): number => (direction === 1 ? area.bottom : 0 - area.top);

function claimCell(cell: LooseCell, owners: Map<number, Owner>, direction: Direction): Claim | undefined {
  const first = start(cell, direction);
  for (let column = cell.left; column <= Math.max(cell.right, cell.left + MAX_MARGIN); column++) {
    const owner = owners.get(column);
    if (!owner || first <= end(owner.table, direction) || first - owner.reach - 1 > MAX_GAP) continue;
    owner.gap = Math.max(owner.gap, first - owner.reach - 1);
    owner.reach = Math.max(owner.reach, end(cell, direction));
    return { table: owner.table, gap: owner.gap };
  }
  return undefined;
}

/** Sweeps down the sheet (1) or up it (-1). Each table claims the texts that follow it closely in its columns. */
function claim(tables: Area[], cells: LooseCell[], direction: Direction): Map<Area, Claim | undefined> {
  const owners = new Map<number, Owner>();
  const claims = new Map<Area, Claim | undefined>();
  for (const area of [...tables, ...cells].sort((a, b) => start(a, direction) - start(b, direction))) {
    if ('cell' in area) claims.set(area, claimCell(area as LooseCell, owners, direction));
    else {
      const owner = { table: area, reach: end(area, direction), gap: 0 };
      for (let column = area.left; column <= area.right; column++) owners.set(column, owner);
    }
  }
  return claims;
}

/** A text between two tables goes to the nearer one. Midway, a remark or a stray `Total` goes up and any other text down. */
function chooseOwner({ text, style }: LooseCell, upper: Claim | undefined, lower: Claim | undefined): Area | undefined {
  if (!upper || !lower) return (upper ?? lower)?.table;
  const isTitle = style.bold || isNumbered(text);
  if (upper.gap === lower.gap)
    return (isRemark(text) || (upper.gap === 0 && findTotalWord(text) === TotalWord.Alone)) && !isTitle
      ? upper.table
      : lower.table;
  return upper.gap < lower.gap && !(isTitle && upper.gap > 0 && lower.gap <= 2) ? upper.table : lower.table;
}

/** The cells of each table, in reading order, and under `undefined` those of none. No cell goes to two tables. */
export function assignCells(tables: Area[], cells: LooseCell[]): Map<Area | undefined, LooseCell[]> {
  const fromAbove = claim(tables, cells, 1);
  const fromBelow = claim(tables, cells, -1);
  const assigned = new Map([...tables, undefined].map((table) => [table, [] as LooseCell[]]));
  const corners = new Set(tables.map(({ top, left }) => `${top} ${left}`));
  // The heading of a table may touch that of its neighbour.
  const headsTable = ({ bottom, left }: LooseCell): boolean => corners.has(`${bottom + 1} ${left}`);
  let owner: Area | undefined;
  cells.forEach((cell, index) => {
    const before = cells[index - 1];
    const isValue =
      before !== undefined &&
      isBeside(before, cell) &&
      (cell.text === '' || (cell.left === before.right + 1 && !headsTable(cell)));
    if (!isValue || !owner) owner = chooseOwner(cell, fromAbove.get(cell), fromBelow.get(cell));
    assigned.get(owner)!.push(cell);
  });
  return assigned;
}
