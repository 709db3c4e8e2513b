// The one definition of the current schema, for every engine. docs/databases.md describes the tables.
// Drizzle has no builder that is free of a dialect. Its PostgreSQL one spells standard SQL, so that one is used.
import {
  bigint,
  boolean,
  doublePrecision,
  index,
  integer,
  pgTable,
  primaryKey,
  smallint,
  text,
  timestamp,
} from 'drizzle-orm/pg-core';

const AS_NUMBER = { mode: 'number' } as const;
const AS_TEXT = { mode: 'string' } as const;

/** Its one row has the schema's version, so that an older eparse can refuse the database. */
export const versions = pgTable('eparse_schema', { version: text('version').notNull() });

export const files = pgTable(
  'eparse_files',
  {
    id: bigint('id', AS_NUMBER).primaryKey().generatedAlwaysAsIdentity(),
    path: text('path'),
    name: text('name').notNull(),
    /** Whether its records came without a path, as Python eparse's do. */
    migrated: boolean('migrated').notNull(),
    savedAt: timestamp('saved_at', AS_TEXT),
    contentHash: text('content_hash'),
    /** Null unless the file's records are all that a parse with these options gives. */
    optionsHash: text('options_hash'),
    stamp: text('stamp'),
    failedAt: timestamp('failed_at', AS_TEXT),
    failureCode: text('failure_code'),
    failureReason: text('failure_reason'),
    /** JSON: those of its last save. Null where there were none. */
    warnings: text('warnings'),
  },
  ({ path, name }) => [index('eparse_files_path').on(path), index('eparse_files_name').on(name)],
);

/**
 * A table's cells have consecutive ids, row by row, and a table or a row has the id of its first cell. So a cell needs
 * no reference and no index but its id: it is at `rows.id + columns.position - rows.firstColumn`.
 */
export const tables = pgTable(
  'eparse_tables',
  {
    id: bigint('id', AS_NUMBER).primaryKey(),
    lastId: bigint('last_id', AS_NUMBER).notNull(),
    fileId: bigint('file_id', AS_NUMBER).notNull(),
    sheet: text('sheet').notNull(),
    name: text('name').notNull(),
    range: text('range').notNull(),
    title: text('title'),
    cells: bigint('cells', AS_NUMBER).notNull(),
    timestamp: timestamp('timestamp', AS_TEXT).notNull(),
    /** See `Details`. Before schema 1.2, null for a table that was put together from records. */
    details: text('details'),
    /** The schema version that it was saved under. Null for 1.0 and before, whose records have no title. */
    savedUnder: text('saved_under'),
    unit: text('unit'),
    confidence: doublePrecision('confidence'),
    /** JSON. Null where there are none. */
    doubts: text('doubts'),
    ruleKey: text('rule_key'),
    /** That of its facts. It spares their view a join. */
    file: text('file'),
    /** 1 or null, as in `columns` and `rows`. */
    hidden: smallint('hidden'),
  },
  ({ fileId, name, ruleKey }) => [
    index('eparse_tables_file').on(fileId),
    index('eparse_tables_name').on(name),
    index('eparse_tables_rule').on(ruleKey),
  ],
);

export const columns = pgTable(
  'eparse_columns',
  {
    tableId: bigint('table_id', AS_NUMBER).notNull(),
    position: integer('position').notNull(),
    /** The column's part of an address: its letters, or in a transposed table the sheet's row. */
    letters: text('letters').notNull(),
    header: text('header').notNull(),
    /** Null where it only repeats the header, as in `rows`. */
    path: text('path'),
    type: text('type'),
    role: text('role'),
    unit: text('unit'),
    /** That of its facts. Null where it only repeats the path, as in `rows`. */
    label: text('label'),
    hidden: smallint('hidden'),
  },
  ({ tableId, position, header }) => [
    primaryKey({ columns: [tableId, position] }),
    index('eparse_columns_header').on(header),
  ],
);

export const rows = pgTable(
  'eparse_rows',
  {
    id: bigint('id', AS_NUMBER).primaryKey(),
    tableId: bigint('table_id', AS_NUMBER).notNull(),
    position: integer('position').notNull(),
    sheetRow: integer('sheet_row'),
    firstColumn: integer('first_column').notNull(),
    lastColumn: integer('last_column').notNull(),
    header: text('header').notNull(),
    path: text('path'),
    /** In a transposed table, the letters of the sheet's column. `sheetRow` is then null. */
    letters: text('letters'),
    role: text('role'),
    unit: text('unit'),
    label: text('label'),
    hidden: smallint('hidden'),
    /** In a long list, that of its facts. A fact group for each row would take far more room. */
    period: text('period'),
    /** The period's first and last day, run together. Null for a day or a calendar year. */
    span: text('span'),
    /** 1 if it has a fact whose period is its group's. Only such a row is in the index of labels. */
    grouped: smallint('grouped'),
  },
  ({ tableId, header }) => [index('eparse_rows_table').on(tableId), index('eparse_rows_header').on(header)],
);

