import { stripPeriod } from '../facts/periods/period-text';
import { listNames, MAX_LISTED } from '../list-names';
import { columnKey } from '../shape/column-key';
import { joinTypes } from '../table/column-types';
import type { Column } from '../table/data';
import type { Doubt } from '../table/doubt';
import type { Table } from '../table/table';

type NamedColumn = Pick<Column, 'name' | 'type'> & Partial<Pick<Column, 'path' | 'role'>>;

/** A column with no header is named by its letter, which changes when the table moves, so it goes by its place. */
function toKey({ name, path = [name] }: NamedColumn, place: number): string {
  if (path.length === 0) return `\0${place}`;
  const steps = path.map(stripPeriod);
  // Periods roll on from one edition to the next, so all the columns that differ only in theirs count as one.
  const hasPeriod = steps.some((step, index) => step !== path[index]);
  return hasPeriod ? `\0period ${columnKey(steps.filter((step) => step !== '').join(' / '))}` : columnKey(name);
}

function byKey(columns: readonly NamedColumn[]): Map<string, NamedColumn> {
  const keyed = new Map<string, NamedColumn>();
  columns.forEach((column, place) => {
    if (column.path?.length === 0 && column.type === 'empty') return;
    const key = toKey(column, place);
    const first = keyed.get(key) ?? column;
    keyed.set(key, { ...first, type: joinTypes(first.type, column.type) });
  });
  return keyed;
}

/**
 * The doubt `columns-changed`, if columns have gone, come or changed their type. Order, case, spacing and periods
 * do not count.
 */
export function compareColumns(before: readonly NamedColumn[], after: readonly NamedColumn[]): Doubt | undefined {
  const [old, now] = [byKey(before), byKey(after)];
  const gone = [...old].filter(([key]) => !now.has(key)).map(([, { name }]) => name);
  const added = [...now].filter(([key]) => !old.has(key)).map(([, { name }]) => name);
  const retyped = [...now].flatMap(([key, { name, type }]) => {
    const was = old.get(key)?.type ?? type;
    return was === type || was === 'empty' || type === 'empty'
      ? []
      : `${JSON.stringify(name)} was ${was}, and is ${type}`;
  });
  const changes = [
    ...(gone.length > 0 ? [`${listNames(gone)} ${gone.length > 1 ? 'are' : 'is'} gone`] : []),
    ...(added.length > 0 ? [`${listNames(added)} ${added.length > 1 ? 'are' : 'is'} new`] : []),
    ...retyped.slice(0, MAX_LISTED),
  ];
  if (changes.length === 0) return undefined;
  return { code: 'columns-changed', message: `the columns have changed: ${changes.join('; ')}.` };
}

/** Remembers the columns that each table of a rule had last, for a run that has no database to remember them. */
export class ColumnHistory {
  private readonly lastColumns = new Map<string, Column[]>();

  /** The table, with the doubt `columns-changed` if its columns differ from the last ones under its rule. */
  check(table: Table): Table {
    const { ruleKey } = table.data;
    if (ruleKey === null) return table;
    const doubt = compareColumns(this.lastColumns.get(ruleKey) ?? table.columns, table.columns);
    this.lastColumns.set(ruleKey, table.columns);
    if (doubt) table.doubts.push(doubt);
    return table;
  }
}
