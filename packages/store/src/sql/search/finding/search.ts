// The engine finds the blocks that have the words. The best of those are read, and their cells are ranked here.
import type { SearchHit } from '../../../search';
import type { StoredRecord } from '../../../store';
import type { Session } from '../../driver';
import { recordsQuery } from '../../read/queries';
import { type Source, withBooleans } from '../../read/source';
import { withScans } from '../../statements';
import type { FullTextEngine } from '../full-text-engine';
import type { SearchRequest } from '../search-index';
import { parseQuery } from '../text/query';
import { filterDocuments } from './filter-documents';
import { type Found, Hits } from './hits';
import { Matcher } from './matcher';
import { rankDocuments } from './rank-documents';
import { findNote, listValueIds } from './table-hits';

/** Hits are taken from this many blocks at least, since a block's rank is only a guess at that of its cells. */
const MIN_BLOCKS = 16;
const RECORDS_PER_QUERY = 500;

async function readRecords({ connection }: Session, source: Source, ids: number[]): Promise<Map<number, StoredRecord>> {
  const records = new Map<number, StoredRecord>();
  for (let start = 0; start < ids.length; start += RECORDS_PER_QUERY) {
    const selection = source.select([
      { field: 'id', test: 'in', operands: ids.slice(start, start + RECORDS_PER_QUERY) },
    ]);
    for await (const batch of withBooleans(connection.stream<StoredRecord>(recordsQuery(source.fields, selection))))
      for (const record of batch) records.set(record.id, record);
  }
  return records;
}

const listRecordIds = (found: Found): number[] =>
  'cell' in found ? [found.cell.id, ...listValueIds(found)] : found.tableId === undefined ? [] : [found.tableId];

function toHit(found: Found, records: Map<number, StoredRecord>, matcher: Matcher): SearchHit {
  const [record, ...inRow] = listRecordIds(found).map((id) => records.get(id)!);
  const isCell = 'cell' in found;
  return {
    ...record!,
    ...(isCell ? {} : found.record),
    score: Number(found.score.toFixed(4)),
    match: isCell ? found.match : 'text',
    range: isCell ? found.lines.table.range : null,
    note: isCell ? findNote(matcher, found) : found.note,
    missing: matcher.listMissing(found.parts),
    values: inRow.map(({ c_path, value, number, unit, excel_RC, hidden }) => ({
      c_path,
      value,
      number,
      unit,
      excel_RC,
      ...(hidden && { hidden }),
    })),
  };
}

export async function search(session: Session, engine: FullTextEngine, request: SearchRequest): Promise<SearchHit[]> {
  const { limit, source } = request;
  const query = parseQuery(request.query);
  if (query.words.length === 0 || limit === 0) return [];
  const ranked = await withScans(session, () => rankDocuments(session, engine, query, request));
  const matcher = new Matcher(query, ranked.rarities);
  const hits = new Hits(session, request, matcher);
  let [withHits, enough] = [0, MIN_BLOCKS];
  for await (const document of filterDocuments(session, request, ranked)) {
    if (!(await hits.read(document)) || ++withHits < enough) continue;
    if (hits.list().length >= limit) break;
    enough *= 2;
  }
  const found = hits.list();
  const records = await readRecords(session, source, found.flatMap(listRecordIds));
  return found.map((hit) => toHit(hit, records, matcher));
}