/** What `tables.details` leaves out, since it grows with the rows and few readers need it. */
export const rowDetails = pgTable('eparse_row_details', {
  tableId: bigint('table_id', AS_NUMBER).primaryKey(),
  details: text('details').notNull(),
});

/** Only a cell that was added as a record has a type, a timestamp and a role. A saved one takes them from its table. */
export const cells = pgTable('eparse_cells', {
  id: bigint('id', AS_NUMBER).primaryKey(),
  kind: smallint('kind').notNull(),
  /** As Python prints it, less what the view can print from `kind` and `number`. */
  value: text('value'),
  number: doublePrecision('number'),
  type: text('type'),
  timestamp: timestamp('timestamp', AS_TEXT),
  role: text('role'),
  unit: text('unit'),
  /** Null unless it is a fact. Its group is at `tables.id` plus this; or, if it has its row's period, minus one and this. */
  factGroup: integer('fact_group'),
});

const factColumns = {
  period: text('period'),
  periodStart: text('period_start'),
  periodEnd: text('period_end'),
  flag: text('flag'),
  unit: text('unit'),
  scale: doublePrecision('scale').notNull(),
};

/**
 * What some neighbouring facts have in common. They lie within these ids of `rows` and positions of `columns`, so a
 * query can go from a period to its cells as well as from a cell to its period. The groups of a list have no
 * period. One for every few thousand rows has `PERIODS_OF_ROWS`, covers all those whose periods are as long as its
 * own, and has the lowest and the highest as its start and end.
 */
export const factGroups = pgTable(
  'eparse_fact_groups',
  {
    id: bigint('id', AS_NUMBER).primaryKey(),
    tableId: bigint('table_id', AS_NUMBER).notNull(),
    firstRow: bigint('first_row', AS_NUMBER).notNull(),
    lastRow: bigint('last_row', AS_NUMBER).notNull(),
    firstColumn: integer('first_column').notNull(),
    lastColumn: integer('last_column').notNull(),
    ...factColumns,
  },
  ({ period }) => [index('eparse_fact_groups_period').on(period)],
);

/** The numbers that stand with their labels outside a table, and so are none of its cells. */
export const fieldFacts = pgTable(
  'eparse_field_facts',
  {
    tableId: bigint('table_id', AS_NUMBER).notNull(),
    rowLabel: text('row_label').notNull(),
    columnLabel: text('column_label').notNull(),
    value: doublePrecision('value'),
    ...factColumns,
    cell: text('cell').notNull(),
    hidden: smallint('hidden'),
  },
  ({ tableId }) => [index('eparse_field_facts_table').on(tableId)],
);

/** The tables that `SaveOptions.into` made. */
export const typedTables = pgTable('eparse_typed_tables', {
  name: text('name').primaryKey(),
  /** JSON: a list of `TypedColumn`. */
  columns: text('columns').notNull(),
});

/** The files that a typed table is kept in step with, also those that have no table just now. */
export const typedFiles = pgTable(
  'eparse_typed_files',
  {
    fileId: bigint('file_id', AS_NUMBER).notNull(),
    typedTable: text('typed_table').notNull(),
    /** JSON: see `Membership`. */
    membership: text('membership').notNull(),
  },
  ({ fileId, typedTable }) => [primaryKey({ columns: [fileId, typedTable] })],
);

/** The tables of spreadsheets whose rows are in a typed table. */
export const typedSources = pgTable(
  'eparse_typed_sources',
  {
    typedTable: text('typed_table').notNull(),
    fileId: bigint('file_id', AS_NUMBER).notNull(),
    sheet: text('sheet').notNull(),
    name: text('name').notNull(),
    range: text('range').notNull(),
    /** JSON: the columns that it had. */
    columns: text('columns').notNull(),
    /** JSON: the `ValueCounts` that it gave each column, by the column's name in SQL. */
    counts: text('counts'),
  },
  ({ fileId }) => [index('eparse_typed_sources_file').on(fileId)],
);

export const schema = {
  ...{ versions, files, tables, columns, rows, rowDetails, cells, factGroups, fieldFacts },
  ...{ typedTables, typedFiles, typedSources },
};
