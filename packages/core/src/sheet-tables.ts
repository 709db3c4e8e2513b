// From where a sheet's tables are to all that their cells mean.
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
import type { FoundTable } from './detect/detector';
import { findNumbersLeftOut, toDoubt } from './detect/doubts';
import { findCaptions, NO_CAPTIONS, type TableCaptions } from './meaning/captions';
import { takeFlagColumns } from './meaning/values/flag-columns';
import type { readTextNumbers, TextNumbers } from './meaning/values/text-numbers';
import { type DigitBody, listDigitCells } from './meaning/values/digit-cells';
import { chooseDetector, type ReadOptions } from './options';
import type { SheetView } from './sheet-view';
import { splitForm } from './split-forms';
import { withRows } from './table/areas';
import type { TableData } from './table/data';
import { type AreaFinder, createAreaFinder } from './table/area-finder';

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

function findTextNumbers({ view, bodies }: SheetLayout, options: SheetOptions): TextNumbers | undefined {
  const { decimal, thousands, missingValues, isTextFile = false, warn, readTextNumbers } = options;
  if (!readTextNumbers) return undefined;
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
  bodies: DigitBody[];
}

export function checkSizes(sheet: Sheet, tables: { area: Area }[], options: ReadOptions): void {
  const limits = resolveLimits(options);
  for (const { area } of tables)
    if (areaSize(area) > limits.maxTableArea)
      checkLimit(limits, 'maxTableArea', areaSize(area), `the table ${sheet.name}!${formatArea(area)}`);
}

/** The tables that were `found` with their captions, and each form in its parts. Given tables bring their captions. */
export function layOutTables(
  view: SheetView,
  found: LocatedTable[],
  options: SheetOptions,
  givenCaptions?: TableCaptions[],
): SheetLayout {
  const detector = chooseDetector(options);
  const isDetected = detector === 'layout' && !givenCaptions;
  checkSizes(view.sheet, found, options);
  const captions = isDetected
    ? findCaptions(
        view.sheet,
        found.map(({ area }) => area),
      )
    : (givenCaptions ?? []);
  if (isDetected) doubtRanges(view, found, captions);
  const whole = found.map((located, index) => ({ located, captions: captions[index] ?? NO_CAPTIONS }));
  // Whoever gives the size of the headers has said that there is no form.
  const hasGivenHeaders = options.headerRows !== undefined || options.headerColumns !== undefined;
  const parts = hasGivenHeaders ? whole : whole.flatMap((table) => splitForm(view.sheet.grid, table));
  const bodies = (detector === 'layout' && !options.keepText ? parts : []).map(({ located, captions }) => {
    const { area } = located;
    const headerRows = options.headerRows ?? located.headerRows;
    const digitCells = listDigitCells(view.sheet.grid, withRows(area, area.top + headerRows, area.bottom));
    return { area, headerRows, digitCells, notes: captions.notes };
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
      grid: numbers?.grid ?? view.sheet.grid,
      merges: mergesIn(located.area),
      captions,
      nestedLabels: detector === 'layout',
      headerRows,
      headerColumns,
    });
    numbers?.settle(table, index);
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
