import { type Fact, FactReader, findPeriod, type Table } from '@eparse/core/internal';
import { groupBy } from '../collections';
import { aliased } from '../lines/codes';
import type { Block, RowOfFacts } from '../lines/line';
import { toBlock } from '../lines/read-block';
import { columnKey, labelColumnsOf, type RecordKeys } from './record-keys';

/** A record's date is its period, and no part of its label. */
const DATE = /^\d{4}-\d\d-\d\d$/;

/** Gives the cells that are no facts the period that the facts of their column have, or else those of their row. */
function datePlainCells(table: Table, rows: readonly RowOfFacts[], plain: ReadonlySet<Fact>): void {
  const byColumn = groupBy(
    rows.flatMap(({ facts }) => facts),
    ([column]) => column,
  );
  const periodsIn = (cells: RowOfFacts['facts'] = []): (string | null)[] => [
    ...new Set(cells.filter(([, fact]) => !plain.has(fact)).map(([, { period }]) => period)),
  ];
  const columnPeriods = table.columns.map(({ name }, column) => {
    const periods = periodsIn(byColumn.get(column));
    return periods.length === 1 ? periods[0] : periods.length === 0 ? findPeriod(name)?.period : null;
  });
  for (const { facts } of rows) {
    const [period = null, other] = periodsIn(facts);
    for (const [column, fact] of facts)
      if (plain.has(fact)) fact.period = columnPeriods[column] ?? (other === undefined ? period : null);
  }
}

/** A table's facts, and all else that its body holds. */
export function readCells(table: Table, keys: RecordKeys): Block {
  const [facts, cells] = [new FactReader(table.data), table.reader()];
  const columns = [...table.columns.keys()];
  const findColumn = (key: string): number => columns.find((column) => columnKey(table, column) === key)!;
  const [keyColumns, namingColumns] = [keys.identifying.map(findColumn), keys.naming.map(findColumn)];
  const labelColumns = labelColumnsOf(table);
  // Where the key is the only label, the row's path says the same, and has the sections above it too.
  const isList = keyColumns.length > 0 && keyColumns.join() !== labelColumns.join();
  const valueColumns = columns.filter((column) => !(isList ? keyColumns : labelColumns).includes(column));
  const filled = (among: number[]): number[] => among.filter((column) => !cells.isBlank(column));
  const textsIn = (among: number[]): string[] =>
    filled(among).map((column) => aliased(table, String(cells.value(column))));

  const plain = new Set<Fact>();
  const factAt = (column: number): Fact => {
    const fact = facts.fact(column);
    if (facts.isFact[column]) return fact;
    const value = cells.value(column);
    const content = typeof value === 'number' ? { value, flag: null } : { value: null, flag: String(value).trim() };
    const column_label = isList && labelColumns.includes(column) ? table.columns[column]!.name : fact.column_label;
    plain.add(Object.assign(fact, content, { column_label, unit: null, scale: 1 }));
    return fact;
  };

  const rows: RowOfFacts[] = [];
  for (let row = table.headerRows; row < table.height; row++) {
    if (table.rowRole(row) === 'header') continue;
    facts.read(row);
    cells.read(row);
    const values = filled(valueColumns);
    // A heading, or a row of a list of names, has nothing but its label.
    const shown = (values.length > 0 ? values : filled(columns).slice(-1)).map((column): [number, Fact] => [
      column,
      factAt(column),
    ]);
    const isRecord = isList && filled(keyColumns).length > 0;
    const name = textsIn(namingColumns).filter((text) => !DATE.test(text));
    if (isRecord) for (const [, fact] of shown) fact.row_label = name.join(' / ');
    if (shown.length > 0) rows.push({ row, steps: isRecord ? textsIn(keyColumns) : facts.rowSteps(row), facts: shown });
  }
  datePlainCells(table, rows, plain);
  return toBlock(table, facts, rows);
}
