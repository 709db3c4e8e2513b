import type { WritingSystem } from './code-pages';

/** Costs are in bits: roughly, how unlikely a character is in that place in a spreadsheet. */
const BITS = {
  invalid: 30,
  foreignLetter: 13,
  usualSign: 5,
  otherSign: 14,
  signInWord: 8,
  capitalInWord: 8,
  scriptChange: 7,
  accentAfterAccent: 2,
  loneLetter: 4,
  frequentCharacter: 7.5,
  everydayCharacter: 12,
  rareCharacter: 19,
  kana: 7,
  wideSign: 9,
  /** Taken off a character whose second byte is ASCII, since single-byte code pages read that byte at no cost. */
  asciiLetter: 4,
};

const USUAL_SIGNS = '€£°–—’‘“”„«»…•§©®™±×²³µ½¥·ºª¿¡№\u00a0،';
const JOINING_SIGNS = '’–—\u00a0°';
// As literals, these two would be parsed at every start of the program.
const LETTER = new RegExp(String.raw`[\p{L}\p{M}]`, 'u');
const INVALID = new RegExp(String.raw`[\uFFFD\p{C}]`, 'u');
const ACCENTED_LATIN = /[à-öø-ü]/;
const KANA = /[\u3041-\u30ff\uff66-\uff9f]/;
const WIDE_SIGN = /[\u3000-\u301f\uff01-\uff5e\uffe5‘’“”…]/;

const isAscii = (character: string): boolean => character < '\x80';
const isAsciiLetter = (character: string): boolean => isAscii(character) && LETTER.test(character);
const isAccented = (character: string): boolean => !isAscii(character) && LETTER.test(character);
const isLowerCase = (character: string): boolean => character !== 'ß' && character !== character.toUpperCase();
const isUpperCase = (character: string): boolean => character !== character.toLowerCase();

function signCost(sign: string, before: string, after: string): number {
  const isInWord = LETTER.test(after) && (LETTER.test(before) || !'‘“„«¿¡°µ•'.includes(sign));
  return (
    (USUAL_SIGNS.includes(sign) ? BITS.usualSign : BITS.otherSign) +
    (isInWord && !JOINING_SIGNS.includes(sign) ? BITS.signInWord : 0)
  );
}

function letterCost(letter: string, before: string, after: string, { script, letters }: WritingSystem): number {
  const rank = letters.indexOf(letters.includes(letter) ? letter : letter.toLowerCase());
  let cost =
    rank < 0
      ? BITS.foreignLetter
      : script === 'latin'
        ? 1.5 + 1.3 * Math.log2(rank + 1)
        : 3.2 + (5 * rank) / letters.length;
  if (isUpperCase(letter)) cost += isLowerCase(before) ? BITS.capitalInWord : 0.5;
  else if (isLowerCase(letter) && isAscii(after) && isUpperCase(after)) cost += BITS.capitalInWord;
  if (!LETTER.test(before) && !LETTER.test(after)) cost += BITS.loneLetter;
  if (script === 'latin') return cost + (isAccented(before) ? BITS.accentAfterAccent * (isAccented(after) ? 3 : 1) : 0);
  // These forms stand only at the end of a Greek or Hebrew word.
  if ('ςםןךףץ'.includes(letter) && LETTER.test(after)) cost += BITS.capitalInWord;
  return cost + (isAsciiLetter(before) ? BITS.scriptChange : 0) + (isAsciiLetter(after) ? BITS.scriptChange : 0);
}

function characterCost(character: string, bytes: Uint8Array, letters: string, [first, last]: [number, number]): number {
  const [lead = 0, trail = 0xff] = bytes;
  const pair = lead * 256 + trail;
  const discount = trail < 0x80 ? BITS.asciiLetter : 0;
  if (letters.includes(character)) return BITS.frequentCharacter - discount;
  if (KANA.test(character) && letters.includes('県')) return BITS.kana - discount;
  if (WIDE_SIGN.test(character)) return BITS.wideSign - discount;
  // Where the range starts at A1, lower second bytes belong to later additions of rare characters.
  const isEveryday = bytes.length === 2 && pair >= first && pair <= last && (first % 256 !== 0xa1 || trail >= 0xa1);
  return isEveryday ? BITS.everydayCharacter - discount : BITS.rareCharacter;
}

/** How unlikely the characters beyond ASCII are as this kind of writing. `encode` gives a character's bytes. */
export function textCost(text: string, writing: WritingSystem, encode: (character: string) => Uint8Array): number {
  const all = [...text];
  let total = 0;
  all.forEach((character, index) => {
    if (isAscii(character)) return;
    const [before = ' ', after = ' '] = [all[index - 1], all[index + 1]];
    if (INVALID.test(character)) total += BITS.invalid;
    else if (writing.script === 'characters' && ACCENTED_LATIN.test(character)) total += BITS.foreignLetter;
    else if (writing.script === 'characters') {
      total += characterCost(character, encode(character), writing.letters, writing.everyday);
      total += [before, after].filter((neighbour) => /[a-z]/.test(neighbour)).length * BITS.scriptChange;
    } else if (LETTER.test(character) && !USUAL_SIGNS.includes(character))
      total += letterCost(character, before, after, writing);
    else total += signCost(character, before, after);
  });
  return total;
}
