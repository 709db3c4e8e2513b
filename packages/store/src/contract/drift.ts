import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import type { Table, TableData } from '@eparse/core/internal';
import type { SaveOptions, Store } from '../store';
import type { Case } from './context';
import { type Cell, FILE, FINGERPRINT, makeTable, same } from './helpers';

const orders = (header: string, value: Cell = 4, changes?: Partial<TableData> & { top?: number }): Table =>
  makeTable(
    [
      ['Part', header],
      ['Bolt', value],
    ],
    changes,
  );

/** Saves a version of a file, and resolves to the messages of the doubts that the store found. */
async function findDrift(store: Store, file: string, table: Table, options?: SaveOptions): Promise<string> {
  const fingerprint = { ...FINGERPRINT, contentHash: JSON.stringify(table) };
  const { doubts = [] } = await store.save(resolve(file), [table], { fingerprint, ...options });
  return doubts.map(({ code, message }) => `${code}: ${message}`).join('\n');
}

const doubtfulFiles = async (store: Store): Promise<unknown> =>
  (await store.status()).doubtfulTables.map(({ file }) => file);

export const driftCases: Record<string, Case> = {
  async 'columns that have gone, come or changed their type since the last parse are named, and stored'(context) {
    const store = await context.open();
    same(await findDrift(store, FILE, orders('Count')), '');
    same(await findDrift(store, FILE, orders('COUNT', 5, { top: 7 })), '');
    assert.match(await findDrift(store, FILE, orders('Units')), /^columns-changed: .*"COUNT" is gone; "Units" is new/);
    assert.match(await findDrift(store, FILE, orders('Units', 'four')), /"Units" was number, and is text/);
    same(await doubtfulFiles(store), [FILE]);
    // Parsing the same content again accepts the change.
    same(await findDrift(store, FILE, orders('Units', 'four')), '');
    same(await doubtfulFiles(store), []);
  },

  async 'periods that roll on are no change, but the words beside them are'(context) {
    const store = await context.open();
    const save = (...headers: string[]): Promise<string> =>
      findDrift(
        store,
        FILE,
        makeTable([
          ['Part', ...headers],
          ['Bolt', ...headers.map(() => 4)],
        ]),
      );
    await save('2022', '2023', 'Budget 2024', 'Absatz März 2024');
    same(await save('2023', '2024', '2025', 'Budget 2026', 'Absatz April 2024'), '');
    assert.match(await save('2025', 'Plan 2026', 'Absatz Mai 2024'), /"Budget 2026" is gone; "Plan 2026" is new/);
  },

  async 'a file is compared with the one before it, under one rule or in one typed table'(context) {
    const groups: [Partial<TableData>, SaveOptions][] = [
      [{ ruleKey: 'orders' }, {}],
      [{}, { into: 'orders' }],
    ];
    for (const [changes, options] of groups) {
      const store = await context.openAnother();
      const save = (month: string, header: string): Promise<string> =>
        findDrift(store, `/${month}.xlsx`, orders(header, 4, changes), options);
      same([await save('jan', 'Count'), await save('feb', 'Count')], ['', '']);
      same(await findDrift(store, '/unrelated.xlsx', orders('Price')), '');
      for (let run = 0; run < 2; run++) {
        assert.match(await save('mar', 'Units'), /"Count" is gone; "Units" is new.*feb\.xlsx/);
        same([await save('jan', 'Count'), await save('feb', 'Count')], ['', '']);
      }
      same(await doubtfulFiles(store), [resolve('/mar.xlsx')]);
      same(await save('mar', 'Count'), '');
      same(await doubtfulFiles(store), []);

      // Only columns that were seen before can be accepted, and then they stay so.
      const accept = (): Promise<string> =>
        findDrift(store, '/apr.xlsx', orders('Units', 4, changes), { ...options, acceptColumns: true });
      assert.match(await accept(), /"Units" is new/);
      same([await accept(), await save('apr', 'Units'), await doubtfulFiles(store)], ['', '', []]);
    }
  },
};
