import assert from 'node:assert/strict';
import { CellKind, shapeTable, type Table } from '@eparse/core/internal';
import type { Case } from './context';
import {
  type Cell,
  fails,
  FILE,
  FINGERPRINT,
  makeTable,
  OTHER_FILE,
  readRows,
  same,
  stock,
  stored,
  toRecords,
} from './helpers';

const into = 'parts';

const date = (text: string): Cell => [CellKind.Date, Date.parse(`${text}Z`)];

const withTotal = (): Table =>
  makeTable(
    [
      ['Part', 'May', 'June'],
      ['Bolt', 1, 2],
      ['Nut', 3, '..'],
      ['Total', 4, 2],
    ],
    {
      fields: { Account: 'K-1042' },
    },
  );

export const typedTableCases: Record<string, Case> = {
  async '`into` makes a table of typed columns, which is listed'(context) {
    const store = await context.open();
    const table = makeTable([
      ['Part', 'Count', 'Due', 'Paid', 'Code'],
      ['Bolt', 40, date('2024-03-01T00:00'), [CellKind.Boolean, 1], '007'],
      ['Nut', 1.5, date('2023-12-31T00:00'), [CellKind.Boolean, 0], null],
    ]);
    await store.save(FILE, [table], { into });
    same(await readRows(context, 'select sum("Count") from parts'), [[41.5]]);
    same(await readRows(context, `select "Code" from parts where "Paid" and "Due" > '2024-01-01'`), [['007']]);
    same(await readRows(context, 'select distinct source_file, source_sheet, source_range from parts'), [
      [FILE, 'Data', 'A1:E3'],
    ]);
    const types = { Part: 'text', Count: 'number', Due: 'date', Paid: 'boolean', Code: 'text' };
    const sources = { source_file: 'text', source_sheet: 'text', source_range: 'text' };
    const columns = Object.entries({ ...types, ...sources }).map(([name, type]) => ({ name, type }));
    same(await store.typedTables(), [{ name: into, columns }]);
    same(await stored(store), toRecords(table));
  },

  async "saving a file again replaces its rows, and removing it removes them, but not another file's"(context) {
    const store = await context.open();
    const counts = (): Promise<unknown> =>
      readRows(context, `select "Count" from parts where "Part" = 'Bolt' order by 1`);
    await store.save(FILE, [stock(1), stock(2, { top: 10 })], { into });
    await store.save(OTHER_FILE, [stock(3)], { into });
    await store.save(FILE, [stock(4), stock(5, { top: 10 })], { into: 'PARTS' });
    same(await counts(), [[3], [4], [5]]);
    await store.save(FILE, [stock(6, { top: 1 })], { into, scope: { range: 'A2:C4' } });
    same(await counts(), [[3], [5], [6]]);
    await store.remove([FILE]);
    same(await counts(), [[3]]);
    await store.save(OTHER_FILE, [], { into });
    same(await counts(), []);
  },

  async 'a new column is added, columns are matched by name, and a type widens'(context) {
    const store = await context.open();
    const first = makeTable([
      ['Part', 'Due', 'Price'],
      ['Bolt', date('2024-03-01T00:00'), null],
    ]);
    const second = makeTable([
      ['part ', 'Bin', 'Price', 'DUE'],
      ['Nut', 'B7', 2.5, date('2024-03-02T09:30')],
    ]);
    await store.save(FILE, [first], { into });
    await store.save(OTHER_FILE, [second], { into });
    same(await readRows(context, `select "Part", "Bin", "Price" from parts order by "Due"`), [
      ['Bolt', null, null],
      ['Nut', 'B7', 2.5],
    ]);
    same(await readRows(context, `select "Part" from parts where "Due" > '2024-03-02 09:00:00'`), [['Nut']]);
  },

  async 'a value that does not fit its column goes beside it, with a warning'(context) {
    const store = await context.open();
    await store.save(FILE, [stock()], { into });
    const odd = makeTable([
      ['Part', 'Count'],
      ['Screw', 'a few'],
    ]);
    const { warnings } = await store.save(OTHER_FILE, [odd], { into });
    assert.match(String(warnings?.[0]?.message), /"a few" does not fit the number column "Count".*"Count \(text\)"/);
    same(await readRows(context, `select "Count", "Count (text)" from parts where "Part" = 'Screw'`), [
      [null, 'a few'],
    ]);
  },

  async 'shapes and fields apply to the typed table, and the records stay as found'(context) {
    const store = await context.open();
    await store.save(FILE, [withTotal()], { into, dataOnly: true, withFields: true });
    same(await readRows(context, 'select "Part", "May", "June", "Account" from parts order by 1'), [
      ['Bolt', 1, 2, 'K-1042'],
      ['Nut', 3, null, 'K-1042'],
    ]);
    await store.save(FILE, [withTotal()], { into: 'figures', tidy: true, keepTotals: true });
    same(await readRows(context, `select cell, value, flag, role from figures where column_1 = 'June' order by 1`), [
      ['C2', 2, null, 'data'],
      ['C3', null, '..', 'data'],
      ['C4', 2, null, 'total'],
    ]);
    await store.save(FILE, [shapeTable(withTotal(), { dataOnly: true })], { into: 'shaped' });
    same(await readRows(context, 'select sum("May") from shaped'), [[4]]);
    same(await stored(store), toRecords(withTotal()));
  },

  async 'names from a sheet are quoted, and stay apart however long or alike they are'(context) {
    const store = await context.open();
    const names = ['a"; drop table eparse_cells; --', 'Size?', '$1', 'source_file', 'ctid', '__proto__'];
    const long = ['2023', '2024'].map((year) => `${'Beschäftigte '.repeat(8)}${year}`);
    const headers = [...names, ...long];
    await store.save(FILE, [makeTable([headers, headers.map((_, column) => column)])], { into: 'my "parts"' });
    const { columns } = (await store.typedTables())[0]!;
    const quoted = columns.map(({ name }, index) => `"${name.replaceAll('"', '""')}" as c${index}`);
    same(await readRows(context, `select ${quoted.join()} from "my ""parts"""`), [
      [...headers.keys(), FILE, 'Data', 'A1:H2'],
    ]);
    same(
      columns.slice(0, 5).map(({ name }) => name),
      [...names.slice(0, 3), 'source_file (2)', 'ctid (2)'],
    );
  },

  async 'a table that eparse did not make is refused, and the file is not saved'(context) {
    const store = await context.open();
    await context.sql('create table parts (source_file text, source_sheet text, source_range text)');
    await context.sql(`insert into parts values ('${FILE}', 'Data', 'A1:C3')`);
    await fails(() => store.save(FILE, [stock()], { into }), 'database', /named parts that eparse did not make/);
    for (const name of ['excelparse', 'facts', 'eparse_cells', '', 'x'.repeat(64)])
      await fails(() => store.save(FILE, [stock()], { into: name }), 'bad-option', /`into`/);
    same([await stored(store), await readRows(context, 'select source_range from parts')], [[], [['A1:C3']]]);
  },

  async "a user's own column is kept, and a dropped table is filled again by the next crawl"(context) {
    const store = await context.open();
    await store.save(FILE, [stock()], { into, fingerprint: FINGERPRINT });
    await context.sql('alter table parts add column remark text');
    await context.sql("update parts set remark = 'seen'");
    await store.save(OTHER_FILE, [stock()], { into });
    same(await readRows(context, 'select count(remark) as seen, count(*) as every from parts'), [[2, 4]]);
    await context.sql('drop table parts');
    same(await store.typedTables(), []);
    const next = await context.open();
    same(await next.fingerprint(FILE), null);
    await next.save(FILE, [stock()], { into });
    same(await readRows(context, 'select count(*) from parts'), [[2]]);
  },
};
