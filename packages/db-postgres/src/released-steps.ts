// This SQL is released: databases were made by it. Never edit it. The rest of the later steps is in @eparse/migrations.
import type { AdapterDefinition, Session } from '@eparse/adapter-kit';
import { movePythonRecords, now, PYTHON_INDEXES, runScript, VIEW_1_0 } from '@eparse/store/sql';

// Texts are indexed by SP-GiST, since a B-tree refuses one of over 2,700 bytes. Fixed-size columns come first, which
// saves padding.
const TABLES_1_0 = `
create table eparse_schema (version text not null);
insert into eparse_schema values ('1.0');
create sequence eparse_ids;

create table eparse_files (
  id bigint generated always as identity primary key,
  path text,
  name text not null,
  migrated boolean not null default false,
  saved_at timestamp,
  content_hash text,
  options_hash text,
  stamp text,
  failed_at timestamp,
  failure_code text,
  failure_reason text,
  exclude using spgist (path with =)
);
create index eparse_files_name on eparse_files using spgist (name);
create index eparse_files_migrated on eparse_files using spgist (name) where migrated;

create table eparse_tables (
  id bigint primary key,
  last_id bigint not null,
  file_id bigint not null references eparse_files,
  sheet text not null,
  name text not null,
  "range" text not null,
  title text,
  cells bigint not null,
  "timestamp" timestamp not null,
  details text
);
create index eparse_tables_file on eparse_tables (file_id);
create index eparse_tables_name on eparse_tables using spgist (name);

create table eparse_columns (
  table_id bigint not null,
  position integer not null,
  letters text not null,
  header text not null,
  path text,
  primary key (table_id, position)
);
create index eparse_columns_header on eparse_columns using spgist (header);

create table eparse_rows (
  id bigint primary key,
  table_id bigint not null,
  position integer not null,
  sheet_row integer,
  first_column integer not null,
  last_column integer not null,
  header text not null,
  path text
);
create index eparse_rows_table on eparse_rows (table_id);
create index eparse_rows_header on eparse_rows using spgist (header) where header <> '';

create table eparse_cells (
  id bigint primary key,
  number double precision,
  "timestamp" timestamp,
  kind smallint not null,
  value text,
  type text
);`;

// The labels as the view `facts` has them.
const LABEL = 'cast(coalesce(label, path, header) as text)';
const ROW_LABEL = `cast(case when grouped = 1 then ${LABEL} end as text)`;

const INDEXES_1_2 = `
create index eparse_tables_file_label on eparse_tables using spgist (file);
create index eparse_columns_label on eparse_columns using spgist ((${LABEL}));
create index eparse_rows_label on eparse_rows using spgist ((${ROW_LABEL})) where ${ROW_LABEL} is not null;
create index eparse_rows_period on eparse_rows (period) where period is not null;`;

const createView = (session: Session): Promise<void> => runScript(session, `create view excelparse as ${VIEW_1_0};`);

export const legacy: AdapterDefinition['legacy'] = {
  async create(session) {
    await runScript(session, TABLES_1_0);
    await createView(session);
  },
  migrations: {
    async migration_000102_000200(session) {
      await runScript(session, `alter table excelparse add column "timestamp" timestamp not null default '${now()}';`);
      await runScript(session, 'alter table excelparse alter column "timestamp" drop default;');
      await runScript(session, PYTHON_INDEXES);
    },
    async migration_000200_010000(session) {
      // Python eparse knows nothing of our locks, and must not add a row between the copy and the drop.
      await runScript(session, 'lock table excelparse;');
      await runScript(session, TABLES_1_0);
      await movePythonRecords(session);
      await createView(session);
    },
    migration_010100_010200: (session) => runScript(session, INDEXES_1_2),
  },
};
