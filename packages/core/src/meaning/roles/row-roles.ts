// The roles that show in a row's own cells: blank, the header again, a section, a banner. Totals are found after these.
import { CellKind, forEachCell } from '@eparse/workbook';
import { isYear } from '../../cell-text/cell-type';
import { areEqualCells } from '../../cell-text/equal-cells';
import { withRows } from '../../table/areas';
import { RowRoleCode } from '../../table/roles';
import type { Body } from '../body';
import { countFilled, holdsNumbers } from '../column-profile';
import type { TableParts } from '../table-parts';
import { isUnit } from '../words/units';
import { SectionJudge } from './sections';

/** Neighbours in a column of amounts that differ by less than this are of one size. */
const MAX_AMOUNT_RATIO = 1.5;

export interface RowStructure {
  /** For each row, its `RowRoleCode`. */
  codes: Uint8Array;
  /** The sections that stand over the values, not beside them, and govern all rows down to the next one. */
  banners: number[];
}

const MAX_COMPARED_HEADER_ROWS = 6;
/** A line that people type to rule a table. */
const RULE = /^[-_=─═—]{4,}$/;

class RowClassifier {
  /** For each header row, its cell in each column, or -1. */
  private readonly header: number[][];
  private readonly labelColumns: number;
  private readonly sections: SectionJudge;
  private mergeEnds: Map<number, number> | undefined;

  constructor(private readonly table: TableParts) {
    const { cells, body } = table;
    const { area, grid } = cells;
    const rows = Math.min(cells.headerRows, MAX_COMPARED_HEADER_ROWS);
    const top = area.top + cells.headerRows - rows;
    this.header = [];
    for (let row = 0; row < rows; row++) this.header.push(new Array<number>(body.width).fill(-1));
    forEachCell(grid, withRows(area, top, top + rows - 1), (cell, row) => {
      if (body.isVisible(cell)) this.header[row - top]![body.column(cell)] = cell;
    });
    // A table without label columns can have sections in its first column all the same.
    this.labelColumns = cells.headerColumns || (body.width > 2 ? 1 : 0);
    this.sections = new SectionJudge(table, this.labelColumns);
  }

  /** For each column, whether a number in it can be neither a label nor the header again. */
  findFigureColumns(): boolean[] {
    const { grid, width } = this.table.body;
    const areFigures = new Array<boolean>(width).fill(true).fill(false, 0, this.labelColumns);
    for (const header of this.header)
      header.forEach((cell, column) => {
        if (cell >= 0 && grid.kinds[cell] === CellKind.Number && !isYear(grid.values[cell]!))
          areFigures[column] = false;
      });
    return areFigures;
  }

  classify(line: number): number | 'banner' {
    const { body } = this.table;
    const last = body.lastCell(line);
    if (last < 0) return RowRoleCode.Blank;
    const column = body.column(last);
    for (const header of this.header)
      if (header[column]! >= 0 && areEqualCells(body.grid, header[column]!, last) && this.repeats(header, line))
        return RowRoleCode.Header;
    if (column < this.labelColumns) return this.classifyLabelsAlone(line, last);
    const type = body.typeOf(last);
    if (type === 'figure' && body.grid.kinds[last] !== CellKind.Text) return RowRoleCode.Data;
    // Most rows that end in a text are records with a remark, which their first cells show.
    const second = Math.min(body.firsts[line]! + 1, last);
    if (body.grid.kinds[second] === CellKind.Number && body.typeOf(second) === 'figure') return RowRoleCode.Data;
    return this.classifyTexts(line);
  }

  /** Whether a line says what a header row says. Over numbers it may have a label of its own, such as a region's. */
  private repeats(header: number[], line: number): boolean {
    const { body, cells, numberColumns } = this.table;
    const own = body.cells(line);
    const isRepeated = (cell: number): boolean =>
      header[body.column(cell)]! >= 0 && areEqualCells(body.grid, header[body.column(cell)]!, cell);
    const repeated = own.filter(isRepeated);
    if (repeated.length < Math.min(2, body.width) || repeated.length < 0.6 * header.filter((cell) => cell >= 0).length)
      return false;
    const areNames = repeated.some((cell) => body.isWord(cell) || body.typeOf(cell) === 'period');
    if (repeated.length === own.length) return (areNames || cells.headerRows > 1) && this.isUnlikeRecords(own, line);
    return (
      areNames &&
      !repeated.every((cell) => this.isAmongAmounts(cell, line)) &&
      repeated.some((cell) => numberColumns.includes(body.column(cell))) &&
      own.every((cell) => body.column(cell) < cells.headerColumns || isRepeated(cell))
    );
  }

