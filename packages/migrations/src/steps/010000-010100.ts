// Once released, this file is never edited: databases were made by it. Its SQL is standard, and runs on every engine.
import { runScript, type Session } from '@eparse/store/sql';
import type { Engine } from '../engine';

/** Cuts each entry of `eparse_rows` into pieces of 64 cells, so that the view can go from a cell to its row. */
const SPLIT_WIDE_ROWS = `
insert into eparse_rows (id, table_id, "position", sheet_row, first_column, last_column, header, path)
with recursive pieces (row_id, width, skipped) as (
  select id, last_column - first_column + 1, 64 from eparse_rows where last_column - first_column >= 64
  union all
  select row_id, width, skipped + 64 from pieces where skipped + 64 < width
)
select id + skipped, table_id, "position", sheet_row, first_column + skipped, last_column, header, path
from pieces join eparse_rows on id = row_id;
update eparse_rows set last_column = first_column + 63 where last_column - first_column >= 64;`;

// The check stops an older eparse that is still running from writing rows which the view would hide.
const CHANGE_TABLES = `
alter table eparse_tables add column saved_under text;
alter table eparse_tables add column unit text;
alter table eparse_tables add column confidence double precision;
alter table eparse_tables add column doubts text;
alter table eparse_tables add column rule_key text;
create index eparse_tables_rule on eparse_tables (rule_key, file_id) where rule_key is not null;

alter table eparse_columns add column type text;
alter table eparse_columns add column role text;
alter table eparse_columns add column unit text;

alter table eparse_rows add column letters text constraint eparse_rows_width check (last_column - first_column < 64);
alter table eparse_rows add column role text;
alter table eparse_rows add column unit text;

alter table eparse_cells add column role text;
alter table eparse_cells add column unit text;

create table eparse_typed_tables (name text not null primary key, columns text not null);
create table eparse_typed_sources (
  typed_table text not null,
  file_id bigint not null,
  sheet text not null,
  name text not null,
  "range" text not null,
  columns text not null
);
create index eparse_typed_sources_file on eparse_typed_sources (file_id);`;

const VIEW = `select
  cells.id as id,
  lines."position" as "row",
  columns."position" as "column",
  cast(case when cells.kind in (0, 10, 11) then 'nan' else cells.value end as text) as value,
  cast(case cells.kind
    when 1 then '<class ''float''>'
    when 2 then '<class ''str''>'
    when 8 then '<class ''int''>'
    when 3 then '<class ''bool''>'
    when 4 then '<class ''datetime.datetime''>'
    when 5 then '<class ''datetime.time''>'
    when 6 then '<class ''datetime.timedelta''>'
    when 7 then '<class ''str''>'
    when 12 then '<class ''str''>'
    when 9 then cells.type
    else '<class ''float''>' end as text) as type,
  columns.header as c_header,
  lines.header as r_header,
  cast(coalesce(lines.letters, '') || columns.letters || coalesce(cast(lines.sheet_row as text), '') as text) as "excel_RC",
  tables.name as name,
  tables.sheet as sheet,
  files.name as f_name,
  {timestamp} as "timestamp",
  cast(coalesce(columns.path, columns.header) as text) as c_path,
  cast(coalesce(lines.path, lines.header) as text) as r_path,
  files.path as f_path,
  cells.number as number,
  cast(case
    when lines.role is null then cells.role
    when cells.kind in (0, 10, 11, 12) then 'blank'
    when lines.role = 'header' then 'header'
    when lines.role = 'section' or columns.role = 'label' then 'label'
    when lines.role = 'blank' or columns.role = 'blank' then 'blank'
    when lines.role = 'total' then 'total'
    when columns.role = 'total' then 'cross-total'
    else 'data' end as text) as role,
  cast(case when tables.saved_under is not null then tables.title end as text) as title,
  cast(case
    when lines.role is null then cells.unit
    when cells.kind in (0, 10, 11, 12) then null
    when lines.role not in ('data', 'total') or columns.role not in ('data', 'total') then null
    when columns.type in ('number', 'mixed') then coalesce(columns.unit, lines.unit, tables.unit)
    else columns.unit end as text) as unit
from eparse_tables as tables
join eparse_files as files on files.id = tables.file_id
join eparse_rows as lines on lines.table_id = tables.id
join eparse_columns as columns on columns.table_id = tables.id
join eparse_cells as cells on columns."position" between lines.first_column and lines.last_column
  and cells.id = lines.id + (columns."position" - lines.first_column)
  and lines.id between cells.id - 63 and cells.id`;

export async function migration_010000_010100(engine: Engine, session: Session): Promise<void> {
  await runScript(session, SPLIT_WIDE_ROWS);
  await runScript(session, CHANGE_TABLES);
  const timestampType = session.dialect.types?.timestamp;
  const timestamp = 'coalesce(cells."timestamp", tables."timestamp")';
  const view = VIEW.replace('{timestamp}', timestampType ? `cast(${timestamp} as ${timestampType})` : timestamp);
  if (engine.replaceView) await engine.replaceView(session, view);
  else await runScript(session, `drop view excelparse;\ncreate view excelparse as ${view};`);
  await engine.search?.create(session);
}
