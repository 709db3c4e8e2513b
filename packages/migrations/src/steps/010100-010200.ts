// Once released, the SQL here is never edited: databases were made by it. It is standard, and runs on every engine.
import {
  adoptTypedTables,
  completeTables,
  createFactsView,
  recordsViewQuery,
  runScript,
  type Session,
} from '@eparse/store/sql';
import type { Engine } from '../engine';

// The check stops an older eparse that is still running from saving tables that have no facts.
const CHANGE_TABLES = `
alter table eparse_files add column warnings text;

update eparse_tables set saved_under = '1.2';
alter table eparse_tables add column file text;
alter table eparse_tables add column hidden smallint
  constraint eparse_tables_version check (coalesce(saved_under, '1.0') not in ('1.0', '1.1'));

alter table eparse_columns add column label text;
alter table eparse_columns add column hidden smallint;
alter table eparse_rows add column label text;
alter table eparse_rows add column hidden smallint;
alter table eparse_rows add column period text;
alter table eparse_rows add column span text;
alter table eparse_rows add column grouped smallint;
alter table eparse_cells add column fact_group integer;

create table eparse_row_details (table_id {key} primary key, details text not null);

create table eparse_fact_groups (
  id {key} primary key,
  table_id bigint not null,
  first_row bigint not null,
  last_row bigint not null,
  scale {double} not null,
  first_column integer not null,
  last_column integer not null,
  period text,
  period_start text,
  period_end text,
  flag text,
  unit text
);
create index eparse_fact_groups_period on eparse_fact_groups (period) where period is not null;

create table eparse_field_facts (
  table_id bigint not null,
  row_label text not null,
  column_label text not null,
  period text,
  period_start text,
  period_end text,
  value {double},
  flag text,
  unit text,
  scale {double} not null,
  cell text not null,
  hidden smallint
);
create index eparse_field_facts_table on eparse_field_facts (table_id);

alter table eparse_typed_sources add column counts text;
create table eparse_typed_files (
  file_id bigint not null,
  typed_table text not null,
  membership text not null,
  primary key (file_id, typed_table)
);`;

// Schema 1.1 knew whether a sheet is hidden only from its tables. One that has none counts as hidden, to be safe.
const MARK_LOOSE_CELLS = `
update eparse_loose_cells set hidden = 2 where not exists (
  select 1 from eparse_tables
  where eparse_tables.file_id = eparse_loose_cells.file_id and eparse_tables.sheet = eparse_loose_cells.sheet
    and eparse_tables.hidden is null
);`;

export async function migration_010100_010200(engine: Engine, session: Session): Promise<void> {
  const { types = {} } = session.dialect;
  const script = CHANGE_TABLES.replaceAll('{key}', types.bigint ?? 'bigint');
  await runScript(session, script.replaceAll('{double}', types['double precision'] ?? 'double precision'));
  await engine.search?.upgrade(session);

  // The rest is today's code, which needs today's tables. It belongs to the last step, and moves on with each new one.
  await completeTables({ ...session, search: engine.search });
  await adoptTypedTables(session);
  if (engine.search) await runScript(session, MARK_LOOSE_CELLS);
  await engine.migrations.migration_010100_010200?.(session);
  const view = recordsViewQuery(session.dialect);
  if (engine.replaceView) await engine.replaceView(session, view);
  else await runScript(session, `drop view excelparse;\ncreate view excelparse as ${view};`);
  await createFactsView(session);
}
