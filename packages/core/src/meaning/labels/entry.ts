// A row's label in one group of label columns, with all that tells its place in the outline.
import { type CellStyle, findCell, holdsText, textOf } from '@eparse/workbook/internal';
import { endsInColon, isProse } from '../../cell-text/wording';
import { RowRoleCode } from '../../table/roles';
import type { RowSum, TableCells, TableParts } from '../table-parts';
import { createTotalWordFinder, OF_WHICH, TotalWord } from '../words/totals';
import { isUnit } from '../words/units';
import { createLevelFinder, measureIndent, SLIGHT_INDENT, SPACES_PER_LEVEL } from './indent';
import { findNumbering, labelAt, toStep } from './label';
import type { LabelGroup, LabelHabits } from './label-groups';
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
const SENTENCE = /^\p{Lu}\S*(?: \p{Ll}\S*){3}.*\p{L}{4}\.$/u;

type LevelOfRow = (row: number) => number;

/** Excel puts a group's summary below it by default. The levels then do not say what a row lies under. */
function usableLevels({ rowLevels, area, headerRows, rowSums = [] }: TableCells): LevelOfRow | undefined {
  if (!rowLevels) return undefined;
  const findLevel = createLevelFinder(rowLevels);
  const level: LevelOfRow = (row) => findLevel(area.top + row);
  const closesGroup = ({ row, last }: RowSum): boolean => last < row && level(last) > level(row);
  const opensGroup = ({ row, first }: RowSum): boolean => first > row && level(first) > level(row);
  const isBelow = rowSums.filter(closesGroup).length > rowSums.filter(opensGroup).length + 1;
  return isBelow || level(headerRows) > level(area.bottom - area.top) ? undefined : level;
}

export class EntryReader {
  private readonly sectionEnds: Map<number, number>;
  private readonly sums = new Map<number, RowSum>();
  private readonly levelOf: LevelOfRow | undefined;
  private readonly findWord: (cell: number) => TotalWord;
  private readonly isNested: boolean;
  private readonly mayNest: boolean;
  private readonly lastLabelColumn: number;
  private tallLabels: Set<number> | undefined = undefined;

  constructor(
    private readonly table: TableParts,
    private readonly habits: LabelHabits,
  ) {
    const { cells } = table;
    this.sectionEnds = findSectionEnds(table);
    for (const sum of cells.rowSums ?? []) this.sums.set(sum.row, sum);
    this.levelOf = usableLevels(cells);
    this.findWord = createTotalWordFinder(cells.grid);
    this.isNested = this.sums.size > 0 || habits.hasBoldHeadings || cells.rowRoleCodes !== undefined;
    // A long list has no need of the patterns, unless its sample does.
    this.mayNest = habits.hasNestedWording || table.body.length <= MAX_FULLY_MATCHED_LINES;
    this.lastLabelColumn = table.labelColumns.at(-1) ?? -1;
  }

  /** A group's entry in a row whose label columns have the cells `own`, if it has one. */
  read(own: Int32Array, row: number, { columns }: LabelGroup, followsGap: boolean): Entry | undefined {
    const steps: string[] = [];
    const cells: number[] = [];
    for (let index = 0; index < columns.length; index++) {
      const column = columns[index]!;
      // A label that is merged over several columns stands in the first.
      const step = column > 0 && own[column] === own[column - 1] ? '' : toStep(labelAt(this.table.body, own[column]!));
      if (step === '') continue;
      steps.push(step);
      cells.push(own[column]!);
    }
    if (cells.length === 0) return undefined;
    const lastColumn = columns[columns.length - 1]!;
    const isInnermost = lastColumn === this.lastLabelColumn;
    const isLast = isInnermost || !this.hasLabelAfter(own, lastColumn, cells[cells.length - 1]!);
    return this.describe({ row, steps, cells, followsGap, isLast }, isInnermost);
  }

