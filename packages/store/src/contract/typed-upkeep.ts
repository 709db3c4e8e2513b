import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { shapeTable, type Table } from '@eparse/core';
import type { Store } from '../store';
import type { Case } from './context';
import { type Cell, fails, FILE, makeTable, OTHER_FILE, readRows, same, stock } from './helpers';

const into = 'parts';

const counts = (...values: Cell[]): Table =>
  makeTable([['Part', 'Count'], ...values.map((value) => [`part ${String(value)}`, value])]);

const typeOfCount = async (store: Store): Promise<unknown> =>
  (await store.typedTables())[0]!.columns.find(({ name }) => name === 'Count')!.type;

export const typedUpkeepCases: Record<string, Case> = {
  async 'a file that is saved without `into`, or copied over, changes its rows in each typed table'(context) {
    const store = await context.open();
    const sums = (): Promise<unknown> =>
      readRows(context, 'select (select sum("Count") from parts) as wide, (select sum(value) from figures) as tidy');
    await store.save(FILE, [counts(10, 20)], { into });
    await store.save(FILE, [shapeTable(counts(10, 20), { tidy: true })], { into: 'figures' });
    await store.save(OTHER_FILE, [counts(5000)]);
    await store.save(FILE, [counts(111, 222)]);
    same(await sums(), [[333, 333]]);
    await store.save(FILE, []);
    same(await sums(), [[null, null]]);
    await store.save(FILE, [counts(1, 2)]);
    same(await sums(), [[3, 3]]);
    await store.addTables([counts(4, 5)]);
    same(await sums(), [[9, 9]]);
  },

  async 'a typed table that got only some tables of a file follows only those'(context) {
    const store = await context.open();
    const sheets = (bolts: number): Table[] => [stock(bolts), stock(1000, { sheet: 'Other' })];
    await store.save(FILE, sheets(1).slice(0, 1), { into, scope: { sheets: ['Data'] } });
    await store.save(FILE, sheets(2));
    same(await readRows(context, 'select sum("Count") from parts'), [[3.5]]);
  },

  async "a column's type follows the files that are stored now, in any order"(context) {
    const files = new Map([counts('tbc', 'tbc', 'tbc'), counts('a few'), counts(9), counts(200)].entries());
    const store = await context.open();
    const save = (file: number): Promise<unknown> => store.save(resolve(`/${file}.csv`), [files.get(file)!], { into });
    for (const order of ['0123', '3210', '1203']) {
      for (const file of order) await save(Number(file));
      same(
        await readRows(context, 'select max("Count"), count("Count (text)") as texts, count(*) as every from parts'),
        [[200, 4, 6]],
        order,
      );
      await store.remove(['/2.csv', '/3.csv']);
      same([await typeOfCount(store), await readRows(context, 'select count("Count") from parts')], ['text', [[4]]]);
      await store.remove(['/0.csv', '/1.csv']);
    }
  },

  async "a warning says where a new type has put the other files' values"(context) {
    const store = await context.open();
    await store.save(FILE, [counts('to come')], { into });
    const { warnings } = await store.save(OTHER_FILE, [counts(9, 200)], { into });
    assert.match(String(warnings?.[0]?.message), /"Count" of parts has a new type.*"Count \(text\)"/);
  },

  async "a column keeps its type, with a warning, where a change would empty a user's own column"(context) {
    const store = await context.open();
    await store.save(FILE, [counts('tbc')], { into });
    await context.sql('alter table parts add column remark text');
    await context.sql("update parts set remark = 'seen'");
    const { warnings } = await store.save(OTHER_FILE, [counts(9)], { into });
    assert.match(String(warnings?.[0]?.message), /"Count" of parts stays text/);
    same(await readRows(context, 'select count(remark) as seen, count(*) as every from parts'), [[1, 2]]);
  },

  async 'the rows of a plain table are replaced whole, and a table with other columns is refused'(context) {
    const store = await context.open();
    const columns = [
      { name: 'Day', type: 'date' },
      { name: 'value', type: 'number' },
      { name: 'hidden', type: 'boolean' },
    ] as const;
    for (const value of [1, 2.5])
      same(
        await store.replaceRows('panel', columns, [{ Day: '2024-03-01', value, hidden: true }, { hidden: false }]),
        2,
      );
    same(await readRows(context, `select value from panel where hidden and "Day" > '2024-01-01'`), [[2.5]]);
    await store.save(FILE, [stock()], { into });
    await fails(() => store.replaceRows(into, columns, []), 'database', /parts with other columns/);
  },
};
