/** The source of a pattern that matches any of the words, which are parted by `|` or by line breaks. */
export const anyWord = (words: string): string => `(?:${words.trim().replace(/\|?\s*\n\s*/g, '|')})`;

/** The same, but not inside a longer word. */
export const wholeWord = (words: string): string => `(?<!\\p{L})${anyWord(words)}(?!\\p{L})`;
