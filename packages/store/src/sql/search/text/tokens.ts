// Databases hold what these functions give, so a change to them needs a migration that rebuilds the index.
import { memoize } from '@eparse/core/internal';

/** The scripts that put no spaces between words, or none before a word's ending. */
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]/u;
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

const MAX_FOLDED_TEXTS = 4096;

const foldUnicode = memoize(MAX_FOLDED_TEXTS, (text) =>
  text
    .replace(SUPERSCRIPT_DIGITS, ' $& ')
    .replace(/[™℠]/g, ' ')
    .normalize('NFKD')
    .toLowerCase()
    .replace(IGNORED_MARKS, '')
    .replace(SPECIAL_LETTER, (letter) => PLAIN_LETTERS[letter]!)
    .normalize('NFC'),
);

/** Lower case, without accents, and with full-width and half-width characters in their usual forms. */
export const fold = (text: string): string => (NOT_ASCII.test(text) ? foldUnicode(text) : text.toLowerCase());

export const hasUnspacedScript = (text: string): boolean => NOT_ASCII.test(text) && UNSPACED.test(text);

const Kind = { Unknown: 0, Other: 1, Letter: 2, Digit: 3, Percent: 4, Unspaced: 5 } as const;
const LAST_SINGLE_UNIT = 0xffff;
/** By code point. Each is found when it is first met. */
const kinds = new Uint8Array(0x110000);

function findKind(character: string): number {
  if (hasUnspacedScript(character)) return Kind.Unspaced;
  if (/\p{N}/u.test(character)) return Kind.Digit;
  if (/[\p{L}\p{M}]/u.test(character)) return Kind.Letter;
  return character === '%' ? Kind.Percent : Kind.Other;
}

const kindOf = (code: number): number => kinds[code] || (kinds[code] = findKind(String.fromCodePoint(code)));

const [C, E, H, I, S, X] = Buffer.from('cehisx');

/**
 * Walks over the words and numbers of a text: `fy2019/20` has three, and each Chinese or Japanese character is one.
 * A stem is what a word shares with its plural in English, French and Spanish.
 */
export class StemReader {
  /** Folded. */
  text = '';
  /** The token last read lies from `start` to `end`. Its stem is the text up to `stemEnd`, and then `ending`. */
  start = 0;
  end = 0;
  stemEnd = 0;
  ending = '';
  isUnspaced = false;

  open(text: string): void {
    this.text = fold(text);
    this.end = 0;
  }

  next(): boolean {
    const { text } = this;
    let { end } = this;
    let kind: number = Kind.Other;
    while (end < text.length) {
      const code = text.codePointAt(end)!;
      const next = kindOf(code);
      if (kind === Kind.Other) this.start = end;
      else if (next !== kind || kind >= Kind.Percent) break;
      kind = next;
      end += code > LAST_SINGLE_UNIT ? 2 : 1;
    }
    this.end = end;
    this.isUnspaced = kind === Kind.Unspaced;
    this.ending = kind === Kind.Percent ? 'percent' : '';
    this.stemEnd = kind === Kind.Percent ? this.start : Math.min(end, this.start + MAX_STEM_LENGTH);
    if (this.stemEnd - this.start >= MIN_PLURAL_LENGTH) this.cutPlural();
    return kind !== Kind.Other;
  }

  private cutPlural(): void {
    if (this.letterFromEnd(1) === S && this.letterFromEnd(2) !== S) this.stemEnd--;
    if (this.letterFromEnd(1) !== E) return;
    const second = this.letterFromEnd(2);
    const third = this.letterFromEnd(3);
    if (second === I) {
      this.stemEnd -= 2;
      this.ending = 'y';
    } else if (second === X || (second === H && (third === C || third === S)) || (second === S && third === S))
      this.stemEnd--;
  }

  private letterFromEnd(place: number): number {
    return this.text.charCodeAt(this.stemEnd - place);
  }
}

function readTokens(text: string, take: (reader: StemReader) => string): string[] {
  const reader = new StemReader();
  const tokens: string[] = [];
  for (reader.open(text); reader.next();) tokens.push(take(reader));
  return tokens;
}

/** Folded, but with their endings. */
export const tokenize = (text: string): string[] => readTokens(text, (at) => at.text.slice(at.start, at.end));

export const toStems = (text: string): string[] =>
  readTokens(text, (at) => at.text.slice(at.start, at.stemEnd) + at.ending);

export const splitSteps = (path: string): string[] => path.split(' / ');
