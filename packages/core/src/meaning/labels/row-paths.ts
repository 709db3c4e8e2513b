import { holdsText } from '@eparse/workbook/internal';
import type { RowsData } from '../../table/data';
import { RowRoleCode } from '../../table/roles';
import type { Body } from '../body';
import type { TableParts } from '../table-parts';
import { MAX_FOOT_ROWS } from '../weights';
import { measureIndent } from './indent';
import { labelAt, toStep } from './label';
import { findLabelHabits, type LabelHabits } from './label-groups';
import { LabelReader } from './label-reader';
import { PathWalker } from './path-walker';
import { PathWriter } from './path-writer';
import { RowHeaderFinder } from './row-header';

export type RowPaths = Pick<RowsData, 'steps' | 'paths' | 'headers'>;

function hasIndent({ grid, firsts, ends, left, length }: Body, width: number): boolean {
  for (let line = 0; line < length; line++)
    for (let cell = firsts[line]!; cell < ends[line]! && grid.columns[cell]! < left + width; cell++)
      if (measureIndent(grid, cell) > 0) return true;
  return false;
}

function isFilled(body: Body, column: number): boolean {
  for (let line = 0; line < body.length; line++) if (body.cellAt(line, column) < 0) return false;
  return true;
}

/** Whether no label is indented, and none is left blank for the one above. It decodes no text. */
function areLabelsPlain({ body, labelColumns }: TableParts, { groups }: LabelHabits): boolean {
  const width = labelColumns.at(-1)! + 1;
  const grouping = groups.filter(({ groupsRows }) => groupsRows).map(({ columns }) => columns[0]!);
  return !hasIndent(body, width) && grouping.every((column) => isFilled(body, column));
}

/** Whether no row lies under another, as in most long lists. Each path is then the row's own labels. */
function isFlat(table: TableParts, habits: LabelHabits): boolean {
  const { banners, rowLevels, rowSums = [], rowRoleCodes, headerRows } = table.cells;
  if (banners || rowLevels || habits.hasBoldHeadings || habits.hasNestedWording || habits.hasSecondRows) return false;
  if (rowSums.some(({ row, last }) => last > row)) return false;
  const hasRole = (code: number): boolean => rowRoleCodes?.includes(code, headerRows) === true;
  return ![RowRoleCode.Detail, RowRoleCode.Section, RowRoleCode.Header].some(hasRole) && areLabelsPlain(table, habits);
}

class FlatWalker {
  private readonly reader: LabelReader;

  constructor(
    private readonly table: TableParts,
    private readonly path: PathWriter,
  ) {
    this.reader = new LabelReader(table, table.labelColumns);
  }

  walk(row: number): void {
    const { body, labelColumns } = this.table;
    const { nestedLabels, rowRoleCodes } = this.table.cells;
    if (nestedLabels && rowRoleCodes?.[row] === RowRoleCode.Blank) return;
    const cells = this.reader.read(row);
    for (let index = 0; index < labelColumns.length; index++) {
      const column = labelColumns[index]!;
      const cell = cells[column]!;
      if (cell < 0 || (nestedLabels && column > 0 && cell === cells[column - 1])) continue;
      if (!holdsText(body.grid.kinds[cell]!)) this.path.addValue(row, cell);
      else this.path.addLabel(row, cell, nestedLabels ? toStep(labelAt(body, cell)) : labelAt(body, cell));
    }
  }
}

/** By row, the labels of an invoice's foot. They stand in a column of numbers, before the row's own. */
function findFootLabels({ body, cells, profile }: TableParts): Map<number, number> {
  const labels = new Map<number, number>();
  for (let line = Math.max(0, body.length - MAX_FOOT_ROWS); cells.nestedLabels && line < body.length; line++) {
    const [label = -1, ...values] = body.cells(line);
    if (values.length === 0 || !body.isWord(label) || body.column(label) < cells.headerColumns) continue;
    if (profile.figures[body.column(label)]! > 0 && values.every((cell) => body.typeOf(cell) === 'figure'))
      labels.set(body.row(line), label);
  }
  return labels;
}

function createWalker(table: TableParts, path: PathWriter): FlatWalker | PathWalker {
  const habits = table.cells.nestedLabels ? findLabelHabits(table) : undefined;
  return !habits || isFlat(table, habits) ? new FlatWalker(table, path) : new PathWalker(table, habits, path);
}

/** The labels beside each row of the body, and the one that names it. */
export function findRowPaths(table: TableParts): RowPaths {
  const { area, headerRows, banners } = table.cells;
  const height = area.bottom - area.top + 1;
  const paths = new Int32Array(height).fill(-1);
  const headers = paths.slice();
  const path = new PathWriter(table.body);
  if (table.labelColumns.length > 0 || banners) {
    const walker = createWalker(table, path);
    const finder = new RowHeaderFinder(table);
    const footLabels = findFootLabels(table);
    for (let row = headerRows; row < height; row++) {
      walker.walk(row);
      const footLabel = footLabels.get(row);
      if (footLabel !== undefined) path.addLabel(row, footLabel, toStep(labelAt(table.body, footLabel)));
      headers[row] = path.stepOf(row, finder.find(row));
      paths[row] = path.end();
    }
  }
  return { steps: path.steps.finish(), paths, headers };
}
