// Terms are cast to `tsvector` and `tsquery` as they are. No parser or dictionary sees them, so no locale has a say.
import { createSearchIndex, runScript, type SearchIndex, sql } from '@eparse/adapter-kit/internal';

const CREATE = `create table eparse_search (id bigint primary key, terms tsvector not null);
  create index eparse_search_terms on eparse_search using gin (terms);`;

const { placeholder } = sql;

const ADD = sql`insert into eparse_search values (${placeholder('id')}, cast(${placeholder('terms')} as tsvector))`;

const REMOVE = sql`delete from eparse_search where id between ${placeholder('firstId')} and ${placeholder('lastId')}`;

const FIND = sql`select id from eparse_search where terms @@ cast(${placeholder('required')} as tsquery)
  order by ts_rank(terms, cast(${placeholder('ranked')} as tsquery)) desc, id`;

/** A weight belongs to a position, so each term gets one. */
const withWeight = (terms: string, weight: 'A' | 'B' | 'D'): string => terms.replace(/[^ ]+/g, `'$&':1${weight}`);

const anyOf = (terms: string[]): string => `(${terms.map((term) => `'${term}'`).join(' | ')})`;

export const search: SearchIndex = createSearchIndex({
  create: (session) => runScript(session, CREATE),

  async add({ connection }, { id, heading, labels, body }) {
    const terms = [withWeight(heading, 'A'), withWeight(labels, 'B'), withWeight(body, 'D')].join(' ');
    await connection.run(ADD, { id, terms });
  },

  async remove({ connection }, firstId, lastId) {
    await connection.run(REMOVE, { firstId, lastId });
  },

  async find(session, { required, preferred }) {
    // Look-ups run without bitmap scans, but a GIN index has no other kind.
    await runScript(session, 'set local enable_bitmapscan = on;');
    const found = await session.connection.run<{ id: number }>(FIND, {
      required: required.map(anyOf).join(' & '),
      ranked: anyOf([...required.flat(), ...preferred]),
    });
    await runScript(session, 'set local enable_bitmapscan = off;');
    return found.map(({ id }) => id);
  },
});
