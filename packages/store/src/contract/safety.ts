import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import type { CellRecord } from '@eparse/serializer';
import type { Case } from './context';
import { all, fails, FILE, FINGERPRINT, longTable, OTHER_FILE, toRecords, same, stock, stored } from './helpers';

export const safetyCases: Record<string, Case> = {
  async 'a write that fails halfway leaves the database as it was, and the store usable'(context) {
    const store = await context.open();
    await store.save(FILE, [stock()], { fingerprint: FINGERPRINT });
    const state = async (): Promise<unknown> => [
      await all(store.query()),
      await store.status(),
      await store.fingerprint(FILE),
    ];
    const before = await state();

    const broken = longTable(5000);
    Object.defineProperty(broken.data.rows.units, 4900, { get: () => assert.fail('broken table') });
    await assert.rejects(store.save(FILE, [broken]), /broken table/);
    function* records(): Generator<CellRecord> {
      yield* toRecords(longTable(5000));
      assert.fail('broken source');
    }
    await assert.rejects(store.addRecords(records()), /broken source/);

    same(await state(), before);
    await store.save(FILE, [stock(41)]);
    same(await stored(store), toRecords(stock(41)));
  },

  async 'stores that open a new database together, and write at once, lose nothing'(context) {
    const stores = await Promise.all([context.open(), context.open(), context.open()]);
    const files = Array.from({ length: 12 }, (_, at) => resolve(`/reports/${at}.xlsx`));
    await Promise.all(stores.flatMap((store) => files.map((file, at) => store.save(file, [stock(at, { file })]))));
    for (const [at, file] of files.entries())
      same(await stored(stores[0], { f_path: file }), toRecords(stock(at, { file })));
    same(new Set((await all(stores[1].query())).map(({ id }) => id)).size, 9 * files.length);
  },

  async 'closing waits for the writes under way, and ends the store'(context) {
    const store = await context.open();
    await Promise.all([store.save(FILE, [stock()]), store.close()]);
    await fails(() => store.save(OTHER_FILE, []), 'database', /closed/);
    const reader = await context.open({ readOnly: true });
    same(await stored(reader), toRecords(stock()));
    await fails(() => reader.save(OTHER_FILE, []), 'database', /reading only/);
  },

  async 'reading or migrating a database that holds nothing creates nothing'(context) {
    await fails(() => context.open({ readOnly: true }), 'not-found', /parse files into it first/);
    await fails(async () => context.subject.adapter.migrate(await context.target()), 'not-found', /parse files/);
    await assert.rejects(context.sql('select * from eparse_schema'));
  },

  async "another program's tables are left alone"(context) {
    await context.sql('create table files (name text)');
    await context.sql("insert into files values ('mine')");
    await context.sql('create table excelparse (note text)');
    await fails(() => context.open(), 'database', /excelparse that eparse did not make/);
    await assert.rejects(context.sql('select * from eparse_schema'));
    await context.sql('drop table excelparse');
    await (await context.open()).save(FILE, [stock()]);
    same(await context.sql('select * from files'), [{ name: 'mine' }]);
  },

  async 'a database from a newer eparse is refused'(context) {
    await context.open();
    await context.sql("update eparse_schema set version = '2.0'");
    const { adapter } = context.subject;
    for (const readOnly of [true, false])
      await fails(() => context.open({ readOnly }), 'newer-database', /2\.0.*Upgrade/);
    await fails(async () => adapter.migrate(await context.target()), 'newer-database', /Upgrade/);
    same(await context.sql('select version from eparse_schema'), [{ version: '2.0' }]);
  },
};
