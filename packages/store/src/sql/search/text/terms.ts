// The terms of the index. A token never mixes letters and digits, so the hashes, which do, are taken for no word.
import { hasUnspacedScript } from './tokens';

/** Nobody types a longer label whole. */
export const MAX_LABEL_TOKENS = 8;

const ALPHABET = '0123456789abcdefghijklmnopqrstuvwxyz';
const LABEL_HASH_BUCKETS = 36 ** 5;

/** FNV-1a. */
function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  return value >>> 0;
}

/** The stems themselves, and each pair of neighbouring Chinese or Japanese characters, since one alone says little. */
export function wordTerms(stems: string[]): string[] {
  if (!stems.some(hasUnspacedScript)) return stems;
  const pairs = stems.flatMap((second, index) => {
    const first = stems[index - 1] ?? '';
    return hasUnspacedScript(first) && hasUnspacedScript(second) ? first + second : [];
  });
  return [...stems, ...pairs];
}

/** Stands for a whole label, so that the engine can rank `Women` above `Women aged 15 to 24`. */
export const labelTerm = (stems: string[]): string => `0x${(hash(stems.join(' ')) % LABEL_HASH_BUCKETS).toString(36)}`;

/** Three characters, such as `7kq`, that many words share. A search reads the false candidates, and rejects them. */
export function hashedTerm(term: string): string {
  const value = hash(term) >>> 4;
  const digit = ALPHABET.charCodeAt((value >>> 1) % 10);
  const letter = ALPHABET.charCodeAt(10 + (Math.floor(value / 20) % 26));
  const last = ALPHABET.charCodeAt(Math.floor(value / 520) % 36);
  return value % 2 === 0 ? String.fromCharCode(digit, letter, last) : String.fromCharCode(letter, digit, last);
}

export const isHashedTerm = (term: string): boolean => /^(\d[a-z]|[a-z]\d).$/.test(term);