  private describe(
    place: Pick<Entry, 'row' | 'steps' | 'cells' | 'followsGap' | 'isLast'>,
    isInnermost: boolean,
  ): Entry {
    const { row, steps, cells, followsGap, isLast } = place;
    const { habits, levelOf } = this;
    const { body } = this.table;
    const cell = cells[cells.length - 1]!;
    const label = steps[steps.length - 1]!;
    const isText = holdsText(body.grid.kinds[cell]!);
    const code = this.table.cells.rowRoleCodes?.[row] ?? RowRoleCode.Data;
    const isSection = code === RowRoleCode.Section || code === RowRoleCode.Header;
    const startsOfWhich = isText && this.mayNest && OF_WHICH.test(label);
    const isDependent = isText && habits.dependentLabels.size > 0 && habits.dependentLabels.has(body.content(cell));
    const word = this.isNested && isText ? this.findWord(cell) : TotalWord.None;
    const saysTotal = word >= TotalWord.All;
    const style = body.style(cell);
    const level = levelOf && isInnermost ? levelOf(row) : 0;
    return {
      row,
      cell,
      steps,
      cells,
      depth: this.measureDepth(cells) + (startsOfWhich || isDependent ? SLIGHT_INDENT : 0) + DEPTH_PER_LEVEL * level,
      style,
      isSection,
      isRemark: isSection && !style.bold && (label.length >= MIN_REMARK_LENGTH ? isProse(label) : SENTENCE.test(label)),
      isOfWhich: isSection && startsOfWhich && !/\p{L}/u.test(label.replace(OF_WHICH, '')),
      isBoldHeading: style.bold && habits.hasBoldHeadings && isInnermost && !isSection && !saysTotal,
      isTotal: code === RowRoleCode.Total,
      saysTotal,
      saysOnlyTotal: word === TotalWord.Alone,
      sum: isLast ? this.sums.get(row) : undefined,
      numbering: this.mayNest ? findNumbering(steps[0]!) : undefined,
      followsGap,
      isLast,
      isSecondLine: !isSection && !startsOfWhich && steps.length === 1 && this.isSecondLine(row, cell, label),
      endRow: this.sectionEnds.get(row),
    };
  }

  private measureDepth(cells: number[]): number {
    let depth = 0;
    for (let index = 0; index < cells.length; index++) {
      const indent = measureIndent(this.table.body.grid, cells[index]!);
      if (indent > depth && !this.isOnlyPlaced(cells[index]!, indent)) depth = indent;
    }
    return depth;
  }

  /** In a label that is merged over several rows, a space or two, or those before each of its lines, only place it. */
  private isOnlyPlaced(cell: number, indent: number): boolean {
    const { grid, merges } = this.table.cells;
    this.tallLabels ??= new Set(
      merges.filter(({ top, bottom }) => bottom > top).map(({ top, left }) => findCell(grid, top, left)),
    );
    return this.tallLabels.has(cell) && (indent < SPACES_PER_LEVEL || textOf(grid, cell).includes('\n'));
  }

  private hasLabelAfter(own: Int32Array, last: number, cell: number): boolean {
    const { body, labelColumns } = this.table;
    return labelColumns.some((column) => column > last && own[column] !== cell && labelAt(body, own[column]!) !== '');
  }

  /** A label after a section that breaks off, or one in lower case between a section and a row that starts with a capital. */
  private isSecondLine(row: number, cell: number, label: string): boolean {
    const { body, cells } = this.table;
    if (row === 0 || cells.rowRoleCodes?.[row - 1] !== RowRoleCode.Section) return false;
    const above = labelAt(body, findCell(body.grid, body.top + row - 1, body.grid.columns[cell]!));
    if (/\p{Ll}(?:,| (?:and|und|et|y|&))$/u.test(above)) return true;
    if (!/^\p{Ll}{2}/u.test(label) || isUnit(label, true)) return false;
    const below = labelAt(body, findCell(body.grid, body.top + row + 1, body.grid.columns[cell]!));
    return /^\p{Lu}.* /u.test(above) && !endsInColon(above) && !/^\p{Ll}/u.test(below);
  }
}
