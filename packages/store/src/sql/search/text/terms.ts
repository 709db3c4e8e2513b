// The index holds hashes of words, which are made as numbers, with no string for each. A search reads the
// few false candidates, and rejects them. Databases hold these terms, so a change needs a migration of the index.
import { StemReader } from './tokens';

/** Nobody types a longer label whole. */
export const MAX_LABEL_TOKENS = 8;

/** A term below this is spelled with three characters, and any with at most six. */
export const SHORT_TERMS = 2 * 10 * 26 * 36;
const MAX_TERM_LENGTH = 6;
/** A pair of words is stored as one of so many Chinese characters, which any engine can look for in a text. */
export const PAIR_CODES = 2 ** 14;
const FIRST_PAIR_CODE = 0x4e00;

const ALPHABET = Buffer.from('0123456789abcdefghijklmnopqrstuvwxyz');
const SPACE = 32;

// FNV-1a.
const FNV_OFFSET = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;

function hash(seed: number, text: string, start: number, end: number): number {
  let value = seed;
  for (let index = start; index < end; index++) value = Math.imul(value ^ text.charCodeAt(index), FNV_PRIME);
  return value;
}

const hashStem = (seed: number, { text, start, stemEnd, ending }: StemReader): number =>
  hash(hash(seed, text, start, stemEnd), ending, 0, ending.length);

/** A term has 28 bits. */
const toTerm = (hashed: number): number => hashed >>> 4;

export const wordTerm = (word: string): number => toTerm(hash(FNV_OFFSET, word, 0, word.length));

const extendLabel = (label: number, term: number): number => Math.imul(label ^ term, FNV_PRIME) + 1;

/** Stands for a whole label, so that the engine can rank `Women` above `Women aged 15 to 24`. */
export const labelTerm = (stems: string[]): number => toTerm(stems.map(wordTerm).reduce(extendLabel, FNV_OFFSET));

/** Stands for two terms that follow each other. */
export const pairCode = (first: number, second: number): number =>
  toTerm(extendLabel(Math.imul(first, FNV_PRIME), second)) % PAIR_CODES;

export const spellPairs = (codes: number[]): string =>
  String.fromCharCode(...codes.map((code) => FIRST_PAIR_CODE + code));

const reader = new StemReader();

/**
 * Adds the `wordTerm` of each stem of a text, and of each pair of neighbouring Chinese or Japanese characters, since
 * one alone says little. Adds the `pairCode` of all neighbours to `pairs`. Returns its `labelTerm`, or -1 if it is too
 * long for a label.
 */
export function addWordTerms(terms: number[], text: string, pairs: number[]): number {
  let label = FNV_OFFSET;
  let count = 0;
  let lastHash = 0;
  let wasUnspaced = false;
  for (reader.open(text); reader.next(); count++) {
    const hashed = hashStem(FNV_OFFSET, reader);
    if (wasUnspaced && reader.isUnspaced) terms.push(toTerm(hashStem(lastHash, reader)));
    if (count > 0) pairs.push(pairCode(toTerm(lastHash), toTerm(hashed)));
    lastHash = hashed;
    wasUnspaced = reader.isUnspaced;
    terms.push(toTerm(hashed));
    label = extendLabel(label, toTerm(hashed));
  }
  return count > 0 && count <= MAX_LABEL_TOKENS ? toTerm(label) : -1;
}

/** With spaces between them. Each starts with a digit and a letter, as `7kq` does, which no word does. */
export function spellTerms(terms: number[]): string {
  const bytes = Buffer.allocUnsafe(terms.length * (MAX_TERM_LENGTH + 1));
  let length = 0;
  for (let index = 0; index < terms.length; index++) {
    const term = terms[index]!;
    if (index > 0) bytes[length++] = SPACE;
    bytes[length + (term & 1)] = ALPHABET[(term >> 1) % 10]!;
    bytes[length + 1 - (term & 1)] = ALPHABET[10 + (((term / 20) | 0) % 26)]!;
    length += 2;
    let rest = (term / 520) | 0;
    do bytes[length++] = ALPHABET[rest % 36]!;
    while ((rest = (rest / 36) | 0) > 0);
  }
  return bytes.toString('latin1', 0, length);
}
