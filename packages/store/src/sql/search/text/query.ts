import { EparseError } from '@eparse/core';
import type { PeriodParts } from '@eparse/core/internal';
import type { TermQuery } from '../search-index';
import { periodWord, readPeriod } from './periods';
import { FUNCTION_WORDS, QUESTION_WORDS, readQuestionTopics } from './question-words';
import { labelTerm, MAX_LABEL_TOKENS, pairCode, SHORT_TERMS, spellPairs, spellTerms, wordTerm } from './terms';
import { hasUnspacedScript, tokenize, toStems } from './tokens';

/** A word or a phrase. Its tokens must follow each other in one text, as those of `A-001` do. */
export interface QueryWord {
  /** As it was typed. */
  text: string;
  stems: string[];
  /** Such as `of` or `what`. */
  isFunctionWord: boolean;
  /** Whether it helps to spell the query's period. Any other spelling of that period has the word too. */
  isInPeriod: boolean;
}

export interface Query {
  /** Each word once. */
  words: QueryWord[];
  /** The stems of the whole query, in order. */
  stems: string[];
  period: PeriodParts | undefined;
  isQuestion: boolean;
  /** Flags of `Topic`. */
  topics: number;
}

const MAX_WORDS = 200;
/** `Show the fleet's size in 2016` is a question too. */
const REQUEST = /^\s*(show|find|give|tell|get)( me)? (?=\S+ \S+ \S)/i;

/** Stems that are one word. A `%` has the stem `percent`. */
const SYNONYMS = [
  'percent percentage pct share proportion pourcentage prozent porcentaje percentuale процент',
  'total overall',
  'woman women female',
  'man men male',
  ...'one two three four five six seven eight nine ten'.split(' ').map((word, index) => `${word} ${index + 1}`),
].map((words) => words.split(' '));
const SYNONYMS_BY_STEM = new Map(SYNONYMS.flatMap((stems) => stems.map((stem) => [stem, stems])));

/** Quoted text, or a word. A comma between digits is part of a number. A quote without its partner is punctuation. */
const PHRASE_OR_WORD = /["“„]([^"“”]*)["“”]|[«「]([^»」]*)[»」]|(?:\d,(?=\d)|[^\s",;，、；“”„«「])+/g;
/** `part-time` may be written apart or in another order, and `Delta's` without its ending. */
const WORD_JOINT = /(?<=\p{L}{2})[-/](?=\p{L}{2})|['’]s\b/u;
const OUTER_PUNCTUATION = /^[([]+|[)\].:?!？。]+$/g;

let segmenter: Intl.Segmenter | undefined;

/** Chinese and Japanese are typed without spaces, so the runtime's dictionary cuts them into words. */
function splitWord(text: string): string[] {
  if (!hasUnspacedScript(text)) return text.split(WORD_JOINT);
  segmenter ??= new Intl.Segmenter('und', { granularity: 'word' });
  return text
    .split(/([!-~]+)/)
    .flatMap((run) => (hasUnspacedScript(run) ? Array.from(segmenter!.segment(run), ({ segment }) => segment) : run));
}

export const listSynonyms = (stem: string): string[] => SYNONYMS_BY_STEM.get(stem) ?? [stem];

export function parseQuery(typed: string): Query {
  const period = readPeriod(typed);
  const outsidePeriod = new Set(toStems(period?.rest ?? typed));
  let isQuestion = /[?？]/.test(typed) || REQUEST.test(typed);

  function toWord(text: string, isQuoted: boolean): QueryWord {
    const tokens = tokenize(text);
    const stems = toStems(text);
    const plain = isQuoted ? '' : tokens.join(hasUnspacedScript(text) ? '' : ' ');
    isQuestion ||= QUESTION_WORDS.has(plain);
    const isFunctionWord = FUNCTION_WORDS.has(plain);
    const isInPeriod = !isFunctionWord && !isQuoted && stems.some((each) => !outsidePeriod.has(each));
    return { text: text.replace(OUTER_PUNCTUATION, ''), stems, isFunctionWord, isInPeriod };
  }

  const all = [...typed.replace(REQUEST, '').matchAll(PHRASE_OR_WORD)]
    .flatMap(([text, quoted, bracketed]) => {
      const phrase = quoted ?? bracketed;
      return phrase === undefined ? splitWord(text).map((word) => toWord(word, false)) : toWord(phrase, true);
    })
    .filter(({ stems }) => stems.length > 0);
  const words = [...new Map(all.map((word) => [word.stems.join(' '), word])).values()];
  if (words.length > MAX_WORDS)
    throw new EparseError('bad-option', `a search takes at most ${MAX_WORDS} words. Keep the rarest ones.`);
  if (words.every(({ isFunctionWord }) => isFunctionWord)) for (const word of words) word.isFunctionWord = false;
  return {
    words,
    stems: all.flatMap(({ stems }) => stems),
    period: period?.parts,
    isQuestion,
    topics: readQuestionTopics(typed),
  };
}

/** Its stems, and each pair of neighbouring Chinese or Japanese characters. */
const listIndexedWords = ({ stems }: QueryWord): string[] =>
  stems.flatMap((stem, index) =>
    hasUnspacedScript(stem) && hasUnspacedScript(stems[index + 1] ?? '') ? [stem, stem + stems[index + 1]!] : stem,
  );

/** The index of schema 1.1 has the words themselves. */
const listSpellings = (word: string): string[] => [
  word,
  ...spellTerms([wordTerm(word), wordTerm(word) % SHORT_TERMS]).split(' '),
];

/** Asks the engine for what has a word, and first for what has it in a label that the query holds whole. */
export function toTermQuery({ stems, period }: Query, word: QueryWord): TermQuery {
  const required = [...new Set(listIndexedWords(word))].map((term) => {
    const isYear = term === String(period?.year);
    const inPeriod = word.isInPeriod && !isYear ? periodWord(period!) : undefined;
    return [...listSynonyms(term), ...(inPeriod ? [inPeriod] : [])].flatMap(listSpellings);
  });
  const preferred: string[] = [];
  const place = stems.indexOf(word.stems[0]!);
  for (let start = Math.max(0, place - MAX_LABEL_TOKENS + 1); start <= place; start++)
    for (let end = place + 1; end <= Math.min(stems.length, start + MAX_LABEL_TOKENS); end++)
      preferred.push(spellTerms([labelTerm(stems.slice(start, end))]));
  // A period may be spelled in another way.
  const pairs = (word.isInPeriod ? [] : word.stems.slice(1)).map((second, index) =>
    listSynonyms(word.stems[index]!).map((first) => spellPairs([pairCode(wordTerm(first), wordTerm(second))])),
  );
  return { required, preferred, pairs };
}
