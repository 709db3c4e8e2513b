import { type CellKind, columnTypes, Table, uniqueNames } from '@eparse/core';
import type { CellRecord } from '@eparse/serializer';
import { forEachCell, type Grid, GridBuilder, parseArea } from '@eparse/workbook';
import { BLANK_VALUE, Kind, kindOfRecord } from '../kinds';
import { addCell, stepsOf } from './cells';
import { Run, splitAddress } from './run';

/** The types that pandas gave Python eparse. Its numbers are known by their `number`. */
const PANDAS_KINDS: [RegExp, number][] = [
  [/NaTType|NoneType|NAType/, Kind.Blank],
  [/Timestamp/, Kind.Date],
  [/Timedelta/, Kind.Duration],
  [/numpy\.bool/, Kind.Boolean],
];

function kindOf(record: CellRecord): number {
  const kind = kindOfRecord(record);
  if (kind !== Kind.Other) return kind;
  if (record.value === BLANK_VALUE) return Kind.Blank;
  return PANDAS_KINDS.find(([type]) => type.test(record.type))?.[1] ?? kind;
}

const squeezed = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** Whether a cell's own text is in a path, as a header's or a label's is. Paths hold dates and booleans as JSON does. */
function isIn(path: string, { value }: CellRecord): boolean {
  const own = squeezed(value.replace(/ 00:00:00$/, '').replace(/^(True|False)$/, (word) => word.toLowerCase()));
  return value === path || ` / ${squeezed(path)} / `.includes(` / ${own} / `);
}

/** Puts a table together from a run of its records. It has the rows and columns that they have, and no title. */
export class RunTable {
  private readonly run: Run;
  private readonly cells = new GridBuilder();
  private readonly rows: { position: number; sheetRow: number; path: string[]; isHeader: boolean }[] = [];
  /** The columns that have a row's label in them. */
  private readonly labelled = new Set<number>();

  constructor(first: CellRecord) {
    this.run = new Run(first);
    this.take(first);
  }

  /** Adds the record if it belongs. */
  take(record: CellRecord): boolean {
    const address = splitAddress(record.excel_RC);
    if (!this.run.take(record, address)) return false;
    const { row, column, value, number, r_header, r_path } = record;
    if (this.rows.at(-1)?.position !== row) {
      const isHeader = row === 0 || (this.rows.at(-1)?.isHeader === true && r_path === '');
      this.rows.push({
        position: row,
        sheetRow: (address.sheetRow ?? row + 1) - 1,
        path: stepsOf(r_header, r_path),
        isHeader,
      });
    }
    const current = this.rows.at(-1)!;
    if (value !== BLANK_VALUE) {
      current.isHeader &&= isIn(record.c_path, record);
      if (column <= this.labelled.size && isIn(r_path, record) && !current.isHeader) this.labelled.add(column);
    }
    addCell(this.cells, { row: this.rows.length - 1, column, kind: kindOf(record), value, number });
    return true;
  }

  finish(): Table {
    const { run, rows } = this;
    const { f_path, f_name, sheet, name } = run.first;
    const positions = run.positions();
    const labels = positions.map((position) => run.columns.get(position)!);
    const paths = labels.map(({ c_header, c_path }) => (c_path === BLANK_VALUE ? [] : stepsOf(c_header, c_path)));
    const depth = paths.reduce((most, path) => Math.max(most, path.length), 0);
    const headerRows = rows.filter(({ isHeader, position }) => isHeader && position < depth).length;
    const area = { top: 0, left: 0, bottom: rows.length - 1, right: positions.length - 1 };
    const grid = closedUp(this.cells.finish(), positions);
    const types = columnTypes({ grid, area, headerRows });
    const names = uniqueNames(paths.map((path, column) => path.join(' / ') || labels[column]!.letters));
    return new Table({
      ...{
        file: f_path ?? f_name,
        sheet,
        name,
        range: run.range(),
        hidden: false,
        title: null,
        notes: [],
        captions: [],
      },
      ...{ grid, area, merges: [], headerRows, cornerRule: false },
      headerColumns: positions.filter((position) => this.labelled.has(position)).length,
      columns: names.map((name, column) => ({ name, path: paths[column]!, type: types[column]! })),
      sheetRows: rows.map(({ sheetRow }) => sheetRow),
      sheetColumns: labels.map(({ letters }, column) => parseArea(`${letters}1`)?.left ?? column),
      rowPaths: rows.map(({ path }) => path),
    });
  }
}

/** The grid with only the columns at `positions`, side by side. */
function closedUp(grid: Grid, positions: number[]): Grid {
  if (!grid.bounds || positions.every((position, column) => position === column)) return grid;
  const columns = new Map(positions.map((position, column) => [position, column]));
  const cells = new GridBuilder({ texts: grid.texts, expectedCells: grid.kinds.length });
  forEachCell(grid, grid.bounds, (cell, row, position) =>
    cells.add(row, columns.get(position)!, grid.kinds[cell] as CellKind, grid.values[cell]!),
  );
  return cells.finish();
}
