import type { ShapeOptions } from '../options';
import { type Analysis, newColumn } from './analysis';
import { typeOfKinds } from '../table/column-types';
import type { Shape } from './shaped-table';

/** Where the values of the tidy table stand in the source. */
interface ValueIndex {
  /** For each row that stays, how many values come before it. The last entry is the number of all values. */
  starts: Uint32Array;
  /** For each value, its column. */
  columns: Uint16Array | Uint32Array;
  /** A bit for each kind of cell among them. */
  kinds: number;
}

function indexValues(analysis: Analysis, valueColumns: number[]): ValueIndex {
  const { table, rows } = analysis;
  const Columns = table.width > 0xffff ? Uint32Array : Uint16Array;
  const index = { starts: new Uint32Array(rows.length + 1), columns: new Columns(rows.length + 1), kinds: 0 };
  const cells = table.reader();
  let count = 0;
  rows.forEach((row, place) => {
    cells.read(row);
    for (const column of valueColumns) {
      if (cells.isBlank(column)) continue;
      if (count === index.columns.length) {
        const grown = new Columns(2 * count);
        grown.set(index.columns);
        index.columns = grown;
      }
      index.columns[count++] = column;
      if (!table.isPlaceholder(row, column)) index.kinds |= 1 << cells.kinds[column]!;
    }
    index.starts[place + 1] = count;
  });
  return index;
}

/** The last place whose start is at most `value`. */
function findPlace(starts: Uint32Array, value: number): number {
  let [low, high] = [0, starts.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (starts[middle]! <= value) low = middle;
    else high = middle;
  }
  return low;
}

/** A row for each value: its labels, its headers, then `value`, `flag`, `unit` and `cell`. */
export function tidyShape(analysis: Analysis, { keepTotals }: ShapeOptions): Shape {
  const { table, rows, labelColumns, levelCount } = analysis;
  const valueColumns = analysis.valueColumns.filter((column) => keepTotals || table.columns[column]!.role === 'data');
  const { starts, columns: columnOfValue, kinds } = indexValues(analysis, valueColumns);
  const headers = table.columns.map(({ name, path }) => (path.length > 0 ? path : [name]));
  const depth = valueColumns.reduce((deepest, column) => Math.max(deepest, headers[column]!.length), 1);

  const labels = analysis.describeLabels(levelCount);
  const valueAt = labels.length + depth;
  const columns = [
    ...labels,
    ...Array.from({ length: depth }, (_, level) => newColumn(`column_${level + 1}`, 'label')),
    newColumn('value', 'data', typeOfKinds(kinds)),
    ...['flag', 'unit', 'cell', ...(keepTotals ? ['role'] : [])].map((name) => newColumn(name, 'label')),
  ];
  const sourceRow = (index: number): number => rows[findPlace(starts, index)]!;

  return {
    columns,
    addedColumns: columns.slice(labelColumns.length),
    labelCount: valueAt,
    rowCount: starts.at(-1)!,
    sourceRow,
    sourceColumn: (index, column) => labelColumns[column] ?? columnOfValue[index] ?? 0,
    open() {
      const writeLabels = analysis.labelWriter(levelCount);
      const cells = table.reader();
      let lastRow = -1;
      return (index, into) => {
        const [row, column] = [sourceRow(index), columnOfValue[index]!];
        if (row !== lastRow) cells.read((lastRow = row));
        writeLabels(row, into);
        headers[column]!.forEach((header, level) => into.setText(labels.length + level, header));
        if (!table.isPlaceholder(row, column)) into.copy(valueAt, cells, column);
        into.setText(valueAt + 1, table.flag(row, column));
        into.setText(valueAt + 2, table.cellUnit(row, column));
        into.setText(valueAt + 3, table.address(row, column));
        if (keepTotals) into.setText(valueAt + 4, table.cellRole(row, column));
      };
    },
  };
}
