// Terms are cast to `tsvector` and `tsquery` as they are. No parser or dictionary sees them, so no locale has a say.
import { createSearchIndex, hasPairs, runScript, type SearchIndex, sql } from '@eparse/adapter-kit/internal';

const CREATE = `create table eparse_search (id bigint primary key, terms tsvector not null);
  create index eparse_search_terms on eparse_search using gin (terms);`;

const { placeholder } = sql;

const ADD = sql`insert into eparse_search values (${placeholder('id')}, cast(${placeholder('terms')} as tsvector), ${placeholder('pairs')})`;

const REMOVE = sql`delete from eparse_search where id between ${placeholder('firstId')} and ${placeholder('lastId')}`;

/** A weight belongs to a position, so each term gets one. A term without has the least weight. */
const withWeight = (terms: string, weight: 'A' | 'B'): string => terms.replace(/[^ ]+/g, `$&:1${weight}`);

const anyOf = (terms: string[]): string => `(${terms.map((term) => `'${term}'`).join(' | ')})`;

export const search: SearchIndex = createSearchIndex({
  create: (session) => runScript(session, CREATE),
  upgrade: (session) => runScript(session, 'alter table eparse_search add column pairs text;'),

  async add({ connection }, { id, heading, labels, body, pairs }) {
    const terms = [withWeight(heading, 'A'), withWeight(labels, 'B'), body].join(' ');
    await connection.run(ADD, { id, terms, pairs });
  },

  async remove({ connection }, firstId, lastId) {
    await connection.run(REMOVE, { firstId, lastId });
  },

  async find({ connection }, query) {
    const { required, preferred } = query;
    const found = await connection.run<{ id: number }>(sql`select id from eparse_search
      where terms @@ cast(${required.map(anyOf).join(' & ')} as tsquery) and ${hasPairs(query)}
      order by ts_rank(terms, cast(${anyOf([...required.flat(), ...preferred])} as tsquery)) desc, id`);
    return found.map(({ id }) => id);
  },
});
