import type { Filter, SearchHit } from '@eparse/store';
import { z } from 'zod';
import { clip, compact, describeNextPage, takePage } from '../answer';
import { type Call, FILE_INPUT, pagingInput, type Tool, toFileFilter } from '../tool';

const input = z.object({
  query: z
    .string()
    .describe('A question or a few words, such as: unemployment women 2019. Double quotes make a phrase'),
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
    values: hit.values.map(({ c_path, value, number, unit, excel_RC, hidden }) =>
      compact({ column: clip(c_path), value: number ?? clip(value), unit: clip(unit), cell: excel_RC, hidden }),
    ),
  });
}

/** Hits that are out of scope take places, so it asks for more until enough are left. */
async function findHits(
  query: string,
  filter: Filter,
  wanted: number,
  { store, scope, signal }: Call,
): Promise<SearchHit[]> {
  const hiddenSheets = scope.sheets.some(({ hidden }) => hidden);
  for (let limit = wanted; ; limit *= 4) {
    signal.throwIfAborted();
    const hits: SearchHit[] = [];
    for await (const hit of store.search(query, { filter, limit, hiddenSheets })) hits.push(hit);
    const kept = hits.filter((hit) => scope.has(hit.f_path ?? hit.f_name, hit.sheet));
    if (kept.length >= wanted || hits.length < limit) return kept;
  }
}

function advise(hits: SearchHit[], file: string | undefined): string | undefined {
  if (hits.length === 0 && file)
    return 'Nothing in such a file has any of the words. Leave out file, or see list_tables.';
  if (hits.length === 0)
    return 'Nothing has any of the words. Try others, in the language of the files, or list_tables.';
  const isNoneWhole = hits.every(({ missing }) => missing.length > 0);
  return isNoneWhole ? 'Nothing has all the words. Each hit lists those that it lacks.' : undefined;
}

export const search: Tool<typeof input> = {
  name: 'search',
  title: 'Search the spreadsheets',
  description: [
    'Finds figures and text by words, best first. Start here.',
    "The words may be spread over a table's title and notes, a cell's row and column labels, and the sheet's and file's names. A hit may lack some, which \"missing\" lists.",
    'A hit has its value, unit, labels, file, sheet and cell. Pass its id to read_table to see its table.',
    'With "match": "table", "row" or "column", the words fit all of that, and the hit shows one value. A row adds its first "values". "text" is text outside any table.',
    'A hit whose role is "total" or "cross-total" already adds up other cells. One marked "hidden" is in a hidden sheet, row or column.',
  ].join(' '),
  input,

  async answer({ query, file, limit, offset }, call) {
    const hits = await findHits(query, toFileFilter(file), offset + limit + 1, call);
    const page = await takePage(hits.slice(offset).map(describeHit), limit);
    return { hits: page.items, more: describeNextPage(page, offset), advice: advise(hits, file) };
  },
};
