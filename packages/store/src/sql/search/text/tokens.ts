// Databases hold what these functions give, so a change to them needs a migration that rebuilds the index.

/** The scripts that put no spaces between words, or none before a word's ending. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー`;
const UNSPACED_CHARACTER = new RegExp(`[${UNSPACED}]`, 'u');
const TOKEN = new RegExp(String.raw`[${UNSPACED}]|\p{N}+|%|(?:(?![${UNSPACED}])[\p{L}\p{M}])+`, 'gu');
const ASCII_TOKEN = /[a-z]+|\d+|%/g;
const NOT_ASCII = /[^\0-\x7f]/;

/** `2019¹` is the year with a footnote mark, and must not become 20191. */
const SUPERSCRIPT_DIGITS = /[¹²³⁰⁴-⁹]+/g;
/** Accents, Hebrew and Arabic vowel marks, and what cannot be seen. Japanese voicing marks stay: they change the word. */
// eslint-disable-next-line no-misleading-character-class -- each mark is meant on its own
const IGNORED_MARKS = /[\u0300-\u036f\u0591-\u05bd\u064b-\u065f\u0640\u00ad\u200c\u200d\u2060\ufe00-\ufe0f]/g;
/** The letters that Unicode does not take apart. */
const PLAIN_LETTERS: Record<string, string> = {
  ...{ ß: 'ss', æ: 'ae', œ: 'oe', þ: 'th' },
  ...{ ø: 'o', ł: 'l', đ: 'd', ð: 'd', ħ: 'h', ı: 'i', ς: 'σ' },
};
const SPECIAL_LETTER = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'g');

const MAX_STEM_LENGTH = 40;
const MIN_PLURAL_LENGTH = 4;

export const isAscii = (text: string): boolean => !NOT_ASCII.test(text);

/** Lower case, without accents, and with full-width and half-width characters in their usual forms. */
export function fold(text: string): string {
  if (isAscii(text)) return text.toLowerCase();
  return text
    .replace(SUPERSCRIPT_DIGITS, ' $& ')
    .replace(/[™℠]/g, ' ')
    .normalize('NFKD')
    .toLowerCase()
    .replace(IGNORED_MARKS, '')
    .replace(SPECIAL_LETTER, (letter) => PLAIN_LETTERS[letter]!)
    .normalize('NFC');
}

/** The words and numbers of a folded text: `fy2019/20` has three. Each Chinese or Japanese character is one. */
export const tokenize = (folded: string): string[] => folded.match(NOT_ASCII.test(folded) ? TOKEN : ASCII_TOKEN) ?? [];

export const hasUnspacedScript = (text: string): boolean => NOT_ASCII.test(text) && UNSPACED_CHARACTER.test(text);

/** What a token shares with its plural in English, French and Spanish. */
export function stem(token: string): string {
  if (token.length < MIN_PLURAL_LENGTH) return token === '%' ? 'percent' : token;
  if (token.length > MAX_STEM_LENGTH) return stem(token.slice(0, MAX_STEM_LENGTH).replace(/[\ud800-\udbff]$/, ''));
  const last = token.at(-1);
  if (last !== 's' && last !== 'e') return token;
  return token
    .replace(/ies?$/, 'y')
    .replace(/(x|ch|sh|ss)es?$/, '$1')
    .replace(/([^s])s$/, '$1');
}

export const toStems = (text: string): string[] => tokenize(fold(text)).map(stem);
