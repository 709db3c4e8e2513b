import assert from 'node:assert/strict';
import { CellKind, Table, withPythonRecords } from '@eparse/core/internal';
import { DAY } from '@eparse/workbook/internal';
import { type Column, getTableColumns, getTableName } from 'drizzle-orm';
import { schema } from '../sql/schema';
import type { Case } from './context';
import {
  all,
  type Cell,
  FILE,
  longTable,
  OTHER_FILE,
  toRecords,
  same,
  stock,
  stored,
  makeTable,
  toWhole,
} from './helpers';

export const EVERY_KIND: Cell[] = [
  ...[0, -7, 0.1 + 0.2, 6.8e-5, 1e21, 2 ** 53 + 2, 1.7976931348623157e308, 5e-324, null],
  ...[0.001, -0.000999, 947.62, -0.123456, 0.1234567, 999999.999999, 999999999.999, 1000000000.5],
  ...['nan', '007', ' padded ', 'tab\tline\r\nback\\slash \\N \\.', `'); drop table x; -- "`, 'Ünï 表 😀'],
  [CellKind.Boolean, 0],
  [CellKind.Boolean, 1],
  [CellKind.Date, Date.parse('2024-03-01T09:30:00.250Z')],
  [CellKind.Date, Date.parse('0001-01-01T00:00:00Z')],
  [CellKind.Time, 34_200_000],
  [CellKind.Duration, 1.5 * DAY + 1],
  [CellKind.Duration, -3_600_000],
];

export const saveCases: Record<string, Case> = {
  async 'every kind of cell comes back, as records and as a table'(context) {
    const store = await context.open();
    const table = makeTable([['Label', 'Cell'], ...EVERY_KIND.map((cell) => ['row', cell])], {
      title: 'All',
      notes: ['A note'],
    });
    same(await store.save(FILE, [table]), { tables: 1, cells: 2 * table.height, hasMigratedNamesake: false });
    same(await stored(store), toRecords(table));
    same((await all(store.tables())).map(toWhole), [toWhole(table)]);
  },

  async 'long text and NUL characters are kept, wherever they stand'(context) {
    const store = await context.open();
    // Text that does not compress, as an index might otherwise get away with it.
    const long = Array.from({ length: 12_000 }, (_, at) => (Math.imul(at, 0x9e3779b1) >>> 0).toString(36)).join('');
    for (const text of [long, 'before\0after']) {
      const file = `https://example.org/${encodeURIComponent(text)}`;
      const table = makeTable([[text], [text]], { file, sheet: text, title: text });
      await store.save(file, [table]);
      for (const field of ['value', 'c_header', 'name', 'sheet', 'f_name'])
        same(await stored(store, { [field]: text }), toRecords(table), field);
      same(await stored(store, { r_header: text }), toRecords(table).slice(1));
      same(await all(store.tables({ name: text })), [table]);
    }
  },

  async 'a large table is stored whole, with rising ids and one UTC timestamp'(context) {
    const store = await context.open();
    const [tables, before] = [[stock(), longTable(6000), stock()], Date.now()];
    await store.save(FILE, tables);
    same(await stored(store), toRecords(...tables));
    const records = await all(store.query());
    assert.ok(records.every(({ id }, at) => id === at + 1));
    const timestamps = [...new Set(records.map(({ timestamp }) => Date.parse(`${timestamp}Z`)))];
    assert.ok(timestamps.length === 1 && timestamps[0]! >= before && timestamps[0]! <= Date.now());
  },

  async 'saving a file again replaces its records, and leaves its namesake in another folder'(context) {
    const store = await context.open();
    const other = stock(1, { file: OTHER_FILE });
    await store.save(FILE, [stock(), longTable(3)]);
    await store.save(OTHER_FILE, [other]);
    await store.save(FILE, [stock(41)]);
    same(await stored(store), toRecords(other, stock(41)));
    await store.save(FILE, []);
    same(await stored(store), toRecords(other));
    const { files, tables, cells } = await store.status();
    same({ files, tables, cells }, { files: 2, tables: 1, cells: 9 });
  },

  async 'of saves that overlap, one that fails leaves the others whole and in order'(context) {
    const store = await context.open();
    const [first, last] = [stock(), stock(1, { file: OTHER_FILE })];
    const saves = await Promise.allSettled([
      store.save(FILE, [first]),
      store.save('/refused.xlsx', [stock()], { into: 'eparse_cells' }),
      store.save(OTHER_FILE, [last]),
    ]);
    same(
      saves.map(({ status }) => status),
      ['fulfilled', 'rejected', 'fulfilled'],
    );
    same(await stored(store), toRecords(first, last));
    same((await store.status()).files, 2);
  },

  async 'a source without a path replaces nothing'(context) {
    const store = await context.open();
    const piped = stock(1, { file: '-' });
    await store.save('-', [piped]);
    await store.save('-', [piped]);
    same(await stored(store), toRecords(piped, piped));
    same(await store.fingerprint('-'), null);
  },

  async 'any client can read the excelparse view'(context) {
    const store = await context.open();
    await store.save(FILE, [
      stock(),
      new Table(withPythonRecords(makeTable([['Part'], ['N/A']], { corner: 'A1' }).data)),
    ]);
    same(
      await context.sql('select * from excelparse order by id').then(toComparable),
      toComparable(await all(store.query())),
    );
  },

  async 'the tables have the columns of their definition'(context) {
    await (await context.open()).save(FILE, [stock()]);
    for (const table of Object.values(schema)) {
      const names = Object.values<Column>(getTableColumns(table)).map(({ name }) => `own."${name}"`);
      await context.sql(`select ${names.join()} from ${getTableName(table)} as own`);
    }
  },
};

/** Clients give a timestamp's fraction and a boolean each in their own way. */
const toComparable = (rows: { timestamp?: unknown; hidden?: unknown }[]): unknown[] =>
  rows.map((row) => ({ ...row, timestamp: String(row.timestamp).slice(0, 19), hidden: Boolean(row.hidden) }));
