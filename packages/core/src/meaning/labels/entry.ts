// A row's label in one group of label columns, with all that tells its place in the outline.
import { type CellStyle, findCell, holdsText, styleOf, textOf } from '@eparse/workbook/internal';
import { endsInColon, isProse } from '../../cell-text/wording';
import type { RowSum, TableCells } from '../../table/data';
import { RowRoleCode } from '../../table/roles';
import type { TableParts } from '../table-parts';
import { isUnit } from '../words/units';
import { createTotalWordFinder, OF_WHICH, TotalWord } from '../words/totals';
import { measureIndent, SLIGHT_INDENT, SPACES_PER_LEVEL } from './indent';
import { createLabelFinder, findNumbering, toStep } from './label';
import type { LabelGroup, LabelHabits } from './label-groups';
import { createLevelFinder } from './outline-levels';
import { findSectionEnds } from './section-ends';

export interface Entry {
  row: number;
  /** The cell of the last step. A merged label has the same in all its rows. */
  cell: number;
  /** One for each filled column of the group. */
  steps: string[];
  /** The cell of each step. */
  cells: number[];
  /** In spaces. */
  depth: number;
  style: CellStyle;
  isSection: boolean;
  /** A sentence in a row of its own, which heads nothing. */
  isRemark: boolean;
  /** `Of which:` in a row of its own. */
  isOfWhich: boolean;
  /** A row with values that its bold type sets over the plain rows below. */
  isBoldHeading: boolean;
  isTotal: boolean;
  /** Whether the label says "Total" or "All". */
  saysTotal: boolean;
  /** Whether it says no more than that. */
  saysOnlyTotal: boolean;
  /** The rows that it sums up, where those are known. */
  sum: RowSum | undefined;
  /** `1.2.` for the label `1.2 Clinics`. */
  numbering: string | undefined;
  followsGap: boolean;
  /** Whether no label stands to its right. */
  isLast: boolean;
  /** Whether it is the second line of a label, whose first was taken for a section. */
  isSecondLine: boolean;
  /** For a section, the row of its total. */
  endRow: number | undefined;
}

/** An outline level is deeper than any indent. */
const DEPTH_PER_LEVEL = 1000;
const MAX_FULLY_MATCHED_LINES = 5000;
const MIN_REMARK_LENGTH = 100;

/** Excel puts a group's summary below it by default. The levels then do not say what a row lies under. */
function usableLevels({ rowLevels = [], area, headerRows, rowSums = [] }: TableCells): (row: number) => number {
  const findLevel = createLevelFinder(rowLevels);
  const level = (row: number): number => findLevel(area.top + row);
  const closesGroup = ({ row, last }: RowSum): boolean => last < row && level(last) > level(row);
  const opensGroup = ({ row, first }: RowSum): boolean => first > row && level(first) > level(row);
  const isBelow = rowSums.filter(closesGroup).length > rowSums.filter(opensGroup).length + 1;
  return isBelow || level(headerRows) > level(area.bottom - area.top) ? () => 0 : level;
}

export type EntryReader = (cells: Int32Array, row: number, group: LabelGroup, followsGap: boolean) => Entry | undefined;

/** Returns the function that gives a group's entry in a row with these cells, if it has one. */
export function createEntryReader(parts: TableParts, habits: LabelHabits): EntryReader {
  const table = parts.cells;
  const sectionEnds = findSectionEnds(parts);
  const { grid, rowRoleCodes } = table;
  const sums = new Map(table.rowSums?.map((sum) => [sum.row, sum]));
  const findLevel = usableLevels(table);
  const readLabel = createLabelFinder(grid);
  const findWord = createTotalWordFinder(grid);
  const isNested = sums.size > 0 || habits.hasBoldHeadings || rowRoleCodes !== undefined;
  // A long list has no need of the patterns, unless its sample does.
  const mayNest = habits.hasNestedWording || parts.body.length <= MAX_FULLY_MATCHED_LINES;
  const tallLabels = new Set(
    table.merges.filter(({ top, bottom }) => bottom > top).map(({ top, left }) => findCell(grid, top, left)),
  );
  const hasLabelAfter = (own: Int32Array, last: number, cell: number): boolean =>
    parts.labelColumns.some((column) => column > last && own[column] !== cell && readLabel(own[column]!) !== '');
  /** A label in lower case, between a section and a row that starts with a capital. */
  const isSecondLine = (row: number, cell: number, label: string): boolean => {
    if (rowRoleCodes?.[row - 1] !== RowRoleCode.Section || !/^\p{Ll}{2}/u.test(label) || isUnit(label, true))
      return false;
    const readBeside = (offset: number): string =>
      readLabel(findCell(grid, table.area.top + row + offset, grid.columns[cell]!));
    return /^\p{Lu}.* /u.test(readBeside(-1)) && !endsInColon(readBeside(-1)) && !/^\p{Ll}/u.test(readBeside(1));
  };

  return (own, row, { columns }, followsGap) => {
    const steps: string[] = [];
    const cells: number[] = [];
    let cell = -1;
    let depth = 0;
    for (const column of columns) {
      // A label that is merged over several columns stands in the first.
      const step = own[column] === own[column - 1] ? '' : toStep(readLabel(own[column]!));
      if (step === '') continue;
      steps.push(step);
      cells.push((cell = own[column]!));
      const indent = measureIndent(grid, cell);
      // In a label that is merged over several rows, a space or two, or those before each of its lines, only place it.
      const isPlaced =
        indent > 0 && tallLabels.has(cell) && (indent < SPACES_PER_LEVEL || textOf(grid, cell).includes('\n'));
      if (!isPlaced) depth = Math.max(depth, indent);
    }
    if (cell < 0) return undefined;
    const label = steps.at(-1)!;
    const isText = holdsText(grid.kinds[cell]!);
    const code = rowRoleCodes?.[row];
    const isSection = code === RowRoleCode.Section || code === RowRoleCode.Header;
    const isInnermost = columns.at(-1) === parts.labelColumns.at(-1);
    const isLast = isInnermost || !hasLabelAfter(own, columns.at(-1)!, cell);
    const startsOfWhich = isText && mayNest && OF_WHICH.test(label);
    const isDependent =
      habits.dependentLabels.size > 0 && isText && habits.dependentLabels.has(textOf(grid, cell).trim());
    const word = isNested && isText ? findWord(cell) : TotalWord.None;
    const saysTotal = word >= TotalWord.All;
    const style = styleOf(grid, cell);
    const sum = isLast ? sums.get(row) : undefined;
    return {
      row,
      cell,
      steps,
      cells,
      depth:
        depth +
        (startsOfWhich || isDependent ? SLIGHT_INDENT : 0) +
        (isInnermost ? DEPTH_PER_LEVEL * findLevel(row) : 0),
      style,
      isSection,
      isRemark: isSection && !style.bold && label.length >= MIN_REMARK_LENGTH && isProse(label),
      isOfWhich: isSection && startsOfWhich && !/\p{L}/u.test(label.replace(OF_WHICH, '')),
      isBoldHeading: habits.hasBoldHeadings && isInnermost && style.bold && !isSection && !saysTotal,
      isTotal: code === RowRoleCode.Total,
      saysTotal,
      saysOnlyTotal: word === TotalWord.Alone,
      sum,
      numbering: mayNest ? findNumbering(steps[0]!) : undefined,
      followsGap,
      isLast,
      isSecondLine: !isSection && !startsOfWhich && steps.length === 1 && isSecondLine(row, cell, label),
      endRow: isSection ? sectionEnds.get(row) : undefined,
    };
  };
}
