import {
  type Area,
  areaSize,
  checkLimit,
  formatAddress,
  formatArea,
  resolveLimits,
  type Sheet,
  type Warning,
} from '@eparse/workbook/internal';
import { describeTable, type LocatedTable } from './describe-table';
import { detectCorners } from './detect/corners';
import type { Detector, FoundTable } from './detect/detector';
import { findNumbersLeftOut, toDoubt } from './detect/doubts';
import { detectLayout } from './detect/layout';
import { findHeaderRows } from './detect/layout/given-edges';
import { detectWholeSheet } from './detect/whole-sheet';
import { findCaptions, NO_CAPTIONS, type TableCaptions } from './meaning/captions';
import { findCaptionsOfGiven } from './meaning/captions/given-ranges';
import { settleTextNumbers, takeFlagColumns } from './meaning/values/settle-numbers';
import type { readTextNumbers, TextNumbers } from './meaning/values/text-numbers';
import { type DigitCell, listDigitCells } from './meaning/values/digit-cells';
import { type DetectorName, chooseDetector, type ReadOptions } from './options';
import { type SheetView, createSheetView } from './sheet-view';
import { splitForm } from './split-forms';
import { withRows } from './table/areas';
import type { TableData } from './table/data';
import { type AreaFinder, createAreaFinder } from './table/area-finder';
import type { ColumnRole, RowRole } from './table/roles';

const DETECTORS: Record<DetectorName, Detector> = {
  layout: detectLayout,
  corners: detectCorners,
  sheet: detectWholeSheet,
};

/** A table that the user or a rule gave. What it leaves out is worked out from the cells. */
export interface GivenTable {
  /** In the sheet's rows and columns, from 0. */
  area: Area;
  name?: string;
  headerRows?: number;
  headerColumns?: number;
  /** Roles by the table's row, header rows counted, and by its column. They come before the roles that are found. */
  givenRows?: ReadonlyMap<number, RowRole>;
  givenColumns?: ReadonlyMap<number, ColumnRole>;
  /** See `TableData`. */
  ruleKey?: string;
}

/** The options, and what the caller knows of the sheet's file. */
export interface SheetOptions extends ReadOptions {
  /** Whether the sheet's values were inferred from text. */
  isTextFile?: boolean;
  warn?: (warning: Warning) => void;
  /** Without it, numbers that are stored as text stay so. It is handed in, since few files need its code. */
  readTextNumbers?: typeof readTextNumbers;
}

export interface SheetTables {
  sheet: Sheet;
  tables: TableData[];
  /** The areas that hold no loose text: tables, their captions, and hidden cells that were left out. */
  taken: Area[];
}

/** Fills in what the detector would say about the headers of a table whose place is given. */
function withHeaders(sheet: Sheet, given: GivenTable, detector: DetectorName, options: ReadOptions): LocatedTable {
  const headerRows = options.headerRows ?? given.headerRows;
  if (detector === 'layout') return { ...given, headerRows: headerRows ?? findHeaderRows(sheet, given.area) };
  return {
    ...given,
    headerRows: headerRows ?? 1,
    headerColumns: given.headerColumns ?? (detector === 'corners' ? 1 : 0),
  };
}

/** The tables that the user, a rule or a detector function gives, in the view's rows and columns. */
function listGivenTables(view: SheetView, options: ReadOptions, ranges?: GivenTable[]): GivenTable[] | undefined {
  if (!ranges)
    return typeof options.detector === 'function'
      ? options.detector(view.sheet, { headerRows: options.headerRows })
      : undefined;
  return ranges.flatMap((given) => {
    const area = view.toViewArea(given.area);
    return area ? [{ ...given, area }] : [];
  });
}

function collectCaptions(sheet: Sheet, areas: Area[], areGiven: boolean): TableCaptions[] {
  if (!areGiven || areas.length === 0) return findCaptions(sheet, areas);
  return findCaptionsOfGiven(
    sheet,
    areas,
    detectLayout(sheet, {}).map(({ area }) => area),
  );
}

function doubtRanges(view: SheetView, found: (LocatedTable & FoundTable)[], captions: TableCaptions[]): void {
  let finder: AreaFinder | undefined;
  const listTaken = (): Area[] =>
    found.flatMap(({ area }, index) => {
      const { title, notes } = captions[index]!;
      return [area, ...title, ...notes.filter(({ top }) => top < area.top)];
    });
  // Few tables have a figure beside them, so the index is seldom made.
  const takenIn: AreaFinder = (area) => (finder ??= createAreaFinder(listTaken()))(area);
  for (const table of found) {
    const doubts = [table.question && toDoubt(view, table.question), findNumbersLeftOut(view, table.area, takenIn)];
    table.doubts = doubts.filter((doubt) => doubt !== undefined);
  }
}