  /** A year is an amount if the number over it is of its size. */
  private isAmongAmounts(cell: number, line: number): boolean {
    const { body } = this.table;
    const other = body.cellAt(line > 0 ? line - 1 : Math.min(1, body.length - 1), body.column(cell));
    const ratio = other < 0 ? NaN : body.number(other) / body.number(cell);
    return ratio > 1 / MAX_AMOUNT_RATIO && ratio < MAX_AMOUNT_RATIO;
  }

  /** In a list of texts with no header, the first record is taken for one. Its like further down are records too. */
  private isUnlikeRecords(own: number[], line: number): boolean {
    const { body, profile } = this.table;
    const isOverOthers = (cell: number): boolean =>
      2 * profile.words[body.column(cell)]! <= countFilled(profile, body.column(cell));
    if (own.some((cell) => body.style(cell).bold || isOverOthers(cell))) return true;
    const isFoundInRecords = (cell: number): boolean =>
      body.sample.some((other) => {
        const like = body.cellAt(other, body.column(cell));
        const first = body.cells(other);
        const isSameRow =
          first.length === own.length && first.every((one, at) => areEqualCells(body.grid, one, own[at]!));
        return like >= 0 && !isSameRow && areEqualCells(body.grid, like, cell);
      });
    return own.length > 1 && line > 0 && line < body.length - 1 && !own.some(isFoundInRecords);
  }

  /** A row with no figure may be a ruled line, a banner, a row of units, or new names for the columns. */
  private classifyTexts(line: number): number | 'banner' {
    const { body, cells, profile, numberColumns } = this.table;
    if (numberColumns.length === 0) return this.isRule(line) ? RowRoleCode.Blank : RowRoleCode.Data;
    for (let cell = body.firsts[line]!; cell < body.ends[line]!; cell++)
      if (body.grid.kinds[cell] === CellKind.Number && body.typeOf(cell) === 'figure') return RowRoleCode.Data;
    if (this.isRule(line)) return RowRoleCode.Blank;
    const own = body.cells(line);
    const first = own[0]!;
    const values = own.filter((cell) => body.column(cell) >= this.labelColumns);
    const hasLabel = values.length < own.length;
    const overNumbers = values.filter((cell) => holdsNumbers(profile, body.column(cell)));
    const isLast = line === body.length - 1;
    // Some exports write a merged text into each of its cells.
    const isOneText = own.every((cell) => areEqualCells(body.grid, cell, first));
    if (isOneText && !isLast && this.isName(first) && (overNumbers.length > 0 || this.isMergedOverValues(line, first)))
      return 'banner';
    if (overNumbers.length === 0 || isLast) return RowRoleCode.Data;
    if (overNumbers.every((cell) => body.typeOf(cell) !== 'mark' && isUnit(body.content(cell), true)) && !hasLabel)
      return RowRoleCode.Header;
    const areNames =
      overNumbers.length >= Math.max(2, numberColumns.length / 2) &&
      (overNumbers.every((cell) => body.isWord(cell)) || this.areYearsInTurn(overNumbers)) &&
      !areEqualCells(body.grid, overNumbers[0]!, overNumbers[1]!);
    const isSetOff = (!hasLabel && cells.headerColumns > 0) || body.style(overNumbers[0]!).bold;
    return areNames && isSetOff ? RowRoleCode.Header : RowRoleCode.Data;
  }

