import { sql } from 'drizzle-orm';
import type { Session } from '../../driver';
import { tables } from '../../schema';
import type { SearchIndex, SearchRequest } from '../search-index';
import { type Query, toTermQuery } from '../text/query';

/** The share of a word's rarity that the engine's last document for it loses, such as one that has it in a note. */
const LAST_PLACE_COST = 0.3;
/** Among plain words, one such as `IT` may be a label. In a question it counts for nothing. */
const FUNCTION_WORD_RARITY = 0.1;

const COUNT_TABLES = sql`select count(*) as count from ${tables}`;

export interface RankedDocuments {
  /** Best first. */
  ids: number[];
  /** About how many the index has. */
  documents: number;
  /** For each word, the root of its inverse document frequency: one rare word must not outweigh a whole label. */
  rarities: number[];
}

/** The documents that have any of the words or, unless `partial`, all of them. */
export async function rankDocuments(
  session: Session,
  index: SearchIndex,
  query: Query,
  { partial, isCurrent }: SearchRequest,
): Promise<RankedDocuments> {
  const lists: (number[] | undefined)[] = [];
  for (const word of query.words) {
    const terms = word.isFunctionWord ? undefined : toTermQuery(query, word);
    lists.push(terms && (await index.find(session, isCurrent ? terms : { ...terms, pairs: [] })));
  }
  const [{ count }] = (await session.connection.run(COUNT_TABLES)) as [{ count: number }];
  const documents = Math.max(count, ...lists.map((ids) => ids?.length ?? 0));
  const leastRarity = query.isQuestion ? 0 : FUNCTION_WORD_RARITY;
  const rarities = lists.map((ids) =>
    ids ? Math.sqrt(Math.log(1 + (documents + 1) / Math.max(1, ids.length))) : leastRarity,
  );

  const found = new Map<number, { score: number; words: number }>();
  for (const [word, ids = []] of lists.entries())
    ids.forEach((id, place) => {
      const { score = 0, words = 0 } = found.get(id) ?? {};
      const own = rarities[word]! * (1 - (LAST_PLACE_COST * place) / ids.length);
      found.set(id, { score: score + own, words: words + 1 });
    });
  const needed = partial ? 1 : lists.filter(Boolean).length;
  const ranked = [...found].filter(([, { words }]) => words >= needed).sort(([, a], [, b]) => b.score - a.score);
  return { ids: ranked.map(([id]) => id), documents, rarities };
}
