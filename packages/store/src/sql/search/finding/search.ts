// The engine finds the blocks that have the words. The best of those are read, and their cells are ranked here.
import type { SQL } from 'drizzle-orm';
import { TABLE_FIELDS } from '../../../filter/conditions';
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
import { rankDocuments } from './rank-documents';
import { readSearchedTable } from './searched-table';
import { findNote, findTableHits, listValueIds, showOnce, type TableHit } from './table-hits';
import { buildLooseQuery, findFieldHits, findLooseHits, type TextHit } from './text-hits';

/** A hit before its record is read. */
type Found = TableHit | TextHit;

/** Reads documents, and gathers their hits. */
class Hits {
  private readonly tables = new Map<number, TableLines>();
  private readonly inTables = new Map<number, TableHit[]>();
  private readonly inText: TextHit[] = [];
  private readonly readBlock: ReturnType<typeof createBlockReader>;
  private readonly looseQuery: SQL;

  constructor(
    private readonly session: Session,
    private readonly request: SearchRequest,
    private readonly matcher: Matcher,
  ) {
    this.readBlock = createBlockReader(session, request, matcher.query);
    this.looseQuery = buildLooseQuery(request, session.dialect);
  }

  /** Resolves to whether the document had a hit. */
  async read(document: Block | number): Promise<boolean> {
    const { session, request, matcher, tables, inTables } = this;
    if (typeof document === 'number')
      return this.add(this.inText, await findLooseHits(session, this.looseQuery, document, matcher));
    const { tableId } = document;
    if (!tables.has(tableId)) tables.set(tableId, matchTable(matcher, await readSearchedTable(session, tableId)));
    const { table } = tables.get(tableId)!;
    // Schema 1.1 has this mark only in a table's details, where the engine cannot test it.
    if (table.hidden && !request.hiddenSheets) return false;
    const { rows, readCells } = await this.readBlock(document, table.headerRows);
    const lines = matchLines(matcher, tables.get(tableId)!, rows);
    if (!this.mayHaveHit(lines)) return false;
    await readCells();
    addPeriod(matcher, lines);
    if (!inTables.has(table.id)) {
      inTables.set(table.id, []);
      // A field is no record, so a filter on cells leaves it out.
      if (request.conditions.every(({ field }) => TABLE_FIELDS.includes(field)))
        this.add(this.inText, findFieldHits(matcher, lines));
    }
    return this.add(inTables.get(table.id)!, findTableHits(matcher, lines));
  }

  /** Best first. Equal hits stand in the order in which they were saved. */
  list(): Found[] {
    const inTables = [...this.inTables]
      .sort(([a], [b]) => a - b)
      .flatMap(([, hits]) => showOnce(hits, this.matcher, this.request.limit));
    return [...inTables, ...this.inText].sort((a, b) => b.score - a.score).slice(0, this.request.limit);
  }

  /** Whether the block's texts have some of the words, or all if they must. Its facts may yet have the period. */
  private mayHaveHit({ around, columns, rows }: Lines): boolean {
    const { matcher } = this;
    const parts = [around, ...[...columns.values(), ...rows].map(({ points }) => points)];
    if (matcher.query.period) parts.push(matcher.periodPoints);
    if (this.request.partial) return parts.some((points) => points !== matcher.none);
    return matcher.listMissing(parts).length === 0;
  }

  private add<Hit extends Found>(list: Hit[], hits: Hit[]): boolean {
    const wanted = this.request.partial
      ? hits
      : hits.filter(({ parts }) => this.matcher.listMissing(parts).length === 0);
    for (const hit of wanted) list.push(hit);
    return wanted.length > 0;
  }
}

/** Hits are taken from this many blocks at least, since a block's rank is only a guess at that of its cells. */
const MIN_BLOCKS = 16;
const RECORDS_PER_QUERY = 500;

async function readRecords(session: Session, source: Source, ids: number[]): Promise<Map<number, StoredRecord>> {
  const records = new Map<number, StoredRecord>();
  for (let start = 0; start < ids.length; start += RECORDS_PER_QUERY) {
    const selection = source.select([
      { field: 'id', test: 'in', operands: ids.slice(start, start + RECORDS_PER_QUERY) },
    ]);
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
  const { limit, source } = request;
  const query = parseQuery(request.query);
  if (query.words.length === 0 || limit === 0) return [];
  const ranked = await withScans(session, () => rankDocuments(session, index, query, request));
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
