import { type ComputedRow, ComputedTable, type RowReader, type Table, type Warning } from '@eparse/core/internal';
import { formatArea } from '@eparse/workbook';
import { describePlace, headerDifferences } from './differences';
import { sourceColumns } from './source-columns';
import { uniteColumns } from './unite-columns';

const NAME = 'Combined';

export interface CombineOptions {
  /** Add a column for each of the tables' `fields`, such as the month that stands above a monthly report. */
  withFields?: boolean;
}

export interface Combined {
  table: Table;
  /** One for each way in which the headers differ. */
  warnings: Warning[];
}

/** Rows that follow each other in one table, and in the combined one from `start` on. */
interface Run {
  start: number;
  tableIndex: number;
  firstRow: number;
}

/** The body rows of all tables, without the headers that a printed report repeats on each page. */
function listRuns(tables: readonly Table[]): { runs: Run[]; rowCount: number } {
  const runs: Run[] = [];
  let rowCount = 0;
  tables.forEach((table, tableIndex) => {
    for (let row = table.headerRows, isInRun = false; row < table.height; row++) {
      const isKept = table.rowRole(row) !== 'header';
      if (isKept && !isInRun) runs.push({ start: rowCount, tableIndex, firstRow: row });
      if (isKept) rowCount++;
      isInRun = isKept;
    }
  });
  return { runs, rowCount };
}

function findRun(runs: Run[], index: number): Run {
  let [low, high] = [0, runs.length];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (runs[middle]!.start <= index) low = middle;
    else high = middle;
  }
  return runs[low]!;
}

/**
 * Stacks tables into one. Columns are matched by name, ignoring case, spacing and order; one that only some tables
 * have is kept. `source_file`, `source_sheet` and `source_range` are added at the end.
 *
 * @example
 * const { table, warnings } = combineTables([...january.tables, ...february.tables], { withFields: true });
 */
export function combineTables(given: readonly Table[], { withFields }: CombineOptions = {}): Combined {
  const tables = [...given];
  const { columns, origins, places } = uniteColumns(tables);
  const sources = sourceColumns(tables, columns, withFields);
  const { runs, rowCount } = listRuns(tables);

  function open(): (index: number, into: ComputedRow) => void {
    let current: { tableIndex: number; reader: RowReader } | undefined;
    return (index, into) => {
      const { start, tableIndex, firstRow } = findRun(runs, index);
      if (current?.tableIndex !== tableIndex) current = { tableIndex, reader: tables[tableIndex]!.reader() };
      const cells = current.reader.read(firstRow + index - start);
      places[tableIndex]!.forEach((place, column) => into.copy(place, cells, column));
      sources.forEach(({ values }, place) => {
        const value = values[tableIndex];
        if (value) into.set(columns.length + place, value.kind, value.number, value.text);
      });
    };
  }

  const outline = {
    file: null,
    sheet: NAME,
    hidden: false,
    name: NAME,
    range: formatArea({ top: 0, left: 0, bottom: rowCount, right: columns.length + sources.length - 1 }),
    title: null,
    notes: [],
    captions: [],
    fields: {},
    annotations: null,
    ruleKey: null,
    headerColumns: tables[0]?.headerColumns ?? 0,
    columns: [...columns, ...sources.map(({ column }) => column)],
    unit: tables.every(({ unit }) => unit === tables[0]!.unit) ? (tables[0]?.unit ?? null) : null,
    confidence: tables.reduce((lowest, { confidence }) => Math.min(lowest, confidence), 1),
    doubts: tables.flatMap((table) =>
      table.doubts.map(({ code, message }) => ({ code, message: `${describePlace(table)}: ${message}` })),
    ),
  };
  const table = new ComputedTable(outline, {
    rowCount,
    open,
    origin(index) {
      const { start, tableIndex, firstRow } = findRun(runs, index);
      return [tables[tableIndex]!, firstRow + index - start];
    },
  });
  return { table, warnings: headerDifferences(origins, tables) };
}
