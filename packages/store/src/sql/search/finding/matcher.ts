import type { Query } from '../text/query';
import { fold, stem, tokenize } from '../text/tokens';

/** Some of a query's words: bit 0 stands for the first. */
export type WordSet = bigint;

/** How one text fits the query. */
export interface TextMatch {
  words: WordSet;
  /** For each of the query's words: 0 if the text lacks it, and more the better it fits. */
  fits: number[];
  /** Whether the query holds the whole text, in its order. */
  isExact: boolean;
}

/** How some texts together fit the query, such as the labels of a row. */
export interface Evidence {
  words: WordSet;
  /** Those that stand in a text which the query holds whole. */
  exactWords: WordSet;
  /** For each of the query's words, the most that one text gives it. */
  points: number[];
  /** As `points`, but only from the texts that the query holds whole. */
  exactPoints: number[];
}

/** A word's fit grows from this to 1 with the share of its text that the query covers. */
const MIN_FIT = 0.5;
/** Added where a word stands beside the same word as in the query. */
const NEIGHBOUR_FIT = 0.3;
/** Taken off where the text has only the word's plural or singular. */
const INFLECTION_COST = 0.1;
const OPTIONAL_WORD_SHARE = 0.3;

export const toWordSet = (index: number): WordSet => 1n << BigInt(index);

export const hasAll = (words: WordSet, wanted: WordSet): boolean => (words & wanted) === wanted;

const startsAt = (sequence: string[], part: string[], start: number): boolean =>
  part.every((item, offset) => sequence[start + offset] === item);

function findStarts(sequence: string[], part: string[]): number[] {
  const starts: number[] = [];
  for (let start = sequence.indexOf(part[0]!); start >= 0; start = sequence.indexOf(part[0]!, start + 1))
    if (startsAt(sequence, part, start)) starts.push(start);
  return starts;
}

const countLetters = (stems: string[]): number => stems.reduce((sum, { length }) => sum + length, 0);

/** Compares texts with one query. Labels repeat, so each is compared once. */
export class Matcher {
  /** The words that a hit must have. */
  readonly required: WordSet;
  readonly repeated: WordSet;
  readonly hasPhrase: boolean;
  private readonly known = new Map<string, TextMatch | null>();
  /** A folded text that holds none of these has none of the words, and need not be cut into tokens. */
  private readonly prefixes: string[];
  private readonly neighbours: Set<string>;

  constructor(readonly query: Query) {
    const { words, stems } = query;
    this.required = words.reduce((set, word, index) => (word.isOptional ? set : set | toWordSet(index)), 0n);
    this.repeated = words.reduce((set, word, index) => (word.isRepeated ? set | toWordSet(index) : set), 0n);
    this.hasPhrase = words.some((word) => word.stems.length > 1);
    this.prefixes = words.map(({ stems: [first = ''] }) => (first.endsWith('y') ? first.slice(0, -1) : first));
    this.neighbours = new Set(stems.slice(1).map((second, index) => `${stems[index]} ${second}`));
  }

  /** Null if the text has none of the words. */
  match(text: string | null): TextMatch | null {
    if (!text) return null;
    let match = this.known.get(text);
    if (match === undefined) this.known.set(text, (match = this.compare(text)));
    return match;
  }

  /** Each text comes with the weight of its place, such as that of a title. */
  weigh(texts: [text: string | null, weight: number][]): Evidence {
    const evidence: Evidence = { words: 0n, exactWords: 0n, points: [], exactPoints: [] };
    const { points, exactPoints } = evidence;
    for (const [text, weight] of texts) {
      const match = this.match(text);
      if (!match) continue;
      evidence.words |= match.words;
      if (match.isExact) evidence.exactWords |= match.words;
      match.fits.forEach((fit, index) => {
        points[index] = Math.max(points[index] ?? 0, fit * weight);
        if (match.isExact) exactPoints[index] = Math.max(exactPoints[index] ?? 0, fit * weight);
      });
    }
    return evidence;
  }

  private compare(text: string): TextMatch | null {
    const folded = fold(text);
    if (!this.prefixes.some((prefix) => folded.includes(prefix))) return null;
    const tokens = tokenize(folded);
    const stems = tokens.map(stem);
    const starts = this.query.words.map((word) => findStarts(stems, word.stems));
    const words = starts.reduce((set, { length }, index) => (length > 0 ? set | toWordSet(index) : set), 0n);
    if (words === 0n) return null;

    // A word counts once, so that a text gains nothing by repeating it.
    const isExact = findStarts(this.query.stems, stems).length > 0;
    const covered = this.query.words.flatMap((word, index) => (starts[index]!.length > 0 ? word.stems : []));
    const coverage = isExact ? 1 : Math.min(1, countLetters(covered) / countLetters(stems));
    const isPair = (first: number): boolean => this.neighbours.has(`${stems[first]} ${stems[first + 1]}`);
    const fits = this.query.words.map((word, index) => {
      const found = starts[index]!;
      if (found.length === 0) return 0;
      const hasNeighbour = found.some((start) => isPair(start - 1) || isPair(start + word.stems.length - 1));
      const isLiteral = found.some((start) => startsAt(tokens, word.tokens, start));
      const fit =
        MIN_FIT + (1 - MIN_FIT) * coverage + (hasNeighbour ? NEIGHBOUR_FIT : 0) - (isLiteral ? 0 : INFLECTION_COST);
      return word.isOptional ? fit * OPTIONAL_WORD_SHARE : fit;
    });
    return { words, fits, isExact };
  }
}
