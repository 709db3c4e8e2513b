import { FUNCTION_WORDS } from '../text/function-words';
import { statesPeriod } from '../text/periods';
import { listSynonyms, type Query } from '../text/query';
import { toStems } from '../text/tokens';
import { FITS, PLACES } from './weights';

/** For each of the query's words: 0 if some texts lack it, and more the better it fits the best of them. */
export type Points = number[];

export type WeightedText = [text: string | null | undefined, weight: number];

export interface TextMatch {
  fits: Points;
  /** The share of the text that the query has. */
  coverage: number;
}

const MIN_SHARED_LETTERS = 5;
/** A lone letter may be a footnote's mark too. A `y` makes another word, as of `count`. */
const ENDING = /^([a-xz]?|e[denrs]|ing|ion|al|an|ly|ment)$/;
/** A longer text is not read for a period. If it is a label or a title, its facts have that. */
const MAX_PERIOD_TOKENS = 6;

/** `employed` and `employment` differ only in their endings. */
function areRelated(first: string, second: string): boolean {
  for (let shared = 1; shared <= first.length && first[shared - 1] === second[shared - 1]; shared++)
    if (shared >= MIN_SHARED_LETTERS && ENDING.test(first.slice(shared)) && ENDING.test(second.slice(shared)))
      return true;
  return false;
}

/** Compares texts with one query. Labels repeat, so each is compared once. */
export class Matcher {
  readonly none: Points;
  /** What a cell of the query's period has. */
  readonly periodPoints: Points;
  private readonly known = new Map<string, TextMatch | null>();
  private readonly wordsByStem = new Map<string, [word: number, fit: number][]>();
  private readonly neighbours: Set<string>;

  /** `rarities` has the weight of each word. */
  constructor(
    readonly query: Query,
    private readonly rarities: number[],
  ) {
    const { words, stems } = query;
    this.none = words.map(() => 0);
    this.periodPoints = words.map(({ isInPeriod }) => (isInPeriod ? PLACES.period : 0));
    this.neighbours = new Set(stems.slice(1).map((second, index) => `${stems[index]} ${second}`));
  }

  /** Null if the text has only function words of the query, or none. */
  match(text: WeightedText[0]): TextMatch | null {
    if (!text) return null;
    let match = this.known.get(text);
    if (match === undefined) this.known.set(text, (match = this.compare(text)));
    return match;
  }

  /** Each text comes with the weight of its place, such as that of a title. Gives `start` itself if none matches. */
  weigh(texts: WeightedText[], start = this.none): Points {
    return texts.reduce((points, [text, weight]) => {
      const fits = this.match(text)?.fits;
      return fits ? points.map((point, word) => Math.max(point, fits[word]! * weight)) : points;
    }, start);
  }

  /** Each word counts where it fits best, and a little more for each label of the cell itself that has it. */
  score(around: Points, row = this.none, column = this.none): number {
    let score = 0;
    for (let word = 0; word < around.length; word++) {
      const best = Math.max(around[word]!, row[word]!, column[word]!);
      score += this.rarities[word]! * (best + FITS.ownLine * (row[word]! + column[word]!));
    }
    return score;
  }

  /** The words that none of the parts has. */
  listMissing(parts: Points[]): string[] {
    return this.query.words
      .filter(({ isFunctionWord }, word) => !isFunctionWord && parts.every((points) => points[word] === 0))
      .map(({ text }) => text);
  }

  /** The words that may start with a stem of a text. */
  private findWords(stem: string): [word: number, fit: number][] {
    let found = this.wordsByStem.get(stem);
    if (found) return found;
    const synonyms = listSynonyms(stem);
    found = this.query.words.flatMap(({ stems: [first = '', second] }, word): [number, number][] => {
      if (synonyms.includes(first)) return [[word, first === stem ? 1 : FITS.synonym]];
      return second === undefined && areRelated(first, stem) ? [[word, FITS.otherForm]] : [];
    });
    this.wordsByStem.set(stem, found);
    return found;
  }

  private compare(text: string): TextMatch | null {
    const { words, period, isQuestion } = this.query;
    const stems = toStems(text);
    const isPair = (first: number): boolean => this.neighbours.has(`${stems[first]} ${stems[first + 1]}`);
    const found: { word: number; fit: number; hasNeighbour: boolean }[] = [];
    const covered = new Set<string>();
    stems.forEach((stem, start) => {
      for (const [word, fit] of this.findWords(stem)) {
        const { length } = words[word]!.stems;
        if (words[word]!.stems.some((each, offset) => offset > 0 && each !== stems[start + offset])) continue;
        found.push({ word, fit, hasNeighbour: isPair(start - 1) || isPair(start + length - 1) });
        for (const each of stems.slice(start, start + length)) covered.add(each);
      }
    });
    const hasPeriod = period !== undefined && stems.length <= MAX_PERIOD_TOKENS && statesPeriod(text, period);
    // Among plain words, `DE` may be a country.
    const isWhole = !isQuestion && stems.length === 1 && found.length > 0;
    if (!hasPeriod && !isWhole && found.every(({ word }) => words[word]!.isFunctionWord)) return null;

    const counted = [...new Set(stems)].filter((stem) => covered.has(stem) || !FUNCTION_WORDS.has(stem));
    const coverage = covered.size / counted.length || 0;
    const fits = [...(hasPeriod ? this.periodPoints : this.none)];
    for (const { word, fit, hasNeighbour } of found) {
      const share = FITS.least + (1 - FITS.least) * coverage + (hasNeighbour ? FITS.neighbour : 0);
      fits[word] = Math.max(fits[word]!, fit * share);
    }
    return { fits, coverage };
  }
}
