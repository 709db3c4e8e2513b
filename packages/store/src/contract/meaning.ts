import { type Column, describeCells, ROW_ROLES, type RowRole, Table, type TableData } from '@eparse/core/internal';
import { GridBuilder } from '@eparse/workbook/internal';
import type { Case } from './context';
import { all, type Cell, FILE, OTHER_FILE, toRecords, same, stock, stored, makeTable, readValues } from './helpers';

const ROWS: [RowRole, string | null, Cell[]][] = [
  ['header', null, ['Region', 'Men', 'Share', 'Remark', 'Gap', 'All']],
  ['section', null, ['Mainland', null, null, null, null, null]],
  ['data', null, ['North', 1, 0.5, 'revised', null, 3]],
  ['data', 'tonnes', ['South', 2, '..', ' ', '|', 5]],
  ['blank', null, [null, '-', null, null, null, null]],
  ['header', null, ['Region', 'Men', 'Share', 'Remark', 'Gap', 'All']],
  ['total', null, ['Total', 3, null, null, null, 8]],
];
const COLUMNS: Partial<Column>[] = [
  ...[{ role: 'label' as const }, { role: 'data' as const }, { role: 'data' as const, unit: '%' }],
  ...[{ role: 'data' as const }, { role: 'blank' as const }, { role: 'total' as const }],
];
const DOUBT = { code: 'total-mismatch', message: 'The total in row 7 does not add up.' } as const;

/** A table with every role of a row and of a column, and a unit from each of the three places. */
function regions(changes: Partial<TableData> = {}): Table {
  const { data } = makeTable(ROWS.map(([, , cells]) => cells));
  return new Table({
    ...data,
    ...{ title: 'Workers', unit: 'thousands', fields: { Year: 2024 }, confidence: 0.75, doubts: [DOUBT] },
    columns: data.columns.map((column, index) => ({ ...column, ...COLUMNS[index] })),
    rows: {
      ...data.rows,
      roles: Uint8Array.from(ROWS, ([role]) => ROW_ROLES.indexOf(role)),
      units: ROWS.map(([, unit]) => unit),
    },
    ...changes,
  });
}

/** One cell in each row, each a column further right. */
function staircase(steps: number): Table {
  const cells = new GridBuilder();
  for (let step = 0; step < steps; step++) cells.addText(step, step, `step ${step}`);
  const { data } = makeTable([Array.from({ length: steps }, (_, step) => `step ${step}`)]);
  const { grid, area, rows } = describeCells(
    { ...data, grid: cells.finish(), area: { ...data.area, bottom: steps - 1 } },
    'sheet',
  );
  return new Table({ ...data, grid, area, rows });
}

export const meaningCases: Record<string, Case> = {
  async 'roles, titles and units are in the records and the view, and can be filtered and grouped'(context) {
    const store = await context.open();
    await store.save(FILE, [regions()]);
    same(await stored(store), toRecords(regions()));
    same(
      await context.sql('select role, title, unit from excelparse order by id'),
      toRecords(regions()).map(({ role, title, unit }) => ({ role, title, unit })),
    );
    same(await readValues(store, { role: 'data', unit: 'thousands', title__ilike: 'work%' }), ['1']);
    same(await readValues(store, { role__in: 'total,cross-total' }), ['3', '5', '3', '8']);
    same(await readValues(store, { unit__ne: 'null', column: 1 }), ['1', '2', '3']);
    same(
      (await all(store.group('unit'))).map(({ unit }) => unit),
      [null, '%', 'thousands', 'tonnes'],
    );
  },

  async 'a table comes back with its roles, units, fields and doubts, and the status lists it'(context) {
    const store = await context.open();
    await store.save(FILE, [stock(), regions()]);
    const [, table] = await all(store.tables());
    same([table, toRecords(table!)], [regions(), toRecords(regions())]);
    same((await store.status()).doubtfulTables, [
      { file: FILE, sheet: 'Data', name: 'Region', range: 'A1:F7', confidence: 0.75, doubts: [DOUBT] },
    ]);
  },

  async 'summaries are the tables without their rows, each with an id that finds it'(context) {
    const store = await context.open();
    await store.save(FILE, [stock(), regions(), staircase(300)]);
    await store.addRecords(toRecords(stock(41, { file: OTHER_FILE })));
    const summaries = await all(store.summaries());
    same(summaries.length, 4);
    for (const { id, ...summary } of summaries) {
      const found = await all(store.tables({ id }));
      same(
        [summary],
        found.map((table) => ({ ...table.summary(), height: table.height })),
      );
    }
    same(await all(store.summaries({ f_path: FILE }, { offset: 1, limit: 1 })), [summaries[1]]);
    same(await all(store.summaries({ title__ilike: 'work%' })), [summaries[1]]);
    same(await all(store.summaries({ value: 'Bolt' }, { offset: 1 })), [summaries[3]]);
  },

  async 'a copy keeps roles, titles and units, and records without them get roles but erase none'(context) {
    const store = await context.open();
    const records = toRecords(regions());
    const older = records.map((record) => ({ ...record, role: undefined, title: undefined, unit: undefined }));
    await store.addRecords(older);
    same(await readValues(store, { role: 'total' }), ['3', '8']);
    for (const added of [records, older]) {
      await store.addRecords(added);
      same(await stored(store), records);
    }
    const [table] = await all(store.tables());
    const figures = (each: Table): unknown => toRecords(each).filter(({ number }) => number !== null);
    same(figures(table!), figures(regions()));
  },

  async 'a transposed table keeps its addresses, also in a copy'(context) {
    const [store, copy] = [await context.open(), await context.openAnother()];
    const table = regions({ transposed: true, range: 'A1:G6' });
    await store.save(FILE, [table]);
    await copy.addRecords(store.query());
    for (const each of [store, copy]) {
      same(await stored(each), toRecords(table));
      same(
        (await all(each.tables())).map((found) => [found.range, found.address(2, 1)]),
        [['A1:G6', 'C2']],
      );
    }
  },

  async 'a wide table is found by id, in the view too'(context) {
    const store = await context.open();
    const wide = makeTable([0, 1].map((row) => Array.from({ length: 130 }, (_, column) => `${row}-${column}`)));
    await store.save(FILE, [wide]);
    await store.addRecords(toRecords(new Table({ ...wide.data, file: OTHER_FILE })));
    same(await stored(store, { f_path: FILE }), toRecords(wide));
    same(await all(store.tables({ f_path: FILE })), [wide]);
    same(await context.sql('select count(*) as count from excelparse'), [{ count: 520 }]);
    same(await context.sql('select value from excelparse where id = 260'), [{ value: '1-129' }]);
    same(await readValues(store, { id__in: [64, 65, 520] }), ['0-63', '0-64', '1-129']);
  },

  async 'a nearly empty table has records only for its filled cells, and comes back whole'(context) {
    const store = await context.open();
    const tables = [stock(), staircase(300), stock(41)];
    same((await store.save(FILE, tables)).cells, 318);
    const filled = toRecords(staircase(300)).filter(({ value }) => value !== 'nan');
    same(await stored(store), [...toRecords(stock()), ...filled, ...toRecords(stock(41))]);
    same(await all(store.tables()), tables);
  },
};
