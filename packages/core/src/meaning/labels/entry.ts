// A row's label in one group of label columns, with all that tells its place in the outline.
import { type CellStyle, holdsText, styleOf, textOf } from '@eparse/workbook';
import { isProse } from '../../cell-text/wording';
import type { RowSum, TableCells } from '../../table/data';
import { RowRoleCode } from '../../table/roles';
import type { RowReader } from '../../table/row-reader';
import { createTotalWordFinder, OF_WHICH, TotalWord } from '../words/totals';
import { measureIndent } from './indent';
import { createLabelFinder, toStep } from './label';
import type { LabelGroup, LabelHabits } from './label-groups';
import { createLevelFinder } from './outline-levels';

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
}

/** An outline level is deeper than any indent. */
const DEPTH_PER_LEVEL = 1000;
const MIN_REMARK_LENGTH = 100;
const NUMBERING = /^((?:\d{1,2}|[A-Z]|[IVX]{1,4})(?:\.\d{1,2})*)(?:\.?$|[.)]? +\p{L}{3}|\.\p{L}{3})/u;

/** Excel puts a group's summary below it by default. The levels then do not say what a row lies under. */
function usableLevels({ rowLevels = [], area, headerRows, rowSums = [] }: TableCells): (row: number) => number {
  const findLevel = createLevelFinder(rowLevels);
  const level = (row: number): number => findLevel(area.top + row);
  const closesGroup = ({ row, last }: RowSum): boolean => last < row && level(last) > level(row);
  const opensGroup = ({ row, first }: RowSum): boolean => first > row && level(first) > level(row);
  const isBelow = rowSums.filter(closesGroup).length > rowSums.filter(opensGroup).length + 1;
  return isBelow || level(headerRows) > level(area.bottom - area.top) ? () => 0 : level;
}

export type EntryReader = (reader: RowReader, row: number, group: LabelGroup, followsGap: boolean) => Entry | undefined;

/** Returns the function that gives a group's entry in the row that `reader` is at, if it has one. */
export function createEntryReader(table: TableCells, habits: LabelHabits): EntryReader {
  const { grid, rowRoleCodes } = table;
  const sums = new Map(table.rowSums?.map((sum) => [sum.row, sum]));
  const findLevel = usableLevels(table);
  const readLabel = createLabelFinder(grid);
  const findWord = createTotalWordFinder(grid);
  const isNested = sums.size > 0 || habits.hasBoldHeadings || rowRoleCodes !== undefined;
  const tallLabels = new Set(
    table.merges.filter(({ top, bottom }) => bottom > top).map(({ top, left }) => `${top} ${left}`),
  );

  return (reader, row, { first, last }, followsGap) => {
    const steps: string[] = [];
    const cells: number[] = [];
    let cell = -1;
    let depth = 0;
    for (let column = first; column <= last; column++) {
      const step = reader.cells[column] === cell ? '' : toStep(readLabel(reader.cells[column]!));
      if (step === '') continue;
      steps.push(step);
      cells.push((cell = reader.cells[column]!));
      // The spaces in a label that is merged over several rows only place it.
      const isTall = tallLabels.size > 0 && tallLabels.has(`${table.area.top + row} ${table.area.left + column}`);
      depth = Math.max(depth, isTall ? 0 : measureIndent(grid, cell));
    }
    if (cell < 0) return undefined;
    const label = steps.at(-1)!;
    const isText = holdsText(grid.kinds[cell]!);
    const code = rowRoleCodes?.[row];
    const isSection = code === RowRoleCode.Section || code === RowRoleCode.Header;
    const isInnermost = last === table.headerColumns - 1;
    const startsOfWhich = isText && OF_WHICH.test(label);
    const isDependent =
      habits.dependentLabels.size > 0 && isText && habits.dependentLabels.has(textOf(grid, cell).trim());
    const word = isNested && isText ? findWord(cell) : TotalWord.None;
    const saysTotal = word >= TotalWord.All;
    const style = styleOf(grid, cell);
    const sum = isInnermost ? sums.get(row) : undefined;
    return {
      row,
      cell,
      steps,
      cells,
      depth: depth + Number(startsOfWhich || isDependent) + (isInnermost ? DEPTH_PER_LEVEL * findLevel(row) : 0),
      style,
      isSection,
      isRemark: isSection && !style.bold && label.length >= MIN_REMARK_LENGTH && isProse(label),
      isOfWhich: isSection && startsOfWhich && !/\p{L}/u.test(label.replace(OF_WHICH, '')),
      isBoldHeading: habits.hasBoldHeadings && isInnermost && style.bold && !isSection && !saysTotal,
      isTotal: code === RowRoleCode.Total,
      saysTotal,
      saysOnlyTotal: word === TotalWord.Alone,
      sum,
      numbering: NUMBERING.exec(steps[0]!)?.[1]!.concat('.'),
      followsGap,
    };
  };
}
