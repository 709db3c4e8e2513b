import { type CellKind, columnTypes, Table, toColumnData, toRowsData, uniqueNames } from '@eparse/core';
import type { CellRecord } from '@eparse/serializer';
import { forEachCell, type Grid, GridBuilder, parseArea } from '@eparse/workbook';
import type { StoredRecord } from '../../store';
import { BLANK_VALUE, Kind, kindOfRecord } from '../kinds';
import { addCell, splitPath } from './cells';
import { Run } from './run';
import { RunMeaning } from './run-meaning';

/** The types that pandas gave Python eparse. Its numbers are known by their `number`. */
const PANDAS_KINDS: [RegExp, number][] = [
  [/NaTType|NoneType|NAType/, Kind.Blank],
  [/Timestamp/, Kind.Date],
  [/Timedelta/, Kind.Duration],
  [/numpy\.bool/, Kind.Boolean],
];

function storedKind(record: CellRecord): number {
  const kind = kindOfRecord(record);
  if (kind !== Kind.Other) return kind;
  if (record.value === BLANK_VALUE) return Kind.Blank;
  return PANDAS_KINDS.find(([type]) => type.test(record.type))?.[1] ?? kind;
}

const collapseSpaces = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** Whether a cell's own text is in a path, as a header's or a label's is. Paths hold dates and booleans as JSON does. */
function isInPath(path: string, { value }: CellRecord): boolean {
  const own = collapseSpaces(value.replace(/ 00:00:00$/, '').replace(/^(True|False)$/, (word) => word.toLowerCase()));
  return value === path || ` / ${collapseSpaces(path)} / `.includes(` / ${own} / `);
}

interface RunRow extends Pick<CellRecord, 'row' | 'excel_RC' | 'r_header'> {
  path: string[];
  isHeader: boolean;
}

/** Puts a table together from a run of its records. It has the rows and columns that they have. */
class RunTable {
  private readonly run: Run;
  private readonly cells = new GridBuilder();
  private readonly meaning = new RunMeaning();
  private readonly rows: RunRow[] = [];
  /** The columns that have a row's label in them. */
  private readonly labelled = new Set<number>();

  constructor(first: CellRecord) {
    this.run = new Run(first);
    this.add(first);
  }

  /** Adds the record if it continues this table, and returns whether it does. */
  take(record: CellRecord): boolean {
    if (!this.run.take(record)) return false;
    this.add(record);
    return true;
  }

  finish(): Table {
    const { run, rows, meaning } = this;
    const { f_path, f_name, sheet, name, title = null } = run.first;
    const positions = run.positions();
    const labels = positions.map((position) => run.columns.get(position)!);
    const paths = labels.map(({ c_header, c_path }) => (c_path === BLANK_VALUE ? [] : splitPath(c_header, c_path)));
    const depth = paths.reduce((most, path) => Math.max(most, path.length), 0);
    const headerRows = rows.filter(({ isHeader, row }) => isHeader && (row < depth || run.first.role)).length;
    const area = { top: 0, left: 0, bottom: rows.length - 1, right: positions.length - 1 };
    const grid = keepColumns(this.cells.finish(), positions);
    const types = columnTypes({ grid, area, headerRows });
    const names = uniqueNames(paths.map((path, column) => path.join(' / ') || labels[column]!.letters));
    const headerColumns = positions.filter((position) => this.labelled.has(position)).length;
    const [range, rowMeanings] = [run.range(), meaning.ofRows()];
    return new Table({
      ...{ file: f_path ?? f_name, sheet, name, range, title, hidden: false, notes: [], captions: [] },
      ...{ grid, area, merges: [], headerRows, headerColumns, transposed: run.isTransposed },
      ...{ unit: null, fields: {}, confidence: 1, doubts: [], corner: null, ruleKey: null, annotations: null },
      found: { range, headerRows, headerColumns },
      columns: names.map((name, column) => {
        const { letters, c_header } = labels[column]!;
        const { role = column < headerColumns ? 'label' : 'data', unit = null } = meaning.ofColumn(positions[column]!);
        const place = run.isTransposed ? Number(letters) - 1 : (parseArea(`${letters}1`)?.left ?? column);
        return {
          ...toColumnData({ name, path: paths[column]!, type: types[column]!, role, unit }, place),
          header: c_header,
        };
      }),
      rows: toRowsData(
        rows.map((row, index) => ({
          place: (run.addressOf(row).line ?? row.row + 1) - 1,
          role: index < headerRows ? 'header' : (rowMeanings[index]?.role ?? 'data'),
          path: row.path,
          header: row.r_header,
          unit: rowMeanings[index]?.unit ?? null,
        })),
      ),
    });
  }

  private add(record: CellRecord): void {
    const { row, column, value, number, excel_RC, r_header, r_path, role } = record;
    const previous = this.rows.at(-1);
    if (previous?.row !== row) {
      const isHeader = row === 0 || (previous?.isHeader === true && r_path === '');
      this.rows.push({ row, excel_RC, r_header, path: splitPath(r_header, r_path), isHeader });
    }
    const current = this.rows.at(-1)!;
    if (value !== BLANK_VALUE && role !== 'blank') {
      // Older records have no role, which is then guessed from their paths.
      current.isHeader &&= role ? role === 'header' : isInPath(record.c_path, record);
      const isLabel = role ? role === 'label' : isInPath(r_path, record);
      if (column <= this.labelled.size && isLabel && !current.isHeader) this.labelled.add(column);
    }
    this.meaning.add(this.rows.length - 1, record);
    addCell(this.cells, { row: this.rows.length - 1, column, kind: storedKind(record), value, number });
  }
}

/** A table with the id of its first record. */
export interface IdentifiedTable {
  id: number;
  table: Table;
}

/** Cuts records into tables, and gives those of which `isWanted` holds for some record. */
export async function* assembleTables<R extends StoredRecord>(
  batches: AsyncIterable<R[]>,
  isWanted: (record: R) => boolean,
): AsyncGenerator<IdentifiedTable> {
  let id = 0;
  let table: RunTable | undefined;
  let isTableWanted = false;
  for await (const batch of batches) {
    for (const record of batch) {
      if (!table?.take(record)) {
        if (isTableWanted) yield { id, table: table!.finish() };
        [id, table, isTableWanted] = [record.id, new RunTable(record), false];
      }
      isTableWanted ||= isWanted(record);
    }
  }
  if (isTableWanted) yield { id, table: table!.finish() };
}

/** The grid with only the columns at `positions`, side by side. */
function keepColumns(grid: Grid, positions: number[]): Grid {
  if (!grid.bounds || positions.every((position, column) => position === column)) return grid;
  const columns = new Map(positions.map((position, column) => [position, column]));
  const cells = new GridBuilder({ texts: grid.texts, expectedCells: grid.kinds.length });
  forEachCell(grid, grid.bounds, (cell, row, position) =>
    cells.add(row, columns.get(position)!, grid.kinds[cell] as CellKind, grid.values[cell]!),
  );
  return cells.finish();
}
