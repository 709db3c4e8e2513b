// What a table's cells mean: which are labels, which rows and columns are totals, and what unit the values have.
import type { LevelSpan } from '@eparse/workbook';
import { type ColumnRole, ROW_ROLES, type RowRole, RowRoleCode } from '../table/roles';
import { Body } from './body';
import { countFilled, profileColumns } from './column-profile';
import { findSharedPath, type SharedPath } from './labels/ambiguity';
import { findFillerRows, findUnitBanners, takeBanners } from './labels/banners';
import { findColumnPaths, listLastHeaders, readHeader } from './labels/column-paths';
import { tellColumnsApart } from './labels/companion-columns';
import { countLabelColumns, findLaterLabelColumns } from './labels/label-columns';
import { findReferenceColumns } from './labels/references';
import { findRowPaths, type RowPaths } from './labels/row-paths';
import { findRowStructure } from './roles/row-roles';
import { collectParts, type TableCells, type TableParts } from './table-parts';
import type { Evidence } from './totals/evidence';
import type { WrongTotal } from './totals/mismatch';
import { findTotalColumns } from './totals/total-columns';
import { findTotalRows, type SheetHints } from './totals/total-rows';
import { type CaptionTexts, findUnits, type Units } from './units';

/** A table's cells, with the number of label columns only where the user or the detector fixes it. */
export type UnlabelledCells = Omit<TableCells, 'headerColumns'> & { headerColumns?: number };

export interface Context extends SheetHints {
  captions: CaptionTexts;
  /** Roles by the table's row. They come before the roles that are found. */
  givenRoles?: ReadonlyMap<number, RowRole>;
  givenColumns?: ReadonlyMap<number, ColumnRole>;
}

export interface Meaning {
  /** With the label columns, the rows' roles, and all else that the rows' paths follow from. */
  cells: TableCells;
  labelColumns: number[];
  columnPaths: string[][];
  rowPaths: RowPaths;
  /** Why a row is a total or a detail, and a column a total. */
  rowVerdicts: Map<number, Evidence>;
  totalColumns: Map<number, Evidence>;
  givenRows: number[];
  blankColumns: Set<number>;
  units: Units;
  wrongTotals: WrongTotal[];
  possibleTotals: number[];
  sharedPath: SharedPath | undefined;
}

/** Sets the count of leading label columns as a rule's column roles have it, and returns the later ones. */
function withGivenLabels(cells: TableCells, later: number[], given: ReadonlyMap<number, ColumnRole>): number[] {
  const labels = new Set([...Array(cells.headerColumns).keys(), ...later]);
  for (const [column, role] of given) {
    if (role === 'label') labels.add(column);
    else labels.delete(column);
  }
  cells.headerColumns = 0;
  while (labels.delete(cells.headerColumns)) cells.headerColumns++;
  return [...labels].sort((a, b) => a - b);
}

function withLabelColumns(
  table: UnlabelledCells,
  fillerRows: number[],
  given: ReadonlyMap<number, ColumnRole>,
): { parts: TableParts; header: string[][] } {
  // Every field is there from the start, so that all tables have one hidden class in V8.
  const cells: TableCells = {
    grid: table.grid,
    area: table.area,
    merges: table.merges,
    nestedLabels: table.nestedLabels,
    headerRows: table.headerRows,
    headerColumns: table.headerColumns ?? 0,
    headerColumnsFound: table.headerColumns === undefined,
    rowRoleCodes: undefined,
    rowSums: undefined,
    rowLevels: undefined,
    banners: undefined,
  };
  const body = new Body(cells);
  const profile = profileColumns(body);
  const header = readHeader(cells, body);
  for (const row of fillerRows) header[row]?.fill('');
  const lastHeaders = listLastHeaders(header, body.width);
  const leading =
    cells.headerColumnsFound || cells.nestedLabels ? countLabelColumns(cells, body, profile, lastHeaders) : -1;
  if (cells.headerColumnsFound) cells.headerColumns = leading;
  // A rule or a command that repeats the count that was found must not lose the later label columns.
  const later = cells.headerColumns === leading ? findLaterLabelColumns(cells, body, profile, lastHeaders) : [];
  const laterLabels = given.size > 0 ? withGivenLabels(cells, later, given) : later;
  const references = (
    cells.nestedLabels && cells.headerColumns === leading ? findReferenceColumns(body, profile, header, leading) : []
  ).filter((column) => !given.has(column));
  return { parts: collectParts(cells, body, profile, lastHeaders, laterLabels, references), header };
}

