import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { type Fact, type ReadOptions, readTables, type Table } from '@eparse/core';
import type { Store } from '../store';
import type { Case, Context } from './context';
import { all, FILE, OTHER_FILE, same, sameFacts, stock, stored, toRecords, toWhole, withoutIds } from './helpers';
import { makeRandomTables } from './random-tables';

const SEEDS = 60;
const OTHER_READINGS: ReadOptions[] = [{ detector: 'corners' }, { skipHidden: true }];

async function checkFile(store: Store, f_path: string, tables: Table[]): Promise<void> {
  same(await stored(store, { f_path }), toRecords(...tables), f_path);
  same((await all(store.tables({ f_path }))).map(toWhole), tables.map(toWhole), f_path);
}

/** Saves files, and checks the tables, records and facts of the database and of its copy. */
async function checkRoundTrip(context: Context, files: Map<string, Table[]>): Promise<void> {
  const [store, copy] = [await context.open(), await context.openAnother()];
  for (const [file, tables] of files) await store.save(file, tables);
  await copy.addTables(store.tables());
  for (const [file, tables] of files) for (const each of [store, copy]) await checkFile(each, file, tables);
  await sameFacts(context, [...files.values()].flat());
}

export const roundTripCases: Record<string, Case> = {
  async 'any table comes back as it was given, also from a copy, and the view has its facts'(context) {
    const files = new Map<string, Table[]>();
    for (let seed = 1; seed <= SEEDS; seed++) {
      const file = resolve(`/reports/seed ${seed}${seed % 4 === 0 ? ' March 2020' : ''}.html`);
      files.set(file, await makeRandomTables(seed, file));
    }
    const facts = [...files.values()].flat().flatMap((table) => table.facts());
    const kinds: ((fact: Fact) => unknown)[] = [
      ...[({ period }: Fact) => period, ({ flag }: Fact) => flag, ({ hidden }: Fact) => hidden],
      ...[({ scale }: Fact) => scale !== 1, ({ role }: Fact) => role === 'field', ({ value }: Fact) => value === null],
    ];
    for (const isOfKind of kinds) assert.ok(facts.some(isOfKind), `no fact is like ${String(isOfKind)}`);
    await checkRoundTrip(context, files);
  },

  async 'a copy of tables keeps their timestamps, repeats nothing, and leaves the other tables of their files'(
    context,
  ) {
    const [from, to] = [await context.open(), await context.openAnother()];
    await to.save(FILE, [stock(1), stock(2, { top: 9 })]);
    await from.save(FILE, [stock(3, { top: 1 })]);
    await from.addRecords(toRecords(stock(4, { file: OTHER_FILE })).filter(({ column }) => column !== 1));
    for (let run = 0; run < 2; run++) same(await to.addTables(from.tables()), 15);
    for (const f_path of [FILE, OTHER_FILE])
      same(
        withoutIds(await all(to.query({ f_path }))).slice(f_path === FILE ? 9 : 0),
        withoutIds(await all(from.query({ f_path }))),
      );
    same((await stored(to)).slice(0, 9), toRecords(stock(2, { top: 9 })));
  },

  async 'records that were added have the facts of the tables that they make'(context) {
    const store = await context.open();
    for (let seed = 1; seed <= SEEDS / 4; seed++) {
      const records = toRecords(...(await makeRandomTables(seed, resolve(`/reports/${seed}.html`))));
      await store.addRecords(records.filter(({ row, column }) => row !== 2 && column !== 2));
    }
    await sameFacts(context, await all(store.tables()));
  },

  async 'a long list has the days of its rows as periods, also from its records'(context) {
    const lines = Array.from({ length: 1100 }, (_, row) => {
      const day = row % 97 === 0 ? '' : new Date(Date.UTC(2020, 0, (row * 37) % 900)).toISOString().slice(0, 10);
      return `${day},shop ${row % 7},${(row * 7919) % 1009},${row % 50 === 0 ? '..' : (row * 31) % 89}`;
    });
    const { tables } = await readTables(Buffer.from(['Date,Shop,Sales,Returns', ...lines].join('\n')), {
      fileName: FILE,
    });
    assert.ok(new Set(tables[0]!.facts().map(({ period }) => period)).size > 800);
    const store = await context.open();
    await store.save(FILE, tables);
    await store.addRecords(toRecords(...tables).map((record) => ({ ...record, f_path: OTHER_FILE })));
    await sameFacts(context, await all(store.tables()));
  },

  async 'a long list has any periods: those that change with each row, and those that last'(context) {
    const spellings = [
      (year: number) => `${year}`,
      (year: number) => `${year}-0${1 + (year % 9)}`,
      (year: number) => `${year} Q${1 + (year % 4)}`,
      (year: number) => `${year}/${year + 1}`,
      (year: number) => (year % 3 === 0 ? `${year}` : `${year}-03`),
    ];
    const store = await context.open();
    for (const [index, spell] of spellings.entries()) {
      const years = Array.from({ length: 1100 }, (_, row) => 1980 + (row < 900 ? row % 30 : Math.floor(row / 50)));
      const lines = years.map((year, row) => `Place ${Math.floor(row / 30)},${spell(year)},${(row * 7919) % 1009}.5`);
      const { tables } = await readTables(Buffer.from(['Place,Period,Sales', ...lines].join('\n')));
      same(new Set(tables[0]!.facts().map(({ period }) => period)).size, 30, spell(2000));
      await store.save(`/list-${index}.csv`, tables);
    }
    const tables = await all(store.tables());
    await sameFacts(context, tables);
    const count = tables.flatMap((table) => table.facts().filter(({ period }) => period === '2000')).length;
    same(await context.sql(`select count(*) as count from facts where period = '2000'`), [{ count }]);
    const starting = tables.flatMap((table) => table.facts().filter((fact) => fact.period_start === '1998-01-01'));
    same((await context.sql(`select cell from facts where period_start = '1998-01-01'`)).length, starting.length);
  },

  async "a user's own table named facts stays, and the view is then eparse_facts"(context) {
    await context.sql('create table facts (mine text)');
    await (await context.open()).save(FILE, [stock()]);
    same(await context.sql('select sum(value) as total from eparse_facts'), [{ total: 41.5 }]);
  },
};

export const workbookCases: Record<string, Case> = {
  async 'real workbooks come back as they went in, whatever found their tables'(context) {
    const [files, other] = [new Map<string, Table[]>(), await context.openAnother()];
    for (const f_path of context.subject.workbooks!.map((path) => resolve(path))) {
      files.set(f_path, (await readTables(f_path)).tables);
      for (const options of OTHER_READINGS) {
        const { tables } = await readTables(f_path, options);
        await other.save(f_path, tables);
        await checkFile(other, f_path, tables);
      }
    }
    await checkRoundTrip(context, files);
  },
};
