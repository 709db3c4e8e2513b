// The engine finds the blocks that have the words. The best of those are read, and their cells are ranked here.
import type { SearchHit } from '../../../search';
import type { StoredRecord } from '../../../store';
import type { Session } from '../../driver';
import { recordsQuery } from '../../read/queries';
import { type Source, withBooleans } from '../../read/source';
import type { FullTextEngine } from '../full-text-engine';
import type { RecordFilter, SearchRequest } from '../search-index';
import { listSpellings, parseQuery, toTermQuery } from '../text/query';
import { CandidateReader } from './candidate-reader';
import type { LooseCandidate } from './loose-candidates';
import { hasAll, Matcher, toWordSet, type WordSet } from './matcher';
import type { TableCandidate } from './scoring';

/** Hits are taken from this many blocks at least, since the engine's order is only a guess at ours. */
const BLOCKS_PER_ROUND = 32;
const RECORDS_PER_QUERY = 500;

type Found = TableCandidate | LooseCandidate;

const byScore = (a: Found, b: Found): number => b.score - a.score;

async function gather(reader: CandidateReader, documentIds: number[], limit: number): Promise<Found[]> {
  let blocksWithHits = 0;
  for (const id of documentIds) {
    if (!(await reader.read(id))) continue;
    if (++blocksWithHits % BLOCKS_PER_ROUND === 0 && limit < Infinity && reader.list().length >= limit) break;
  }
  return reader.list();
}

class Search {
  constructor(
    private readonly session: Session,
    private readonly engine: FullTextEngine,
    private readonly filter: RecordFilter,
    private readonly limit: number,
  ) {}

  /** The hits that have all the words. They score above 1. */
  async findComplete(matcher: Matcher): Promise<Found[]> {
    const { session, engine, filter, limit } = this;
    const ids = await engine.find(session, toTermQuery(matcher.query, 'all'));
    const found = await gather(new CandidateReader(session, filter, matcher, () => matcher.required), ids, limit);
    return found.map((hit) => ({ ...hit, score: 1 + hit.score })).sort(byScore);
  }

  /** The hits that lack some words. They score under 1, by how many of the words they have and how rare those are. */
  async findIncomplete(matcher: Matcher): Promise<Found[]> {
    const { session, engine, filter, limit } = this;
    const ids = await engine.find(session, toTermQuery(matcher.query, 'any'));
    const rarities = await this.measureRarities(matcher, ids.length);
    const weigh = (words: WordSet): number =>
      rarities.reduce((sum, rarity, index) => (hasAll(words, toWordSet(index)) ? sum + rarity : sum), 0);
    const chooseWords = (possible: () => Iterable<WordSet>): WordSet =>
      [...new Set(possible())].reduce((best, words) => (weigh(words) > weigh(best) ? words : best), 0n) &
      matcher.required;
    const found = await gather(new CandidateReader(session, filter, matcher, chooseWords), ids, limit);
    const toScore = ({ words, score }: Found): number =>
      (weigh(words) / weigh(matcher.required)) * (0.5 + (0.5 * score) / (score + matcher.query.words.length));
    return found
      .filter(({ words }) => !hasAll(words, matcher.required))
      .map((hit) => ({ ...hit, score: toScore(hit) }))
      .sort(byScore);
  }

  /** Each word's inverse document frequency, among the documents that have any of the words. */
  private async measureRarities({ query }: Matcher, documents: number): Promise<number[]> {
    const rarities: number[] = [];
    for (const word of query.words) {
      const termQuery = { required: listSpellings([word]), preferred: [] };
      const count = word.isOptional ? undefined : (await this.engine.find(this.session, termQuery)).length;
      rarities.push(count === undefined ? 0 : Math.log(2 + documents / (count + 1)));
    }
    return rarities;
  }
}

async function readRecords(
  { connection }: Session,
  source: Source,
  found: Found[],
): Promise<Map<number, StoredRecord>> {
  const ids = found.flatMap((hit) => ('cellId' in hit ? hit.cellId : []));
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

function toHit(found: Found, records: Map<number, StoredRecord>, { query }: Matcher): SearchHit {
  const isInTable = 'cellId' in found;
  return {
    ...(isInTable ? records.get(found.cellId)! : found.record),
    score: Number(found.score.toFixed(4)),
    match: found.match,
    range: isInTable ? found.table.range : null,
    note: isInTable ? found.note : null,
    missing: query.words
      .filter(({ isOptional }, index) => !isOptional && !hasAll(found.words, toWordSet(index)))
      .map(({ text }) => text),
  };
}

export async function search(session: Session, engine: FullTextEngine, request: SearchRequest): Promise<SearchHit[]> {
  const { query, source, limit, partial } = request;
  let matcher = new Matcher(parseQuery(query));
  if (matcher.required === 0n || limit === 0) return [];
  const searcher = new Search(session, engine, request, limit);
  let found = await searcher.findComplete(matcher);

  // Chinese and Japanese are typed without spaces. If no text holds such a run whole, its words may stand apart.
  const split = found.length === 0 ? parseQuery(query, { splitsUnspaced: true }) : matcher.query;
  if (split.words.length > matcher.query.words.length)
    found = await searcher.findComplete((matcher = new Matcher(split)));

  if (partial && found.length < limit) {
    const shownTables = new Set(found.map((hit) => ('table' in hit ? hit.table.id : undefined)));
    const incomplete = await searcher.findIncomplete(matcher);
    found = found.concat(incomplete.filter((hit) => !('table' in hit && shownTables.has(hit.table.id))));
  }
  found = found.slice(0, limit);
  const records = await readRecords(session, source, found);
  return found.map((hit) => toHit(hit, records, matcher));
}
