import type { Case } from './context';
import { fails, FILE, longTable, same, stock, stored, toRecords } from './helpers';

const ENDLESS = 'with recursive up (n) as (select 1 union all select n + 1 from up)';

export const selectCases: Record<string, Case> = {
  async "a user's query gives its columns and rows, up to a limit"(context) {
    const store = await context.open();
    await store.save(FILE, [longTable(5)], { into: 'items' });
    const query = '-- figures\nselect r_path, number, unit, number from excelparse where number >= 3 order by id;';
    same(await store.select(query, { maxRows: 2 }), {
      columns: ['r_path', 'number', 'unit', 'number'],
      rows: [3, 4].map((number) => [`item ${number}`, number, null, number]),
      truncated: false,
    });
    same(await store.select(`${ENDLESS} select n from up`, { maxRows: 2 }), {
      ...{ columns: ['n'], rows: [[1], [2]], truncated: true },
    });
    same(await store.select('select "Item" from items where false'), { columns: ['Item'], rows: [], truncated: false });
    same((await store.select('select sum("Number") / 4, 9007199254740993 from items')).rows, [
      [2.5, '9007199254740993'],
    ]);
    await fails(() => store.select('select nothing_such from items'), 'bad-filter', /nothing_such/);
  },

  async "a user's statement changes nothing, and is stopped at its time limit"(context) {
    const store = await context.open();
    await store.save(FILE, [stock()]);
    for (const statement of [
      ...['delete from eparse_cells', '/* select */ delete from eparse_cells returning id', 'drop view excelparse', ''],
      ...['select 1; delete from eparse_cells', 'select 1; commit; delete from eparse_cells', 'select 1; select 2'],
      'with one as (select 1) delete from eparse_cells returning id',
      'with gone as (delete from eparse_cells returning id) select * from gone',
    ])
      await fails(() => store.select(statement), 'bad-filter', /query/);
    await fails(() => store.select(`${ENDLESS} select count(*) from up`, { timeoutMs: 300 }), 'limit', /300 ms/);
    same(await stored(store), toRecords(stock()));
  },
};
