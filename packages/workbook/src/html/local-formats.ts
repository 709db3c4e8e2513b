// LibreOffice writes a number format in the letters of its language: `TT.MM.JJJJ` is German for `DD.MM.YYYY`.

/** The English letter for each local one, by the primary language of a Windows locale id. */
const LOCAL_LETTERS: Record<number, Record<string, string> | undefined> = {
  0x06: { T: 'H' }, // Danish
  0x07: { T: 'D', J: 'Y' }, // German
  0x0a: { A: 'Y', O: 'D' }, // Spanish
  0x0b: { P: 'D', K: 'M', V: 'Y', T: 'H' }, // Finnish
  0x0c: { J: 'D', A: 'Y', O: 'D' }, // French
  0x10: { G: 'D', A: 'Y', O: 'D' }, // Italian
  0x13: { J: 'Y', U: 'H' }, // Dutch
  0x14: { T: 'H' }, // Norwegian
  0x16: { A: 'Y', O: 'D' }, // Portuguese
  0x1d: { T: 'H' }, // Swedish
};
const PRIMARY_LANGUAGE = 0x3ff;
/** Letters of dates, times and exponents that no language changes. */
const COMMON_LETTERS = 'YMDHSNQWEGRA';
/** Elapsed time, then what stands for itself, then a word. */
const TOKEN = /\[([HMSTU]+)\]|"[^"]*"?|[\\_*].|\[[^\]]*\]?|AM\/PM|A\/P|((?:G\/)?[A-Z\u00c0-\u1fff\u4e00-\ud7ff]+)/gi;

/** Translates a format code far enough to tell numbers, dates and times apart. */
export function toEnglishFormat(code: string, localeId: number): string {
  const letters = LOCAL_LETTERS[localeId & PRIMARY_LANGUAGE] ?? {};
  const translate = (word: string): string => [...word.toUpperCase()].map((each) => letters[each] ?? each).join('');
  return code.replace(TOKEN, (token, elapsed?: string, word?: string) => {
    if (elapsed) return `[${translate(elapsed)}]`;
    if (!word) return token;
    const english = translate(word);
    const isCapitals = word === word.toUpperCase();
    if (isCapitals && [...english].every((letter) => COMMON_LETTERS.includes(letter))) return english;
    // A longer word is the language's name for General, such as `Standard` or `Yleinen`.
    return word.length > 3 && !/YY|DD/.test(english) ? 'General' : token;
  });
}
