import type { Table } from '@eparse/core';
import type { Scope } from '../store';
import type { Case } from './context';
import { all, FILE, FINGERPRINT, same, stock } from './helpers';

const TOP = stock(1, { name: 'Top' });
const BOTTOM = stock(2, { name: 'Bottom', top: 10 });
const ELSEWHERE = stock(3, { name: 'Elsewhere', sheet: 'Other' });
const sheetNames = ['Data', 'Other'];

/** What a parse within the scope finds, and the names of the stored tables that it must leave. */
const SCOPES: [scope: Scope, found: Table[], left: string[]][] = [
  [{ sheets: ['Data'] }, [stock()], ['Elsewhere']],
  [{ sheets: [' other'], sheetNames }, [], ['Top', 'Bottom']],
  [{ sheets: [1], sheetNames }, [], ['Top', 'Bottom']],
  [{ table: 'bott' }, [], ['Top', 'Elsewhere']],
  [{ table: 'renamed' }, [stock(4, { name: 'Renamed', top: 11 })], ['Top', 'Elsewhere']],
  [{ sheets: ['Other'], table: 'top' }, [], ['Top', 'Bottom', 'Elsewhere']],
  [{ range: 'Data!A1:C3' }, [stock()], ['Bottom', 'Elsewhere']],
  [{ range: 'Data!A:C' }, [stock()], ['Elsewhere']],
  [{ range: 'Data!A2:C4' }, [stock(4, { top: 1 })], ['Bottom', 'Elsewhere']],
  [{ sheets: ['Data'], range: 'A3:C11' }, [stock(4, { range: 'A3:C11' })], ['Elsewhere']],
  [{ range: 'Data!A5:C7' }, [stock(4, { top: 4 })], ['Top', 'Bottom', 'Elsewhere']],
  [{ range: 'bottom' }, [stock(4, { name: 'Bottom', top: 20 })], ['Top', 'Elsewhere']],
];

export const scopeCases: Record<string, Case> = {
  async 'a narrowed save replaces only what it covers, and clears the fingerprint'(context) {
    const store = await context.open();
    for (const [scope, found, left] of SCOPES) {
      await store.save(FILE, [TOP, BOTTOM, ELSEWHERE], { fingerprint: FINGERPRINT });
      await store.save(FILE, found, { scope, fingerprint: FINGERPRINT });
      const names = (await all(store.tables())).map(({ name }) => name);
      same(names, [...left, ...found.map(({ name }) => name)], scope);
      same(await store.fingerprint(FILE), null, scope);
    }
  },

  async 'a range that takes a part of a stored table says that it replaced all of it'(context) {
    const store = await context.open();
    await store.save(FILE, [TOP]);
    same((await store.save(FILE, [TOP], { scope: { range: 'A1:C3' } })).warnings, undefined);
    const { warnings } = await store.save(FILE, [stock(4, { top: 1 })], { scope: { range: 'A2:C4' } });
    same(
      warnings?.map(({ code, message }) => [code, message.includes('Data!A1:C3')]),
      [['table-replaced', true]],
    );
  },

  async "choosing one of the corner rule's tables leaves those that overlap it"(context) {
    const store = await context.open();
    const [outer, inner] = ['Outer', 'Inner'].map((name) => stock(1, { name, corner: 'A1' }));
    await store.save(FILE, [outer!, inner!]);
    await store.save(FILE, [inner!], { scope: { table: 'inner' } });
    same(await all(store.tables()), [outer, inner]);
  },
};
