// This SQL is released: databases were made by it. Never edit it. The rest of the later steps is in @eparse/migrations.
import type { AdapterDefinition, Session } from '@eparse/adapter-kit';
import { movePythonRecords, now, PYTHON_INDEXES, runScript, VIEW_1_0 } from '@eparse/store/sql';

const TABLES_1_0 = `
create table eparse_schema (version text not null);
insert into eparse_schema values ('1.0');
create table eparse_ids (last integer not null);
insert into eparse_ids values (0);

create table eparse_files (
  id integer primary key,
  path text unique,
  name text not null,
  migrated integer not null default 0,
  saved_at text,
  content_hash text,
  options_hash text,
  stamp text,
  failed_at text,
  failure_code text,
  failure_reason text
);
create index eparse_files_name on eparse_files (name, migrated);

create table eparse_tables (
  id integer primary key,
  last_id integer not null,
  file_id integer not null references eparse_files,
  sheet text not null,
  name text not null,
  "range" text not null,
  title text,
  cells integer not null,
  timestamp text not null,
  details text
);
create index eparse_tables_file on eparse_tables (file_id);
create index eparse_tables_name on eparse_tables (name);

create table eparse_columns (
  table_id integer not null,
  position integer not null,
  letters text not null,
  header text not null,
  path text,
  primary key (table_id, position)
) without rowid;
create index eparse_columns_header on eparse_columns (header);

create table eparse_rows (
  id integer primary key,
  table_id integer not null,
  position integer not null,
  sheet_row integer,
  first_column integer not null,
  last_column integer not null,
  header text not null,
  path text
);
create index eparse_rows_table on eparse_rows (table_id);
create index eparse_rows_header on eparse_rows (header);

create table eparse_cells (
  id integer primary key,
  kind integer not null,
  value text,
  number real,
  type text,
  timestamp text
);`;

// The labels as the view `facts` has them.
const LABEL = 'cast(coalesce(label, path, header) as text)';
const ROW_LABEL = `cast(case when grouped = 1 then ${LABEL} end as text)`;

const INDEXES_1_2 = `
drop index eparse_rows_table;
create index eparse_tables_file_label on eparse_tables (file);
create index eparse_columns_label on eparse_columns ((${LABEL}));
create index eparse_rows_label on eparse_rows ((${ROW_LABEL})) where ${ROW_LABEL} is not null;`;

const createView = (session: Session): Promise<void> => runScript(session, `create view excelparse as ${VIEW_1_0};`);

export const legacy: AdapterDefinition['legacy'] = {
  async create(session) {
    await runScript(session, TABLES_1_0);
    await createView(session);
  },
  migrations: {
    async migration_000102_000200(session) {
      await runScript(session, `alter table excelparse add column "timestamp" datetime not null default '${now()}';`);
      await runScript(session, PYTHON_INDEXES);
    },
    async migration_000200_010000(session) {
      await runScript(session, TABLES_1_0);
      await movePythonRecords(session);
      await createView(session);
    },
    migration_010100_010200: (session) => runScript(session, INDEXES_1_2),
  },
};
