import { findPeriod, stripPeriod, type Table } from '@eparse/core/internal';
import { labelKey } from '../labels/keys';

/** What names a record stands among the first columns. */
const MAX_KEY_COLUMN = 2;

/** A column that has another value in each row. */
interface DistinctColumn {
  key: string;
  /** 1, 2, 3 and so on. */
  countsRows: boolean;
}

/** The columns that name the rows of a list, each by the key of its header. */
export interface RecordKeys {
  /** What the rows are matched by. */
  identifying: string[];
  /** What a person knows them by: an id, and a name beside it. */
  naming: string[];
}

export const columnKey = ({ columns }: Table, column: number): string => labelKey(columns[column]!.name);

export const labelColumnsOf = ({ columns }: Table): number[] =>
  [...columns.keys()].filter((column) => columns[column]!.role === 'label');

function findDistinctColumns(table: Table): DistinctColumn[] {
  const cells = table.reader();
  const rows = [...Array(table.height).keys()].filter((row) => table.rowRole(row) === 'data');
  const labelColumns = labelColumnsOf(table);
  const canName = (column: number): boolean => {
    const value = cells.value(column);
    // A bare month comes again in the next year's edition.
    if (typeof value === 'string') return stripPeriod(value) !== '' || findPeriod(value) !== null;
    return column === 0 && Number.isInteger(value);
  };

  const lastKeyColumn = Math.min(labelColumns.at(-1) ?? MAX_KEY_COLUMN, MAX_KEY_COLUMN);
  const values = table.columns.slice(0, lastKeyColumn + 1).map(() => new Set<unknown>());
  for (const row of rows) {
    cells.read(row);
    // An outer label that is left blank to repeat the one above makes a hierarchy of what follows, not a list.
    const blank = labelColumns.find((column) => cells.isBlank(column)) ?? Infinity;
    values.forEach((seen, column) => column < blank && canName(column) && seen.add(cells.value(column)));
  }
  return values.flatMap((seen, column) => {
    const countsRows = [...seen].every((value, index) => value === index + 1);
    return seen.size < rows.length ? [] : { key: columnKey(table, column), countsRows };
  });
}

/**
 * Finds what names the rows, if these tables are a list of records. Their other texts are then values that may change,
 * also where they were read as labels.
 */
export function findRecordKeys(tables: readonly Table[]): RecordKeys {
  const distinct = tables.map(findDistinctColumns);
  const inAll = ({ key }: DistinctColumn): boolean =>
    distinct.every((columns) => columns.some((other) => other.key === key));
  const naming = (distinct[0] ?? [])
    .filter(inAll)
    .slice(0, 2)
    .map(({ key }) => key);
  // A row's number moves when a row is inserted, so the name must have its say too.
  const isNumbered = distinct.every((columns) =>
    columns.some(({ key, countsRows }) => key === naming[0] && countsRows),
  );
  return { identifying: naming.slice(0, isNumbered ? 2 : 1), naming };
}
