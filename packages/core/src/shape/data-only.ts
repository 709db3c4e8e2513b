import type { ShapeOptions } from '../options';
import { type Analysis, newColumn } from './analysis';
import { typeOfKinds } from '../table/column-types';
import type { Shape } from './shaped-table';
import type { Column } from '../table/data';

/** The value columns, with the types that they have without placeholders, sections and repeated headers. */
function describeValues(analysis: Analysis): Column[] {
  const { table, rows, valueColumns } = analysis;
  const kinds = valueColumns.map(() => 0);
  const cells = table.reader();
  for (const row of rows) {
    cells.read(row);
    valueColumns.forEach((column, place) => {
      if (analysis.hasValue(cells, row, column)) kinds[place]! |= 1 << cells.kinds[column]!;
    });
  }
  return valueColumns.map((column, place) => ({ ...table.columns[column]!, type: typeOfKinds(kinds[place]!) }));
}

/** The data rows: labels filled down, then the sections above them, then the values. */
export function dataOnlyShape(analysis: Analysis, { keepTotals }: ShapeOptions): Shape {
  const { table, rows, labelColumns, valueColumns } = analysis;
  // A label column that the `columns` option left out must not come back as a level.
  const lostLabels = table.headerColumns < table.data.found.headerColumns;
  const levelCount = lostLabels ? 0 : analysis.levelCount;
  const labels = analysis.describeLabels(levelCount);
  const roleColumns = keepTotals ? [newColumn('role', 'label')] : [];
  const firstLabel = labelColumns[0] ?? 0;
  const sourceColumns = [...labels.map((_, place) => labelColumns[place] ?? firstLabel), ...valueColumns];

  return {
    columns: [...labels, ...describeValues(analysis), ...roleColumns],
    addedColumns: [...labels.slice(labelColumns.length), ...roleColumns],
    labelCount: labels.length,
    rowCount: rows.length,
    sourceRow: (index) => rows[index]!,
    sourceColumn: (_, column) => sourceColumns[column] ?? firstLabel,
    open() {
      const writeLabels = analysis.labelWriter(levelCount);
      const cells = table.reader();
      return (index, into) => {
        const row = rows[index]!;
        writeLabels(row, into);
        cells.read(row);
        valueColumns.forEach((column, place) => {
          if (analysis.hasValue(cells, row, column)) into.copy(labels.length + place, cells, column);
        });
        if (keepTotals) into.setText(sourceColumns.length, table.rowRole(row));
      };
    },
  };
}