/** The columns with nothing but spaces under their headers. Only those that are blank in the sample are read through. */
function findBlankColumns({ body, profile }: TableParts): Set<number> {
  const blank = new Set<number>();
  for (let column = 0; column < body.width; column++) if (countFilled(profile, column) === 0) blank.add(column);
  if (blank.size === 0 || body.sample.length === body.length) return blank;
  const isBlank = new Uint8Array(body.width);
  for (const column of blank) isBlank[column] = 1;
  const { firsts, ends, left, grid } = body;
  for (let line = 0; line < body.length; line++)
    for (let cell = firsts[line]!, end = ends[line]!; cell < end; cell++)
      if (isBlank[grid.columns[cell]! - left] && body.isVisible(cell)) blank.delete(body.column(cell));
  return blank;
}

const meetsTable = ({ first, last }: LevelSpan, { area }: TableCells): boolean =>
  first <= area.bottom && last >= area.top;

export function interpretTable(table: UnlabelledCells, context: Context): Meaning {
  const fillerRows = table.nestedLabels ? findFillerRows(table) : [];
  const { parts, header } = withLabelColumns(table, fillerRows, context.givenColumns ?? new Map());
  const { cells } = parts;
  const { codes, banners } = findRowStructure(parts);
  for (const row of fillerRows) if (row >= cells.headerRows) codes[row] = RowRoleCode.Blank;
  for (const row of findUnitBanners(parts, header, fillerRows)) {
    if (codes[row] !== RowRoleCode.Section) banners.push(row);
    codes[row] = RowRoleCode.Section;
  }
  const given = new Map(Array.from(context.givenRoles ?? [], ([row, role]) => [row, ROW_ROLES.indexOf(role)]));
  // A given total still takes part in the search, so that the totals above it are found.
  for (const [row, code] of given) codes[row] = code === RowRoleCode.Total ? RowRoleCode.Data : code;
  const totals = findTotalRows(parts, codes, context);
  for (const [row, { relation }] of totals.verdicts)
    codes[row] = relation === 'part' ? RowRoleCode.Detail : RowRoleCode.Total;
  for (const [row, code] of given) codes[row] = code;

  const hasOtherRoles = ROW_ROLES.some((role, code) => role !== 'data' && codes.includes(code, cells.headerRows));
  if (hasOtherRoles) cells.rowRoleCodes = codes;
  const sums = [...totals.verdicts].flatMap(([row, { span }]) =>
    span && codes[row] === RowRoleCode.Total ? { row, ...span } : [],
  );
  if (sums.length > 0) cells.rowSums = sums;
  const levels = context.rowLevels?.filter((span) => meetsTable(span, cells));
  if (levels?.length) cells.rowLevels = levels;
  // With no label column to hold them, all sections govern their rows as banners do.
  const governing = cells.headerColumns === 0 && hasOtherRoles ? [...codes.keys()] : banners;
  const bannerRows = governing.filter((row) => codes[row] === RowRoleCode.Section);
  const taken = cells.nestedLabels ? takeBanners(parts, bannerRows, header) : [];
  if (taken.length > 0) cells.banners = taken;

  const columnPaths = findColumnPaths(parts, header);
  if (cells.nestedLabels) tellColumnsApart(parts, columnPaths, context.captions);
  const rowPaths = findRowPaths(parts);
  return {
    cells,
    labelColumns: parts.labelColumns.concat(parts.referenceColumns),
    columnPaths,
    rowPaths,
    rowVerdicts: totals.verdicts,
    givenRows: [...given.keys()],
    totalColumns: findTotalColumns(parts, codes, columnPaths, context),
    blankColumns: findBlankColumns(parts),
    units: findUnits(parts, header, columnPaths, context.captions),
    wrongTotals: totals.wrong.filter(({ row }) => !given.has(row)),
    possibleTotals: totals.possible.filter((row) => !given.has(row)),
    sharedPath: findSharedPath(parts, columnPaths, rowPaths),
  };
}
