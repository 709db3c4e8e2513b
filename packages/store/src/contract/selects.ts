import { Table } from '@eparse/core';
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

  async "a user's query ends with its signal"(context) {
    const store = await context.open();
    const options = { signal: AbortSignal.timeout(300), timeoutMs: 3_600_000 };
    const reason = await store.select(`${ENDLESS} select count(*) from up`, options).catch((error: unknown) => error);
    same(reason === options.signal.reason, true);
  },

  async 'hidden sheets are listed, and a query sees nothing of the places that are left out'(context) {
    const store = await context.open();
    const onSheet = (sheet: string, hidden: boolean): Table => new Table({ ...longTable(2).data, sheet, hidden });
    await store.save(FILE, [onSheet('Open', false), onSheet("Ann's", true)], { into: 'items' });
    const leaveOut = (await store.sheets()).filter(({ hidden }) => hidden);
    same(leaveOut, [{ file: FILE, sheet: "Ann's", hidden: true, tables: 1, hasHiddenCells: true }]);
    for (const query of [
      'select distinct sheet from excelparse; -- cells',
      'with mine as (select * from FACTS) select distinct sheet from mine',
      'select distinct source_sheet from "items" order by 1',
    ]) {
      same((await store.select(query, { leaveOut })).rows, [['Open']]);
      same((await store.select(query, { leaveOut: [{ file: FILE }] })).rows, []);
    }
    await context.sql('create view cited as select file, sheet, cell from facts');
    await context.sql('create view counted as select count(*) as cells from cited');
    for (const relation of ['counted', 'eparse_cells', 'main.facts', 'public . /* all */ "excelparse"'])
      await fails(() => store.select(`select * from ${relation}`, { leaveOut }), 'bad-filter', /left out/);
  },
};
