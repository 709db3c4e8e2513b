import { statesPeriod } from '../text/periods';
import { listSynonyms, type Query } from '../text/query';
import { FUNCTION_WORDS, readLabelTopics } from '../text/question-words';
import { toStems } from '../text/tokens';
import { FITS, PLACES } from './weights';

/** For each of the query's words: 0 if some texts lack it, and more the better it fits the best of them. */
export type Points = number[];

interface TextMatch {
  fits: Points;
  /** The share of the text that the query has. */
  coverage: number;
}

const MIN_SHARED_LETTERS = 5;
/** A lone letter may be a footnote's mark too. A `y` makes another word, as of `count`. */
const ENDING = /^([a-xz]?|e[denrs]|ing|(at)?ion|i?a[ln]|ly|ment|ity|ab(le|ility)|ive|ee|ure|ist|ic(al)?)$/;
/** A longer text is not read for a period. If it is a label or a title, its facts have that. */
const MAX_PERIOD_TOKENS = 6;

/** A question may have one in any case. A text's must look like one: `GDP`, `RPMs` or `r&d`. */
const ASKED_ACRONYM = /^[a-z]{3,5}$/;
const STATED_ACRONYM = /\b([A-Z]{3,5}(?=s?\b)|[a-zA-Z]([.&][a-zA-Z]\b)+)/g;
/** The initials of a longer text spell many words by chance. */
const MAX_ACRONYM_TOKENS = 20;

const toInitials = (stems: string[]): string => stems.map((stem) => stem[0]).join('');

/** Where a text has one of the query's words. */
interface Occurrence {
  word: number;
  fit: number;
  hasNeighbour: boolean;
  stems: string[];
}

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
  private readonly topics = new Map<string, number>();
  private readonly neighbours: Set<string>;
  /** The words that are no function words, and their first letters. */
  private readonly contentWords: number[];
  private readonly initials: string;

  /** `rarities` has the weight of each word. */
  constructor(
    readonly query: Query,
    private readonly rarities: number[],
  ) {
    const { words, stems } = query;
    this.none = words.map(() => 0);
    this.periodPoints = words.map(({ isInPeriod }) => (isInPeriod ? PLACES.period : 0));
    this.neighbours = new Set(stems.slice(1).map((second, index) => `${stems[index]} ${second}`));
    this.contentWords = [...words.keys()].filter((word) => !words[word]!.isFunctionWord);
    this.initials = toInitials(this.contentWords.map((word) => words[word]!.stems[0]!));
  }

  /** Null if the text has only function words of the query, or none. */
  match(text: string | null): TextMatch | null {
    if (!text) return null;
    let match = this.known.get(text);
    if (match === undefined) this.known.set(text, (match = this.compare(text)));
    return match;
  }

  coverage(text: string): number {
    return this.match(text)?.coverage ?? 0;
  }

  /** Only a question is compared by them. */
  readTopics(label: string | null): number {
    if (!label || !this.query.isQuestion) return 0;
    let topics = this.topics.get(label);
    if (topics === undefined) this.topics.set(label, (topics = readLabelTopics(label)));
    return topics;
  }

  /** Raises points by a text, whose place has a weight. Gives `points` itself if it does not match. */
  add(points: Points, text: string | null, weight: number): Points {
    const fits = this.match(text)?.fits;
    return fits ? points.map((point, word) => Math.max(point, fits[word]! * weight)) : points;
  }

  addAll(start: Points, texts: (string | null)[], weight: number): Points {
    return texts.reduce((points, text) => this.add(points, text, weight), start);
  }

  /** Each word counts where it fits best, and a little more for each label of the cell itself that has it. */
  score(around: Points, row = this.none, column = this.none): number {
    let score = 0;
    let count = 0;
    for (let word = 0; word < around.length; word++) {
      const best = Math.max(around[word]!, row[word]!, column[word]!);
      score += this.rarities[word]! * (best + FITS.ownLine * (row[word]! + column[word]!));
      if (best > 0 && !this.query.words[word]!.isFunctionWord) count++;
    }
    return score * Math.max(1, count) ** FITS.wordCount;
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

  private findOccurrences(stems: string[]): Occurrence[] {
    const isPair = (first: number): boolean => this.neighbours.has(`${stems[first]} ${stems[first + 1]}`);
    const found: Occurrence[] = [];
    for (let start = 0; start < stems.length; start++)
      for (const [word, fit] of this.findWords(stems[start]!)) {
        const asked = this.query.words[word]!.stems;
        const end = start + asked.length;
        if (asked.every((each, offset) => offset === 0 || each === stems[start + offset]))
          found.push({ word, fit, hasNeighbour: isPair(start - 1) || isPair(end - 1), stems: stems.slice(start, end) });
      }
    return found;
  }

  /** The question's acronyms that a text spells out, and the text's that the question does. */
  private findAcronyms(text: string, stems: string[]): Occurrence[] {
    const content = stems.filter((stem) => !FUNCTION_WORDS.has(stem));
    const initials = toInitials(content);
    const found: Occurrence[] = [];
    const add = (word: number, covered: string[]): unknown =>
      found.push({ word, fit: FITS.initials, hasNeighbour: false, stems: covered });
    for (const word of this.contentWords) {
      const acronym = this.query.words[word]!.stems.join('');
      const start = initials.indexOf(acronym);
      if (start >= 0 && ASKED_ACRONYM.test(acronym)) add(word, content.slice(start, start + acronym.length));
    }
    for (const parts of (text.match(STATED_ACRONYM) ?? []).map(toStems)) {
      const acronym = parts.join('');
      const start = this.initials.indexOf(acronym);
      if (start >= 0) for (const word of this.contentWords.slice(start, start + acronym.length)) add(word, parts);
    }
    return found;
  }

  private compare(text: string): TextMatch | null {
    const { words, period, isQuestion } = this.query;
    const stems = toStems(text);
    const found = this.findOccurrences(stems);
    if (isQuestion && stems.length <= MAX_ACRONYM_TOKENS) found.push(...this.findAcronyms(text, stems));
    const hasPeriod = period !== undefined && stems.length <= MAX_PERIOD_TOKENS && statesPeriod(text, period);
    // Among plain words, `DE` may be a country.
    const isWhole = !isQuestion && stems.length === 1 && found.length > 0;
    if (!hasPeriod && !isWhole && found.every(({ word }) => words[word]!.isFunctionWord)) return null;

    const covered = new Set(found.flatMap((each) => each.stems));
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
