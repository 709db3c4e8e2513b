import iconv from 'iconv-lite';
import { decodeLatin1, encodeLatin1 } from '../bytes';
import { CODE_PAGES } from './code-pages';
import { textCost } from './text-cost';

const SAMPLE_BYTES = 1024;
const MAX_WORDS_SEEN = 20_000;
const MAX_WORD_BYTES = 64;
/** A reading that is at least this many bits less likely than the best is not worth a warning. */
const MIN_CLEAR_LEAD_BITS = 5;

/** Lower bytes are never the second half of a character, so words cut there are whole in every code page. */
const isInWord = (byte: number | undefined): boolean => byte !== undefined && byte >= 0x40;

/** The distinct words that have bytes beyond ASCII. A repeat is no new evidence. */
function takeSample(bytes: Uint8Array): Uint8Array {
  const words = new Set<string>();
  let [length, seen] = [0, 0];
  for (let at = 0; at < bytes.length && length < SAMPLE_BYTES && seen < MAX_WORDS_SEEN; at++) {
    if (bytes[at]! < 0x80) continue;
    let start = at;
    while (isInWord(bytes[start - 1]) && at - start < MAX_WORD_BYTES) start--;
    while (isInWord(bytes[at])) at++;
    const word = decodeLatin1(bytes, start, Math.min(at, start + SAMPLE_BYTES));
    if (!words.has(word)) length += word.length;
    words.add(word);
    seen++;
  }
  return encodeLatin1([...words].join(' '));
}

export interface Guess {
  encoding: string;
  /** A sentence for the warning, if another encoding is nearly as likely. */
  doubt?: string;
}

/** Reads a file's words in each code page, and picks the one in which they look most like some language. */
export function guessCodePage(bytes: Uint8Array): Guess {
  const sample = takeSample(bytes);
  const candidates = CODE_PAGES.map(({ encoding, rarity, writingSystems }) => {
    const text = iconv.decode(sample, encoding);
    const encode = (character: string): Uint8Array => iconv.encode(character, encoding);
    return {
      encoding,
      text,
      cost: rarity + Math.min(...writingSystems.map((writing) => textCost(text, writing, encode))),
    };
  }).sort((a, b) => a.cost - b.cost);

  const best = candidates[0]!;
  const rival = candidates.find(({ text }) => text !== best.text);
  if (!rival || rival.cost - best.cost >= MIN_CLEAR_LEAD_BITS) return { encoding: best.encoding };
  const [words, otherWords] = [best.text.split(' '), rival.text.split(' ')];
  const index = words.findIndex((word, place) => word !== otherWords[place]);
  const [word, other] = [words, otherWords].map((list) => JSON.stringify(list[index]?.slice(0, MAX_WORD_BYTES)));
  return {
    encoding: best.encoding,
    doubt: `the text was read as ${best.encoding}, which gives ${word}, but ${rival.encoding} would give ${other}.`,
  };
}
