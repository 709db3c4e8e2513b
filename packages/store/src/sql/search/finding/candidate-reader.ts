import type { SQL } from 'drizzle-orm';
import type { Session } from '../../driver';
import { readBlock } from '../blocks';
import type { RecordFilter } from '../search-index';
import { readSearchedTable, type SearchedTable } from '../searched-table';
import { buildEligibleQuery, readBlockRows, readEligibleCells } from './block-cells';
import { matchBlock } from './block-match';
import { CellChooser } from './cell-chooser';
import { buildLooseQuery, findLooseCandidates, type LooseCandidate } from './loose-candidates';
import type { Matcher } from './matcher';
import type { ChooseWords, TableCandidate } from './scoring';
import { showOnce } from './show-once';
import { listPlaces, toCandidate } from './table-candidates';

/** Reads the documents that the engine found, and gathers their hits. */
export class CandidateReader {
  private readonly inTables = new Map<SearchedTable, TableCandidate[]>();
  private readonly inLooseText: LooseCandidate[] = [];
  private readonly tables: SearchedTable[] = [];
  private readonly eligibleQuery: SQL;
  private readonly looseQuery: SQL;

  constructor(
    private readonly session: Session,
    private readonly filter: RecordFilter,
    private readonly matcher: Matcher,
    private readonly chooseWords: ChooseWords,
  ) {
    this.eligibleQuery = buildEligibleQuery(filter, session.dialect);
    this.looseQuery = buildLooseQuery(filter.conditions, session.dialect);
  }

  /** Resolves to whether the document had a hit. */
  async read(documentId: number): Promise<boolean> {
    if (documentId >= 0) return this.readTableBlock(documentId);
    const found = await findLooseCandidates(this.session, this.looseQuery, documentId, this.matcher, this.chooseWords);
    this.inLooseText.push(...found);
    return found.length > 0;
  }

  /** The hits so far: those of tables in the order in which they were saved, and then those of loose text. */
  list(): (TableCandidate | LooseCandidate)[] {
    const inTables = [...this.inTables.values()].flatMap(showOnce).sort((a, b) => a.cellId - b.cellId);
    return [...inTables, ...this.inLooseText];
  }

  private async readTableBlock(firstId: number): Promise<boolean> {
    const { session, matcher } = this;
    let table = this.tables.find(({ id, lastId }) => id <= firstId && firstId <= lastId);
    if (!table) this.tables.push((table = await readSearchedTable(session, firstId)));
    const ids = { ...(await readBlock(session, table, firstId)), tableId: table.id };

    // A filter often rules out a whole block, so it is tested before the block's words are.
    const isFiltered = this.filter.conditions.length > 0;
    let isEligible = isFiltered ? await readEligibleCells(session, this.eligibleQuery, ids) : undefined;
    if (isFiltered && !isEligible) return false;
    const rows = await readBlockRows(session, table, ids);
    const block = { table, rows, match: matchBlock(matcher, table, rows) };
    const { places, wanted } = listPlaces(block.match, matcher, this.chooseWords);
    if (places.length > 0) isEligible ??= await readEligibleCells(session, this.eligibleQuery, ids);
    if (!isEligible) return false;

    const chooser = new CellChooser(block, matcher, isEligible);
    const found = places.flatMap((place) => {
      const cell = chooser.choose(place);
      return cell ? [toCandidate(block, matcher, wanted, place, cell)] : [];
    });
    if (found.length > 0) this.inTables.set(table, (this.inTables.get(table) ?? []).concat(found));
    return found.length > 0;
  }
}
