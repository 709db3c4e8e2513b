import type { Case } from './context';
import {
  all,
  FILE,
  FINGERPRINT,
  longTable,
  OTHER_FILE,
  toRecords,
  same,
  stock,
  stored,
  readValues,
  withoutIds,
} from './helpers';

export const copyCases: Record<string, Case> = {
  async 'copied records keep every field but their id'(context) {
    const [from, to] = [await context.open(), await context.openAnother()];
    await from.save(FILE, [stock(), longTable(2500), stock(7, { top: 9 })]);
    await from.save(null, [stock(1, { file: null })]);
    await to.save(OTHER_FILE, [stock()]);
    const filter = { value__ne: '1.5' };
    const expected = await all(from.query(filter));
    same(await to.addRecords(from.query(filter)), expected.length);
    same(withoutIds((await all(to.query())).slice(9)), withoutIds(expected));
    const { files, tables, cells } = await to.status();
    same({ files, tables, cells }, { files: 3, tables: 5, cells: 9 + expected.length });
    same(await to.addRecords([]), 0);
  },

  async 'copied records make tables of the rows and columns that they have'(context) {
    const store = await context.open();
    await store.addRecords(toRecords(stock()));
    same(await all(store.tables()), [stock()]);
    const some = toRecords(stock(5, { file: OTHER_FILE })).filter(({ row, column }) => row > 0 && column !== 1);
    await store.addRecords(some);
    const [table] = await all(store.tables({ f_path: OTHER_FILE }));
    same(table!.toObjects(), [
      { Part: 'Bolt', Bin: 'A1' },
      { Part: 'Nut', Bin: null },
    ]);
    same([table!.range, table!.address(1, 1)], ['A2:C3', 'C3']);
  },

  async 'copying again repeats nothing, and a later parse replaces the copy'(context) {
    const store = await context.open();
    await store.save(FILE, [stock()], { fingerprint: FINGERPRINT });
    await store.addRecords(toRecords(stock()));
    same(await all(store.tables()), [stock()]);
    same(await store.fingerprint(FILE), null);
    await store.addRecords(toRecords(stock(41)));
    same(await readValues(store, { excel_RC: 'B2' }), ['41']);
    same((await store.status()).cells, 9);
    await store.save(FILE, [stock(42)]);
    same(await stored(store), toRecords(stock(42)));
  },
};
