// The one list of texts that stand in the place of a value. Whether one does so is up to its column.

/** In small letters, and without spaces. */
export const PLACEHOLDER_WORDS = [
  ...'x х na na. n.a n.a. n/a nd n.d n.d. n/d nc n.c. n/c ns n.s. n/s np n.p. n.e. n/e n.m. n/m n.r. n/r'.split(' '),
  ...'k.a. s.o. s.d. s/d n.v.t. nvt н/д н.д. tba tbc tbd nan inf -inf null none nil \\n'.split(' '),
  ...['notavailable', 'notapplicable'],
];
const WORDS = new Set(PLACEHOLDER_WORDS);
const MAX_LENGTH = 16;
/** Such as `..`, `–` or `†`, and the `$ -` of an accounting format. */
const SIGNS = /^(?:\p{Sc}?[-‐‑–—―−－─━ー.…⋯．・:*†‡#!?/_~·•×]+|[-–—]\p{Sc})$/u;
/** A statistician's flag: `[c]`, `[low]`, `(D)`. A longer text in round brackets is more often a unit. */
const FLAG = /^(?:\[\p{L}{1,3}\]|\(\p{L}\))$/u;

/** Whether a text is one that people write where a value is missing or withheld. */
export function isPlaceholderText(text: string): boolean {
  if (text.length > MAX_LENGTH) return false;
  const mark = text.replace(/\s/g, '').toLowerCase();
  const bare = /^[[(].+[\])]$/.test(mark) ? mark.slice(1, -1) : mark;
  return WORDS.has(bare) || SIGNS.test(bare) || FLAG.test(mark);
}
