import { EparseError } from '@eparse/core';
import type { TermQuery } from '../full-text-engine';
import { hashedTerm, labelTerm, MAX_LABEL_TOKENS, wordTerms } from './terms';
import { fold, hasUnspacedScript, stem, tokenize } from './tokens';

/** A word or a phrase. Its tokens must follow each other in one text, as those of `Île-de-France` do. */
export interface QueryWord {
  /** As it was typed. */
  text: string;
  tokens: string[];
  stems: string[];
  /** A word such as `of` raises a hit that has it, but none needs it. */
  isOptional: boolean;
  /** A word that was typed twice may name both a row and a column, as in `total total`. */
  isRepeated: boolean;
}

export interface Query {
  /** Each word once. */
  words: QueryWord[];
  /** The stems of the whole query, in order. */
  stems: string[];
}

const MAX_WORDS = 200;
const MAX_LABEL_TERMS = 200;

const FUNCTION_WORDS = new Set(
  [
    'a an and are as at by did do does for from how in is many much of on or the there to was were what which with',
    'au aux dans de des du en et la le les par pour sur un une',
    'das der die fur im nach und von del el las los para por y',
    '的 是 在 和 了 多少 の は が を に と で',
  ].flatMap((words) => words.split(' ')),
);

/** Quoted text, or a word. A comma between digits is part of a number. A quote without its partner is punctuation. */
const PHRASE_OR_WORD = /["“„]([^"“”]*)["“”]|[«「]([^»」]*)[»」]|(?:\d,(?=\d)|[^\s",;，、；“”„«「])+/g;

let segmenter: Intl.Segmenter | undefined;

function splitUnspaced(text: string): string[] {
  if (!hasUnspacedScript(text)) return [text];
  segmenter ??= new Intl.Segmenter('und', { granularity: 'word' });
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

function toWord(text: string, isQuoted: boolean): QueryWord {
  const tokens = tokenize(fold(text));
  const isFunctionWord = (tokens.length === 1 || hasUnspacedScript(text)) && FUNCTION_WORDS.has(tokens.join(''));
  return { text, tokens, stems: tokens.map(stem), isOptional: !isQuoted && isFunctionWord, isRepeated: false };
}

/** With `splitsUnspaced`, Chinese and Japanese outside quotes are cut into words by the runtime's dictionary. */
export function parseQuery(typed: string, { splitsUnspaced = false } = {}): Query {
  const all = [...typed.matchAll(PHRASE_OR_WORD)]
    .flatMap(([text, quoted, bracketed]) => {
      const phrase = quoted ?? bracketed;
      if (phrase !== undefined) return toWord(phrase, true);
      return (splitsUnspaced ? splitUnspaced(text) : [text]).map((word) => toWord(word, false));
    })
    .filter(({ tokens }) => tokens.length > 0);
  const distinct = new Map<string, QueryWord>();
  for (const word of all) {
    const key = word.stems.join(' ');
    const first = distinct.get(key);
    distinct.set(key, first ? { ...first, isOptional: first.isOptional && word.isOptional, isRepeated: true } : word);
  }
  if (distinct.size > MAX_WORDS)
    throw new EparseError('bad-option', `a search takes at most ${MAX_WORDS} words. Keep the rarest ones.`);
  const words = [...distinct.values()];
  if (words.every(({ isOptional }) => isOptional)) for (const word of words) word.isOptional = false;
  return { words, stems: all.flatMap(({ stems }) => stems) };
}

/** The terms of every label that the query could hold whole. */
function listLabelTerms({ stems }: Query): string[] {
  const terms = new Set<string>();
  for (let length = 1; length <= MAX_LABEL_TOKENS; length++)
    for (let start = 0; start + length <= stems.length && terms.size < MAX_LABEL_TERMS; start++)
      terms.add(labelTerm(stems.slice(start, start + length)));
  return [...terms];
}

/** For each term that a word needs, its spellings in the index. */
export const listSpellings = (words: QueryWord[]): string[][] =>
  [...new Set(words.flatMap(({ stems }) => wordTerms(stems)))].map((term) => [term, hashedTerm(term)]);

/** Asks the engine for what has all the words, or any of them. */
export function toTermQuery(query: Query, wanted: 'all' | 'any'): TermQuery {
  const spellings = listSpellings(query.words.filter(({ isOptional }) => !isOptional));
  return { required: wanted === 'all' ? spellings : [spellings.flat()], preferred: listLabelTerms(query) };
}
