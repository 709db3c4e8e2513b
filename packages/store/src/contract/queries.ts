import type { Filter } from '../filter/filter';
import type { Case } from './context';
import { all, FILE, longTable, OTHER_FILE, toRecords, same, stock, stored } from './helpers';

const counts = (rows: number, types: number, values: number): object => ({
  'Total Rows': rows,
  'Data Types': types,
  'Distinct Values': values,
});

export const queryCases: Record<string, Case> = {
  async 'records come in the order of their ids, whichever index finds them'(context) {
    const store = await context.open();
    await store.save(FILE, [stock(1, { name: 'Z' })]);
    await store.save(OTHER_FILE, [stock(2, { name: 'Z' }), stock(3, { name: 'A' })]);
    await store.save(FILE, [stock(4, { name: 'A' }), stock(5, { name: 'Z' })]);
    const records = await all(store.query());
    const lists = {
      id: [records[20]!.id, records[3]!.id, records.at(-1)!.id],
      r_header: ['Nut', 'Bolt'],
      c_header: ['Bin', 'Part'],
      name: ['A', 'Z'],
      f_path: [FILE, OTHER_FILE],
    };
    for (const [field, list] of Object.entries(lists)) {
      const expected = records.filter((record) => list.some((item) => item === record[field as 'name']));
      for (const filter of [
        { [`${field}__in`]: list },
        { [`${field}__regexp`]: `^(${list.join('|').replaceAll('\\', '.')})$` },
      ] as Filter[])
        same(await all(store.query(filter)), expected, filter);
    }
  },

  async 'groups count rows, types and values'(context) {
    const store = await context.open();
    await store.save(FILE, [stock(), stock(41)]);
    same(await all(store.group('c_header')), [
      { c_header: 'Bin', ...counts(6, 2, 3) },
      { c_header: 'Count', ...counts(6, 3, 4) },
      { c_header: 'Part', ...counts(6, 1, 3) },
    ]);
    same(await all(store.group('number', { c_header: 'Count' }, { limit: 3 })), [
      { number: null, ...counts(2, 1, 1) },
      { number: 1.5, ...counts(2, 1, 1) },
      { number: 40, ...counts(1, 1, 1) },
    ]);
    same(await all(store.group('type', { value__gt: 2 })), [{ type: "<class 'int'>", ...counts(2, 1, 2) }]);
  },

  async 'a table with one matching record comes back whole'(context) {
    const store = await context.open();
    await store.save(FILE, [stock(1), stock(2), stock(3)]);
    same(await all(store.tables({ value__gte: 2 })), [stock(2), stock(3)]);
    same(await all(store.tables({ r_header: 'Nut' }, { limit: 2 })), [stock(1), stock(2)]);
    same(await all(store.tables({ value: 'none' })), []);
  },

  async 'a limit gives the first records'(context) {
    const store = await context.open();
    await store.save(FILE, [stock()]);
    const records = await all(store.query());
    for (const limit of [0, 2, 100]) same(await all(store.query({}, { limit })), records.slice(0, limit));
  },

  async 'a stream sees one snapshot while the store is written to, and may be left early'(context) {
    const store = await context.open();
    await store.save(FILE, [longTable(3000)]);
    let count = 0;
    for await (const { name } of store.query()) {
      if (count++ === 0) await store.save(FILE, [stock()]);
      same(name, 'Item');
    }
    same(count, 6002);
    for await (const { row } of store.query()) if (row === 1) break;
    same(await stored(store), toRecords(stock()));
    // One that is neither finished nor left must not keep the store from closing.
    await store.query()[Symbol.asyncIterator]().next();
    await store.close();
  },
};
