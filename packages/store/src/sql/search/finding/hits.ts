import type { SQL } from 'drizzle-orm';
import { TABLE_FIELDS } from '../../../filter/conditions';
import type { Session } from '../../driver';
import type { SearchRequest } from '../search-index';
import { createBlockReader } from './block-reader';
import type { Block } from './filter-documents';
import { addPeriod, type Lines, matchLines, matchTable, type TableLines } from './lines';
import { readSearchedTable } from './searched-table';
import type { Matcher } from './matcher';
import { findTableHits, showOnce, type TableHit } from './table-hits';
import { buildLooseQuery, findFieldHits, findLooseHits, type TextHit } from './text-hits';

/** A hit before its record is read. */
export type Found = TableHit | TextHit;

/** Reads documents, and gathers their hits. */
export class Hits {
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
