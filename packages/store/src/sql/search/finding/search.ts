// The engine finds the blocks that have the words. The best of those are read, and their cells are ranked here.
import { testsTable } from '../../../filter/conditions';
import type { SearchHit } from '../../../search';
import type { StoredRecord } from '../../../store';
import type { Session } from '../../driver';
import { recordsQuery, type Source, streamRows } from '../../read/source';
import { withScans } from '../../statements';
import type { SearchIndex, SearchRequest } from '../search-index';
import { parseQuery } from '../text/query';
import { createBlockReader } from './block-reader';
import { type Block, filterDocuments } from './filter-documents';
import { addPeriod, type Lines, matchLines, matchTable, type TableLines } from './lines';
import { Matcher } from './matcher';
import { rankDocuments, type RankedDocuments } from './rank-documents';
import { readSearchedTable } from './searched-table';
import { findNote, findTableHits, listValueIds, showOnce, type TableHit } from './table-hits';
import { buildLooseQuery, findFieldHits, findLooseHits, type TextHit } from './text-hits';

/** A hit before its record is read. */
type Found = TableHit | TextHit;

/** Hits are taken from this many blocks at least, since a block's rank is only a guess at that of its cells. */
const MIN_BLOCKS = 16;
const RECORDS_PER_QUERY = 500;

/** Whether a block's texts have some of the words, or all if they must. Its facts may yet have the period. */
function mayHaveHit(matcher: Matcher, { around, columns, rows }: Lines, partial: boolean): boolean {
  const parts = [around, ...[...columns.values(), ...rows].map(({ points }) => points)];
  if (matcher.query.period) parts.push(matcher.periodPoints);
  return partial ? parts.some((points) => points !== matcher.none) : matcher.listMissing(parts).length === 0;
}

/** Reads the best documents until they have given enough hits. Equal hits stand in the order in which they were saved. */
async function findHits(
  session: Session,
  request: SearchRequest,
  ranked: RankedDocuments,
  matcher: Matcher,
): Promise<Found[]> {
  const { conditions, hiddenSheets, limit, partial } = request;
  const readBlock = createBlockReader(session, request, matcher.query);
  const looseQuery = buildLooseQuery(request, session.dialect);
  const tables = new Map<number, TableLines>();
  const inTables = new Map<number, TableHit[]>();
  const inText: TextHit[] = [];

  function add<Hit extends Found>(list: Hit[], hits: Hit[]): boolean {
    const before = list.length;
    for (const hit of hits) if (partial || matcher.listMissing(hit.parts).length === 0) list.push(hit);
    return list.length > before;
  }

  async function addHits(document: Block | number): Promise<boolean> {
    if (typeof document === 'number') return add(inText, await findLooseHits(session, looseQuery, document, matcher));
    const { tableId } = document;
    if (!tables.has(tableId)) tables.set(tableId, matchTable(matcher, await readSearchedTable(session, tableId)));
    const { table } = tables.get(tableId)!;
    // Schema 1.1 has this mark only in a table's details, where the engine cannot test it.
    if (table.hidden && !hiddenSheets) return false;
    const { rows, readCells } = await readBlock(document, table.headerRows);
    const lines = matchLines(matcher, tables.get(tableId)!, rows);
    if (!mayHaveHit(matcher, lines, partial)) return false;
    await readCells();
    addPeriod(matcher, lines);
    // A field is no record, so a filter on cells leaves it out.
    if (!inTables.has(tableId) && conditions.every(testsTable)) add(inText, findFieldHits(matcher, lines));
    if (!inTables.has(tableId)) inTables.set(tableId, []);
    return add(inTables.get(tableId)!, findTableHits(matcher, lines));
  }

  function listBest(): Found[] {
    const shown = [...inTables].sort(([a], [b]) => a - b).flatMap(([, hits]) => showOnce(hits, matcher, limit));
    return [...shown, ...inText].sort((a, b) => b.score - a.score).slice(0, limit);
  }

  let [withHits, enough] = [0, MIN_BLOCKS];
  for await (const document of filterDocuments(session, request, ranked)) {
    if (!(await addHits(document)) || ++withHits < enough) continue;
    if (listBest().length >= limit) break;
    enough *= 2;
  }
  return listBest();
}

async function readRecords(session: Session, source: Source, ids: number[]): Promise<Map<number, StoredRecord>> {
  const records = new Map<number, StoredRecord>();
  for (let start = 0; start < ids.length; start += RECORDS_PER_QUERY) {
    const operands = ids.slice(start, start + RECORDS_PER_QUERY);
    const selection = source.select([{ field: 'id', test: 'in', operands }]);
    for await (const batch of streamRows<StoredRecord>(session, recordsQuery(source.fields, selection)))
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

export async function search(session: Session, index: SearchIndex, request: SearchRequest): Promise<SearchHit[]> {
  const query = parseQuery(request.query);
  if (query.words.length === 0 || request.limit === 0) return [];
  const ranked = await withScans(session, () => rankDocuments(session, index, query, request));
  const matcher = new Matcher(query, ranked.rarities);
  const found = await findHits(session, request, ranked, matcher);
  const records = await readRecords(session, request.source, found.flatMap(listRecordIds));
  return found.map((hit) => toHit(hit, records, matcher));
}
