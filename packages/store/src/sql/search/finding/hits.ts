import type { SQL } from 'drizzle-orm';
import { TABLE_FIELDS } from '../../../filter/conditions';
import type { Session } from '../../driver';
import type { SearchRequest } from '../search-index';
import { BlockReader } from './block-reader';
import type { Block } from './filter-documents';
import { matchLines } from './lines';
import type { Matcher } from './matcher';
import { findTableHits, showOnce, type TableHit } from './table-hits';
import { buildLooseQuery, findFieldHits, findLooseHits, type TextHit } from './text-hits';

/** A hit before its record is read. */
export type Found = TableHit | TextHit;

/** Reads documents, and gathers their hits. */
export class Hits {
  private readonly inTables = new Map<number, TableHit[]>();
  private readonly inText: TextHit[] = [];
  private readonly reader: BlockReader;
  private readonly looseQuery: SQL;

  constructor(
    private readonly session: Session,
    private readonly request: SearchRequest,
    private readonly matcher: Matcher,
  ) {
    this.reader = new BlockReader(session, request, matcher.query);
    this.looseQuery = buildLooseQuery(request, session.dialect);
  }

  /** Resolves to whether the document had a hit. */
  async read(document: Block | number): Promise<boolean> {
    const { session, request, matcher, reader, inTables } = this;
    if (typeof document === 'number')
      return this.add(this.inText, await findLooseHits(session, this.looseQuery, document, matcher));
    const table = await reader.readTable(document);
    // Schema 1.1 has this mark only in a table's details, where the engine cannot test it.
    if (table.hidden && !request.hiddenSheets) return false;
    const lines = matchLines(matcher, table, await reader.readRows(document, table));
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
    const inTables = [...this.inTables].sort(([a], [b]) => a - b).flatMap(([, hits]) => showOnce(hits, this.matcher));
    return [...inTables, ...this.inText].sort((a, b) => b.score - a.score).slice(0, this.request.limit);
  }

  private add<Hit extends Found>(list: Hit[], hits: Hit[]): boolean {
    const wanted = this.request.partial
      ? hits
      : hits.filter(({ parts }) => this.matcher.listMissing(parts).length === 0);
    for (const hit of wanted) list.push(hit);
    return wanted.length > 0;
  }
}