interface Located {
  view: SheetView;
  found: LocatedTable[];
  /** Whether they come from the user, a rule or a detector function. */
  areGiven: boolean;
}

/** Where the tables of one sheet are: in `ranges` if it is given, else where the detector finds them. */
function locateTables(sheet: Sheet, options: ReadOptions, ranges?: GivenTable[]): Located {
  const detector = chooseDetector(options);
  const limits = resolveLimits(options);
  const view = createSheetView(sheet, options.skipHidden);
  const checkArea = ({ area }: { area: Area }): void => {
    if (areaSize(area) > limits.maxTableArea)
      checkLimit(limits, 'maxTableArea', areaSize(area), `the table ${sheet.name}!${formatArea(area)}`);
  };
  const given = listGivenTables(view, options, ranges);
  given?.forEach(checkArea);
  const found: LocatedTable[] =
    given?.map((table) => withHeaders(view.sheet, table, detector, options)) ??
    DETECTORS[detector](view.sheet, options);
  found.forEach(checkArea);
  return { view, found, areGiven: given !== undefined };
}

function findTextNumbers({ view, bodies }: SheetLayout, options: SheetOptions): TextNumbers {
  const { decimal, thousands, missingValues, isTextFile = false, warn, readTextNumbers } = options;
  if (!readTextNumbers) return { grid: view.sheet.grid, converted: [], warnings: [] };
  const addressOf = (row: number, column: number): string =>
    `${view.sheet.name}!${formatAddress(view.toSheetRow(row), view.toSheetColumn(column))}`;
  const found = readTextNumbers(view.sheet.grid, bodies, { decimal, thousands, missingValues, isTextFile, addressOf });
  // `convertText` comes to the same texts later, and so does the reader of a text file earlier.
  if (!options.convertText && !isTextFile) for (const warning of found.warnings) warn?.(warning);
  return found;
}

interface SheetLayout {
  view: SheetView;
  parts: { located: LocatedTable; captions: TableCaptions }[];
  /** For each part, the texts that may be numbers. Empty where texts stay as they are. */
  bodies: { area: Area; headerRows: number; digitCells: DigitCell[] }[];
}

/** The same tables with their captions, and each form in its parts. */
export function layOutTables(sheet: Sheet, options: SheetOptions, ranges?: GivenTable[]): SheetLayout {
  const detector = chooseDetector(options);
  const { view, found, areGiven } = locateTables(sheet, options, ranges);
  const areas = found.map(({ area }) => area);
  const captions = detector === 'layout' ? collectCaptions(view.sheet, areas, areGiven) : [];
  if (detector === 'layout' && !areGiven) doubtRanges(view, found, captions);
  const whole = found.map((located, index) => ({ located, captions: captions[index] ?? NO_CAPTIONS }));
  // Whoever gives the size of the headers has said that there is no form.
  const hasGivenHeaders = options.headerRows !== undefined || options.headerColumns !== undefined;
  const parts = hasGivenHeaders ? whole : whole.flatMap((table) => splitForm(view.sheet.grid, table));
  const bodies = (detector === 'layout' && !options.keepText ? parts : []).map(({ located }) => {
    const { area } = located;
    const headerRows = options.headerRows ?? located.headerRows;
    const digitCells = listDigitCells(view.sheet.grid, withRows(area, area.top + headerRows, area.bottom));
    return { area, headerRows, digitCells };
  });
  return { view, parts, bodies };
}

/** Works out all that the cells of a sheet's tables mean. */
export function finishTables(sheet: Sheet, layout: SheetLayout, options: SheetOptions): SheetTables {
  const { view, parts } = layout;
  const detector = chooseDetector(options);
  const mergesIn = createAreaFinder(view.sheet.merges);
  const numbers = findTextNumbers(layout, options);
  const tables = parts.map(({ located, captions }, index) => {
    const { headerRows = located.headerRows, headerColumns = located.headerColumns, fileName = null } = options;
    const table = describeTable(located, {
      file: fileName,
      view,
      grid: numbers.grid,
      merges: mergesIn(located.area),
      captions,
      nestedLabels: detector === 'layout',
      headerRows,
      headerColumns,
    });
    settleTextNumbers(table, view.sheet.grid, numbers.converted[index] ?? []);
    if (detector === 'layout') takeFlagColumns(table);
    return table;
  });
  const taken = view.leftOut.slice();
  tables.forEach(({ area }, index) => {
    const { title, notes } = parts[index]!.captions;
    taken.push(view.toSheetArea(area));
    for (const { top, left } of title.concat(notes))
      taken.push(view.toSheetArea({ top, left, bottom: top, right: left }));
  });
  return { sheet, tables, taken };
}

export const findTables = (sheet: Sheet, options: SheetOptions = {}, ranges?: GivenTable[]): SheetTables =>
  finishTables(sheet, layOutTables(sheet, options, ranges), options);
