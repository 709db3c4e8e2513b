import { holdsText } from '@eparse/workbook/internal';
import { isSpaces } from '../../table/blank-text';
import type { RowsData } from '../../table/data';
import { RowRoleCode } from '../../table/roles';
import type { TableParts } from '../table-parts';
import { measureIndent } from './indent';
import { createLabelFinder, toStep } from './label';
import { findLabelHabits, type LabelHabits } from './label-groups';
import { LabelReader } from './label-reader';
import { PathWalker } from './path-walker';
import { PathWriter } from './path-writer';
import { createRowHeaderFinder } from './row-header';

export type RowPaths = Pick<RowsData, 'steps' | 'paths' | 'headers'>;

/** Writes the path of a row. It is called for each row of the body in turn. */
type PathStep = (row: number) => void;

/** Whether no label is indented, and none is left blank for the one above. It decodes no text. */
function areLabelsPlain({ body, labelColumns }: TableParts, { groups }: LabelHabits): boolean {
  const { grid, firsts, ends, left } = body;
  const lastColumn = left + labelColumns.at(-1)!;
  const isGrouping = new Uint8Array(body.width);
  for (const { columns, groupsRows } of groups) if (groupsRows) isGrouping[columns[0]!] = 1;
  let missing = body.length * groups.filter(({ groupsRows }) => groupsRows).length;
  for (let line = 0; line < body.length; line++)
    for (let cell = firsts[line]!; cell < ends[line]! && grid.columns[cell]! <= lastColumn; cell++) {
      if (measureIndent(grid, cell) > 0) return false;
      if (isGrouping[grid.columns[cell]! - left] && !(holdsText(grid.kinds[cell]!) && isSpaces(grid, cell))) missing--;
    }
  return missing === 0;
}

/** Whether no row lies under another, as in most long lists. Each path is then the row's own labels. */
function isFlat(table: TableParts, habits: LabelHabits): boolean {
  const { banners, rowLevels, rowSums = [], rowRoleCodes, headerRows } = table.cells;
  if (banners || rowLevels || habits.hasBoldHeadings || habits.hasNestedWording) return false;
  if (rowSums.some(({ row, last }) => last > row)) return false;
  const hasRole = (code: number): boolean => rowRoleCodes?.includes(code, headerRows) === true;
  return ![RowRoleCode.Detail, RowRoleCode.Section, RowRoleCode.Header].some(hasRole) && areLabelsPlain(table, habits);
}

function createFlatWalker(table: TableParts, path: PathWriter): PathStep {
  const { labelColumns } = table;
  const { grid, nestedLabels, rowRoleCodes } = table.cells;
  const reader = new LabelReader(table, labelColumns);
  const readLabel = createLabelFinder(grid);
  return (row) => {
    if (nestedLabels && rowRoleCodes?.[row] === RowRoleCode.Blank) return;
    const cells = reader.read(row);
    for (const column of labelColumns) {
      const cell = cells[column]!;
      if (cell < 0 || (nestedLabels && cell === cells[column - 1])) continue;
      if (!holdsText(grid.kinds[cell]!)) path.addValue(row, cell);
      else path.addLabel(row, cell, nestedLabels ? toStep(readLabel(cell)) : readLabel(cell));
    }
  };
}

function createWalker(table: TableParts, path: PathWriter): PathStep {
  const habits = table.cells.nestedLabels ? findLabelHabits(table) : undefined;
  if (!habits || isFlat(table, habits)) return createFlatWalker(table, path);
  const walker = new PathWalker(table, habits, path);
  return (row) => walker.walk(row);
}

/** The labels beside each row of the body, and the one that names it. */
export function findRowPaths(table: TableParts): RowPaths {
  const { area, headerRows, banners } = table.cells;
  const height = area.bottom - area.top + 1;
  const paths = new Int32Array(height).fill(-1);
  const headers = paths.slice();
  const path = new PathWriter(table.cells);
  if (table.labelColumns.length > 0 || banners) {
    const walk = createWalker(table, path);
    const findHeader = createRowHeaderFinder(table);
    for (let row = headerRows; row < height; row++) {
      walk(row);
      headers[row] = path.stepOf(row, findHeader(row));
      paths[row] = path.end();
    }
  }
  return { steps: path.steps.finish(), paths, headers };
}