  private isRule(line: number): boolean {
    const { body } = this.table;
    const isRuled = (cell: number): boolean => body.typeOf(cell) !== 'figure' && RULE.test(body.content(cell));
    const first = body.firstCell(line);
    const { kinds, texts, values } = body.grid;
    const startsWithLetter =
      kinds[first] === CellKind.Text &&
      (texts.bytes[texts.offsets[values[first]!]!]! | 32) >= 97 &&
      texts.bytes[texts.offsets[values[first]!]!]! < 127;
    return kinds[first] === CellKind.Text && !startsWithLetter && body.cells(line).every(isRuled);
  }

  /** A word, or a year that is set off as a heading. */
  private isName(cell: number): boolean {
    const { body } = this.table;
    const { bold, align } = body.style(cell);
    if (body.isWord(cell)) return true;
    if (body.typeOf(cell) === 'period')
      return body.grid.kinds[cell] !== CellKind.Number || (bold && align !== 'general' && align !== 'right');
    return body.grid.kinds[cell] === CellKind.Text && isUnit(body.content(cell));
  }

  private areYearsInTurn(cells: number[]): boolean {
    const years = cells.map((cell) => this.table.body.number(cell));
    return cells.length > 2 && years.every((year, index) => year >= 1900 && year === years[0]! + index);
  }

  private isMergedOverValues(line: number, cell: number): boolean {
    const { body, cells, numberColumns } = this.table;
    const { area, merges } = cells;
    const key = (row: number, column: number): number => row * body.width + column;
    this.mergeEnds ??= new Map(
      merges.map(({ top, left, right }) => [key(top - area.top, left - area.left), right - area.left]),
    );
    const end = this.mergeEnds.get(key(body.row(line), body.column(cell))) ?? -1;
    return end >= (numberColumns[0] ?? this.labelColumns);
  }

  /** A label with no values may be a section, or a row whose values are missing. */
  private classifyLabelsAlone(line: number, cell: number): number | 'banner' {
    const { body, cells, numberColumns } = this.table;
    if (this.isRule(line)) return RowRoleCode.Blank;
    if (cells.headerColumns === 0 && !body.isWord(cell)) return RowRoleCode.Data;
    let nextLine = line + 1;
    while (nextLine < body.length && body.lastCell(nextLine) < 0) nextLine++;
    if (nextLine === body.length) return RowRoleCode.Data;
    const style = body.style(cell);
    const isAlone = cell === body.firstCell(line);
    const isMerged = isAlone && this.isMergedOverValues(line, cell);
    const isCentred = style.align === 'across' || (isMerged && style.align === 'center');
    const isSection = isMerged || isCentred || this.sections.opensSection(line, cell, nextLine);
    if (line === 0) this.sections.startsWithSection = isSection;
    if (isCentred && numberColumns.length > 0) return 'banner';
    return isSection ? RowRoleCode.Section : RowRoleCode.Data;
  }
}

/** Marks the rows with a figure in one of these columns as data, which nearly all are. Returns the other lines. */
function markPlainData(
  { grid, firsts, ends, gridRows, top, left }: Body,
  isFigureColumn: boolean[],
  codes: Uint8Array,
): number[] {
  const { columns, kinds, values } = grid;
  const numberKind = CellKind.Number;
  const dataCode = RowRoleCode.Data;
  const others: number[] = [];
  for (let line = 0; line < gridRows.length; line++) {
    const end = ends[line]!;
    let cell = firsts[line]!;
    while (
      cell < end &&
      !(kinds[cell] === numberKind && isFigureColumn[columns[cell]! - left] && !isYear(values[cell]!))
    )
      cell++;
    if (cell < end) codes[gridRows[line]! - top] = dataCode;
    else others.push(line);
  }
  return others;
}

export function findRowStructure(table: TableParts): RowStructure {
  const { cells, body } = table;
  const codes = new Uint8Array(cells.area.bottom - cells.area.top + 1);
  codes.fill(RowRoleCode.Blank).fill(RowRoleCode.Header, 0, cells.headerRows);
  const banners: number[] = [];
  const classifier = new RowClassifier(table);
  for (const line of markPlainData(body, classifier.findFigureColumns(), codes)) {
    const code = classifier.classify(line);
    if (code === 'banner') banners.push(body.row(line));
    codes[body.row(line)] = code === 'banner' ? RowRoleCode.Section : code;
  }
  return { codes, banners };
}
