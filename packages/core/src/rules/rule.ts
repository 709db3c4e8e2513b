import type { Limits, WorkbookOptions } from '@eparse/workbook';
import type { DetectorName, TableOptions } from '../table-options';
import type { DoubtCode } from '../table/doubt';
import type { ColumnRole, RowRole } from '../table/roles';

/** YAML reads `2024` as a number, also where it is a name. */
type Name = string | number;

/** What a rule can say of a table, wherever that is. */
export interface TableCorrections {
  /** The table lies on its side: its columns become rows. */
  transpose?: boolean;
  /** New names for columns, by their old names. */
  rename?: Readonly<Record<string, Name>>;
  /** The roles of rows, by a label, by the whole path (`North / Other`) or by the sheet's row (`row 8`). */
  roles?: Readonly<Record<string, RowRole>>;
  /** The roles of columns, by name or letter. */
  columnRoles?: Readonly<Record<string, ColumnRole>>;
  /** The unit of the table's values. */
  unit?: string;
  /** The period of its facts, or the cell that holds it. */
  period?: Name;
  /** The doubts that someone has looked at. */
  accept?: readonly DoubtCode[];
  /** Columns that must be there, under their new names. A missing one is the doubt `columns-changed`. */
  expect?: readonly Name[];
}

/** A table that a rule gives. It needs a `range`, an `anchor` or both. */
export interface TableRule extends TableCorrections {
  name?: Name;
  /** Such as `A5:G40`. `A5:G` is open below, and ends where the table does. */
  range?: string;
  /** The text at which the table's header starts, wherever that has moved. With a `range`, any text of its first row. */
  anchor?: Name;
  headerRows?: number;
  headerColumns?: number;
}

export type RuleOptions = Omit<WorkbookOptions, keyof Limits | 'password' | 'encodingHint'> &
  Omit<TableOptions, 'detector'> & { detector?: DetectorName };

/** One entry of an `eparse.yaml`. The first rule that fits a sheet decides. */
export interface Rule extends TableCorrections {
  /** A glob. By default every file. */
  files?: string;
  /** A name or a glob. By default every sheet. */
  sheet?: Name;
  /** Leave the sheet out. */
  skip?: boolean;
  /** Exactly these, instead of those that are detected. */
  tables?: readonly TableRule[];
  options?: RuleOptions;
  /** One label for several, in facts and series: `{ 'St. George': 'Saint George' }`. */
  aliases?: Readonly<Record<string, Name>>;
  /** Tells the rule from those of other rules files, once it has been matched to a file. See `rulesForFile`. */
  origin?: string;
}

/** What a table's own entry says, and where that is silent, what its rule says of all tables. */
export function correctionsOf(rule: Rule = {}, table: TableRule = {}): TableCorrections & Pick<Rule, 'aliases'> {
  return {
    transpose: table.transpose ?? rule.transpose,
    rename: table.rename ?? rule.rename,
    roles: table.roles ?? rule.roles,
    columnRoles: table.columnRoles ?? rule.columnRoles,
    unit: table.unit ?? rule.unit,
    period: table.period ?? rule.period,
    accept: table.accept ?? rule.accept,
    expect: table.expect ?? rule.expect,
    aliases: rule.aliases,
  };
}
