import type { Filter, SearchHit } from '@eparse/store';
import { z } from 'zod';
import { clip, compact, describeNextPage, takePage } from '../answer';
import { FILE_INPUT, pagingInput, type Tool, toFileFilter } from '../tool';

const input = z.object({
  query: z.string().describe('A few words, such as: unemployment women 2019. Double quotes make a phrase'),
  file: FILE_INPUT,
  ...pagingInput('hits', 10, 50),
});

function describeHit(hit: SearchHit): object {
  const { id, match, role, missing } = hit;
  return compact({
    value: role === 'blank' ? null : (hit.number ?? clip(hit.value)),
    unit: clip(hit.unit),
    role: role === 'data' ? null : role,
    row: clip(hit.r_path),
    column: clip(hit.c_path),
    title: clip(hit.title),
    note: clip(hit.note),
    file: hit.f_path ?? hit.f_name,
    sheet: hit.sheet,
    cell: hit.excel_RC,
    hidden: hit.hidden || null,
    id,
    match: match === 'cell' ? null : match,
    missing,
  });
}

export const search: Tool<typeof input> = {
  name: 'search',
  title: 'Search the spreadsheets',
  description: [
    'Finds figures and text by words, best first. Start here.',
    "The words may be spread over a table's title and notes, a cell's row and column labels, and the sheet's and file's names. Case and accents do not matter; other forms of a word do.",
    'A hit has its value, unit, labels, file, sheet and cell. Pass its id to read_table to see its table.',
    'With "match": "table", "row" or "column", the words fit all of that, and the hit shows only its first value. "text" is text outside any table.',
    'A hit whose role is "total" or "cross-total" already adds up other cells. One marked "hidden" is in a hidden sheet, row or column.',
  ].join(' '),
  input,

  async answer({ query, file, limit, offset }, { store, scope, signal }) {
    const filter: Filter = toFileFilter(file);
    const isOnHiddenSheet = (hit: SearchHit): boolean =>
      scope.sheets.some(
        ({ file, sheet, hidden }) => hidden && sheet === hit.sheet && file === (hit.f_path ?? hit.f_name),
      );
    const findHits = async (partial: boolean): Promise<SearchHit[]> => {
      const wanted = offset + limit + 1;
      // Hits that are out of scope take places, so it asks for more until enough are left.
      for (let asked = wanted; ; asked *= 4) {
        signal.throwIfAborted();
        const hits: SearchHit[] = [];
        for await (const hit of store.search(query, { filter, partial, limit: asked })) hits.push(hit);
        const kept = hits.filter((hit) => scope.has(hit.f_path ?? hit.f_name, hit.sheet));
        if (kept.length >= wanted || hits.length < asked)
          return kept.map((hit) => ({ ...hit, hidden: hit.hidden || isOnHiddenSheet(hit) }));
      }
    };
    const whole = await findHits(false);
    const hits = whole.length > 0 ? whole : await findHits(true);
    const page = await takePage(hits.slice(offset).map(describeHit), limit);
    const advice =
      hits.length > 0
        ? 'Nothing has all the words. Each hit lists those that it lacks.'
        : 'Nothing has any of the words. Try others, in the language of the files, or list_tables.';
    return { hits: page.items, more: describeNextPage(page, offset), advice: whole.length > 0 ? undefined : advice };
  },
};
