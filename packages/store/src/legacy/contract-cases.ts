import assert from 'node:assert/strict';
import type { MigrateOptions } from '../adapter';
import type { Store, StoredRecord } from '../store';
import type { Case, Context } from '../contract/context';
import {
  all,
  fails,
  FILE,
  FINGERPRINT,
  toRecords,
  same,
  sameFacts,
  stock,
  stored,
  readValues,
  withoutIds,
} from '../contract/helpers';
import { createPythonDatabase, PYTHON_ROWS } from './contract-database';

const STEPS = [
  'migration_000102_000200',
  'migration_000200_010000',
  'migration_010000_010100',
  'migration_010100_010200',
];
const NUMBERS: Record<string, number> = { '400.0': 400, '9': 9 };

const RECORDS = PYTHON_ROWS.map((row) => ({
  ...{ ...row, c_path: row.c_header, r_path: row.r_header },
  ...{ f_path: null, number: NUMBERS[row.value] ?? null, role: null, title: null, unit: null, hidden: null },
}));

/** Records as they were before a migration or a copy gave them a meaning. */
const withoutMeaning = (records: StoredRecord[]): StoredRecord[] =>
  records.map((record) => ({ ...record, role: null, hidden: null }));

const migrate = async (context: Context, options?: MigrateOptions): Promise<string[]> =>
  context.subject.adapter.migrate(await context.target(), options);

/** What must be the same before and after a migration. */
async function checkQueries(store: Store): Promise<void> {
  same(await readValues(store, { value__gt: 100 }), ['400.0', '400.0']);
  same(await readValues(store, { r_header__ilike: 'BÖ%', column: 0 }), ['Bölt', 'Bölt', 'Bölt']);
  same(await all(store.group('f_path')), [{ f_path: null, 'Total Rows': 25, 'Data Types': 6, 'Distinct Values': 11 }]);
  const rows = [
    { Part: 'Bölt', Count: 400, Due: '2024-03-01' },
    { Part: '7', Count: 9, Due: null },
  ];
  const tables = await all(store.tables({ value: 'Bölt' }));
  same(
    tables.map((table) => table.toObjects()),
    [rows, rows, rows.map(({ Part, Due }) => ({ Part, Due }))],
  );
  same(
    (await all(store.tables({}, { limit: 1 }))).map(({ range }) => range),
    ['B2:D4'],
  );
  same(
    (await all(store.summaries({ value: 'Bölt' }, { offset: 1, limit: 1 }))).map(({ id, height }) => [id, height]),
    [[PYTHON_ROWS[9]!.id, 3]],
  );
  const { files, cells, migratedCells } = await store.status();
  same({ files, cells, migratedCells }, { files: 1, cells: 25, migratedCells: 25 });
}

export const pythonCases: Record<string, Case> = {
  async "Python eparse's 0.2 database is queried as it is, and migrated without a change"(context) {
    await createPythonDatabase(context, '0.2');
    const old = await context.open({ readOnly: true });
    same(await all(old.query()), RECORDS);
    await checkQueries(old);
    const copy = await context.openAnother();
    await copy.addRecords(old.query());
    same(withoutIds(withoutMeaning(await all(copy.query()))), withoutIds(RECORDS));
    const ofTables = await context.openAnother();
    await ofTables.addTables(old.tables());
    same(withoutIds(await all(ofTables.query())), withoutIds(await all(copy.query())));
    await fails(() => context.open(), 'needs-migration', /eparse migrate/);

    const oldRows = `select "${Object.keys(PYTHON_ROWS[0]!).join('","')}" from excelparse order by id`;
    const before = await context.sql(oldRows);
    same(await migrate(context), STEPS.slice(1));
    same(await context.sql(oldRows), before);
    const store = await context.open();
    same(withoutMeaning(await all(store.query())), RECORDS);
    await checkQueries(store);
    same(await readValues(store, { role: 'data', column: 1 }), ['400.0', '9', '400.0', '9']);
    await sameFacts(context, await all(store.tables()));
    same(await migrate(context), []);
  },

  async 'a 0.1 database has no timestamps until its first step, which can be taken alone'(context) {
    await createPythonDatabase(context, '0.1');
    const old = await context.open({ readOnly: true });
    same(
      await all(old.query()),
      RECORDS.map((record) => ({ ...record, timestamp: null })),
    );
    await checkQueries(old);
    same(await migrate(context, { dryRun: true }), STEPS);
    await fails(() => migrate(context, { steps: ['latest'] }), 'bad-option', /Choose from: migration_000102_000200/);
    await fails(() => migrate(context, { steps: STEPS.slice(1) }), 'needs-migration', /migration_000102_000200 first/);

    same(await migrate(context, { steps: STEPS.slice(0, 1) }), STEPS.slice(0, 1));
    const between = await context.open({ readOnly: true });
    const { schemaVersion, pendingMigrations } = await between.status();
    same([schemaVersion, pendingMigrations], ['0.2', STEPS.slice(1)]);
    const dated = await all(between.query({ timestamp__gt: '2024' }));
    same(dated.length, RECORDS.length);
    await migrate(context);
    same(withoutMeaning(await all((await context.open()).query())), dated);
  },

  async 'a step that fails is undone, and the steps before it stay'(context) {
    await createPythonDatabase(context, '0.1');
    await context.sql('create table eparse_cells (mine text)');
    await fails(() => migrate(context, { dryRun: true }), 'database', /eparse_cells/);
    const applied: string[] = [];
    await fails(() => migrate(context, { onApplied: (step) => applied.push(step) }), 'database', /eparse_cells/);
    same(applied, STEPS.slice(0, 1));
    await assert.rejects(context.sql('select * from eparse_files'));
    await context.sql('alter table excelparse add column remark text');
    for (const dryRun of [true, false])
      await fails(() => migrate(context, { dryRun }), 'database', /would lose: remark/);
    await checkQueries(await context.open({ readOnly: true }));
  },

  async 'migrated records are replaced only on request'(context) {
    await createPythonDatabase(context, '0.2');
    await migrate(context);
    const store = await context.open();
    same((await store.save(FILE, [stock()], { fingerprint: FINGERPRINT })).hasMigratedNamesake, true);
    same((await store.fingerprint(FILE))?.hasMigratedNamesake, true);
    same(withoutMeaning(await all(store.query())).slice(0, -9), RECORDS);
    same(
      (await store.save(FILE, [], { replaceMigrated: true, scope: { sheets: ['Other'] } })).hasMigratedNamesake,
      true,
    );
    await store.remove([FILE]);
    same(withoutMeaning(await all(store.query())), RECORDS);
    same((await store.save(FILE, [stock()], { replaceMigrated: true })).hasMigratedNamesake, false);
    same(await stored(store), toRecords(stock()));
  },
};
