import iconv from 'iconv-lite';
import { CODE_PAGES } from './code-pages';
import { surpriseOf } from './surprise';

const SAMPLE_BYTES = 1024;
const MOST_WORDS_SEEN = 20_000;
const MOST_WORD_BYTES = 64;
/** A reading that is at least this many bits less likely than the best is not worth a warning. */
const CLEAR_LEAD = 5;

/** Lower bytes are never the second half of a character, so words cut there are whole in every code page. */
const isInWord = (byte: number | undefined): boolean => byte !== undefined && byte >= 0x40;

/** The distinct words that have bytes beyond ASCII. A repeat is no new evidence. */
function sampleOf(bytes: Buffer): Buffer {
  const words = new Set<string>();
  let [length, seen] = [0, 0];
  for (let at = 0; at < bytes.length && length < SAMPLE_BYTES && seen < MOST_WORDS_SEEN; at++) {
    if (bytes[at]! < 0x80) continue;
    let start = at;
    while (isInWord(bytes[start - 1]) && at - start < MOST_WORD_BYTES) start--;
    while (isInWord(bytes[at])) at++;
    const word = bytes.toString('latin1', start, Math.min(at, start + SAMPLE_BYTES));
    if (!words.has(word)) length += word.length;
    words.add(word);
    seen++;
  }
  return Buffer.from([...words].join(' '), 'latin1');
}

export interface Guess {
  encoding: string;
  /** A sentence on another reading that is nearly as likely. */
  doubt?: string;
}

/** Reads a file's words in each code page, and picks the one in which they look most like some language. */
export function guessCodePage(bytes: Buffer): Guess {
  const sample = sampleOf(bytes);
  const readings = CODE_PAGES.map(({ encoding, rarity, writings }) => {
    const text = iconv.decode(sample, encoding);
    const encode = (character: string): Uint8Array => iconv.encode(character, encoding);
    return {
      encoding,
      text,
      surprise: rarity + Math.min(...writings.map((writing) => surpriseOf(text, writing, encode))),
    };
  }).sort((a, b) => a.surprise - b.surprise);

  const best = readings[0]!;
  const rival = readings.find(({ text }) => text !== best.text);
  if (!rival || rival.surprise - best.surprise >= CLEAR_LEAD) return { encoding: best.encoding };
  const [words, otherWords] = [best.text.split(' '), rival.text.split(' ')];
  const index = words.findIndex((word, place) => word !== otherWords[place]);
  const [word, other] = [words, otherWords].map((list) => JSON.stringify(list[index]?.slice(0, MOST_WORD_BYTES)));
  return {
    encoding: best.encoding,
    doubt: `the text was read as ${best.encoding}, which gives ${word}, but ${rival.encoding} would give ${other}.`,
  };
}
