// Word lists are compiled without the flag `u`, and so without `\p{L}`. With it, compiling them took 30 ms in each thread.

const LETTERS = [
  'a-z\u00aa\u00b5\u00ba\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02af', // Latin
  '\u0370-\u0588', // Greek, Cyrillic and Armenian
  '\u05d0-\u05ea\u0620-\u064a\u066e-\u06d3', // Hebrew and Arabic
  '\u0904-\u1ffc', // Indic and South-East Asian scripts, and more Latin
  '\u3041-\ud7a3', // Chinese, Japanese and Korean
].join('');

export const LETTER = `[${LETTERS}]`;
export const NO_LETTER = `[^${LETTERS}]`;
export const CURRENCY_SIGN = '[$¢-¥֏؋৳฿៛₠-⃀﷼＄￠￡￥￦]';

/** A pattern that ignores case. */
export const compile = (source: string, flags = ''): RegExp => new RegExp(source, `i${flags}`);

/** The source of a pattern that matches any of the words, which are parted by `|` or by line breaks. */
export const anyWord = (words: string): string => `(?:${words.trim().replace(/\|?\s*\n\s*/g, '|')})`;

/** The same, but not inside a longer word. */
export const wholeWord = (words: string): string => `(?<!${LETTER})${anyWord(words)}(?!${LETTER})`;
