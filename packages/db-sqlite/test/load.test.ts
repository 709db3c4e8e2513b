import Client from 'better-sqlite3';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import fc from 'fast-check';
import { insertAll } from '../src/load';

const table = sqliteTable('loaded', { id: integer(), plain: text(), words: text(), amount: text() });
const columns = [table.plain, table.words, table.amount];
const value = fc.constantFrom(null, 0, -0, 7, -3, 2.5, 2 ** 53, '', 'data', "it's", '?', 'a,b', '1); drop table x; --');

function createClient() {
  const client = new Client(':memory:');
  client.exec('create table loaded (id integer primary key, plain, words text, amount real)');
  return client;
}

const readAll = (client) =>
  client.prepare('select *, typeof(plain), typeof(words), typeof(amount) from loaded order by id').raw().all();

test('a bulk load stores what one insert for each row would, whatever repeats in it', () => {
  let loadsWithLiterals = 0;
  fc.assert(
    fc.property(
      fc.array(fc.tuple(value, value, value), { minLength: 1, maxLength: 7 }),
      fc.array(fc.tuple(fc.nat(1999), fc.nat(2), value), { maxLength: 4 }),
      fc.integer({ min: 1, max: 2000 }),
      fc.nat(2000),
      (pattern, exceptions, count, cut) => {
        const rows = Array.from({ length: count }, (_, row) => [...pattern[row % pattern.length]]);
        for (const [row, column, other] of exceptions) rows[row % count][column] = other;
        const [bulk, single] = [createClient(), createClient()];
        const texts = [];
        const batches = [rows.slice(0, cut).flat(), rows.slice(cut).flat()];
        insertAll({ table, columns, batches, firstId: 5, period: pattern.length }, (text) => {
          texts.push(text);
          return bulk.prepare(text);
        });
        const insert = single.prepare('insert into loaded values (?, ?, ?, ?)');
        rows.forEach((row, index) => insert.run(5 + index, ...row));
        expect(JSON.stringify(readAll(bulk))).toBe(JSON.stringify(readAll(single)));
        expect(texts.join()).not.toMatch(/it'|drop|a,b/);
        if (/null|\.0|'/.test(texts.join())) loadsWithLiterals++;
      },
    ),
    { seed: 1, numRuns: 60 },
  );
  expect(loadsWithLiterals).toBeGreaterThan(10);
});
