import { distance } from 'fastest-levenshtein';
import { dice } from '../collections';
import { wordsOf } from './keys';

/** In shorter words, a letter more or another letter is often the whole difference: `Iceland` and `Ireland`. */
const MIN_LENGTH = { letterAdded: 6, letterChanged: 9 };
const MIN_ABBREVIATION_LENGTH = 3;
/** `3. `, `2.1 `, `b) ` */
const LIST_NUMBER = /^\(?(?:\d+(?:\.\d+)+\.?|(?:\d+|[a-z]|[ivx]+)[.)])\s+(?=\p{L})/iu;

/** Words that come and go while a label means the same. A region gains `total` when its parts are listed. */
const FILLERS = new Set(
  'the and of und der et de la le du des y del total totale totaal zusammen insgesamt gesamt'.split(' '),
);

const tellingWords = (label: string): string[] =>
  wordsOf(label.replace(LIST_NUMBER, '')).filter((word) => !FILLERS.has(word));

function isMisspelt(one: string, other: string): boolean {
  const least = MIN_LENGTH[one.length === other.length ? 'letterChanged' : 'letterAdded'];
  const isLong = Math.max(one.length, other.length) >= least;
  return isLong && one[0] === other[0] && !/\d/.test(one + other) && distance(one, other) === 1;
}

/** Only a full stop marks an abbreviation: `Niger` is not short for `Nigeria`. */
const abbreviates = (label: string, short: string, long: string): boolean =>
  short.length >= MIN_ABBREVIATION_LENGTH && long.startsWith(short) && label.toLowerCase().includes(`${short}.`);

/** Whether two labels have the same words, but for a letter or an abbreviation: `Labor costs`, `Labour costs`. */
export function isRespelling(one: string, other: string): boolean {
  const [words, others] = [tellingWords(one), tellingWords(other)];
  return (
    words.length > 0 &&
    words.length === others.length &&
    words.every((word, index) => {
      const twin = others[index]!;
      return word === twin || isMisspelt(word, twin) || abbreviates(one, word, twin) || abbreviates(other, twin, word);
    })
  );
}

/** From 0 to 1. */
export const shareOfWords = (one: string, other: string): number =>
  dice(new Set(wordsOf(one)), new Set(wordsOf(other)));

/** The words of a path in any order, wherever its steps divide them and however its rows are numbered. */
export const bagOfWords = (steps: readonly string[]): string => steps.flatMap(tellingWords).sort().join(' ');
