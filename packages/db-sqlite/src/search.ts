import { createSearchIndex, hasPairs, runScript, type SearchIndex, sql } from '@eparse/adapter-kit/internal';

// The terms come folded, so the plainest tokenizer will do. The table keeps its content: one without needs
// `contentless_delete`, which would make it unreadable to every client with an SQLite before 3.43.
// The largest field comes first, where FTS5 needs no column number for its terms.
const CREATE = `create virtual table eparse_search using fts5(body, labels, heading, tokenize = 'ascii');`;

// FTS5 cannot add a column.
const UPGRADE = `alter table eparse_search rename to eparse_search_before;
  create virtual table eparse_search using fts5(body, labels, heading, pairs unindexed, tokenize = 'ascii');
  insert into eparse_search (rowid, body, labels, heading) select rowid, * from eparse_search_before where rowid < 0;
  drop table eparse_search_before;`;

const { placeholder } = sql;

const ADD = sql`insert into eparse_search (rowid, heading, labels, body, pairs)
  values (cast(${placeholder('id')} as integer), ${placeholder('heading')}, ${placeholder('labels')}, ${placeholder('body')}, ${placeholder('pairs')})`;

// FTS5 narrows its scan only by integers, and the client binds every number as a real.
const REMOVE = sql`delete from eparse_search
  where rowid between cast(${placeholder('firstId')} as integer) and cast(${placeholder('lastId')} as integer)`;

const anyOf = (terms: string[]): string => `(${terms.map((term) => `"${term}"`).join(' OR ')})`;

export const search: SearchIndex = createSearchIndex({
  create: (session) => runScript(session, CREATE),
  upgrade: (session) => runScript(session, UPGRADE),

  async add({ connection }, document) {
    await connection.run(ADD, { ...document });
  },

  async remove({ connection }, firstId, lastId) {
    await connection.run(REMOVE, { firstId, lastId });
  },

  async find({ connection }, query) {
    const {
      required: [first = [], ...others],
      preferred,
    } = query;
    // FTS5 has no optional terms. These make them so, since the first list is required anyway.
    const lists = [first, ...others, ...(preferred.length > 0 ? [[...first, ...preferred]] : [])];
    const found = await connection.run<{ id: number }>(sql`select rowid as id from eparse_search
      where eparse_search match ${lists.map(anyOf).join(' AND ')} and ${hasPairs(query)}
      order by bm25(eparse_search, 1, 4, 12), rowid`);
    return found.map(({ id }) => id);
  },
});
