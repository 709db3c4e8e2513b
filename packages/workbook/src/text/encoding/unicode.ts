import { decodeUtf8 } from '../bytes';

const BYTE_ORDER_MARKS: [encoding: string, hex: string][] = [
  ['utf-8', 'efbbbf'],
  ['utf-32le', 'fffe0000'],
  ['utf-32be', '0000feff'],
  ['utf-16le', 'fffe'],
  ['utf-16be', 'feff'],
];
const HEAD_BYTES = 4096;
const SAMPLE_BYTES = 2 ** 20;
/** Other encodings give a valid UTF-8 sequence by chance less often than an invalid one. */
const VALID_PER_INVALID = 4;

/** The encoding that a byte-order mark shows, or else the zero bytes that ASCII characters have in UTF-16. */
export function sniffUnicodeEncoding(bytes: Uint8Array): string | undefined {
  const start = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join('');
  const marked = BYTE_ORDER_MARKS.find(([, hex]) => start.startsWith(hex));
  if (marked) return marked[0];

  const length = Math.min(bytes.length, HEAD_BYTES);
  let [little, big] = [0, 0];
  for (let at = 0; at + 1 < length; at += 2) {
    if (bytes[at] !== 0 && bytes[at + 1] === 0) little++;
    else if (bytes[at] === 0 && bytes[at + 1] !== 0) big++;
  }
  const [most, least] = [Math.max(little, big), Math.min(little, big)];
  if (most < Math.max(2, length / 40) || most < 4 * least) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

/** Accented letters in Latin words, which other encodings practically never give by chance. */
const ACCENT_IN_WORD = /(?<=[a-z])[À-ſ]|[À-ſ](?=[a-z])/gi;

/**
 * How much of a file that is not valid UTF-8 is UTF-8 all the same: most, as when a field was cut to a number of bytes,
 * or some, as when files were joined.
 */
export function measureUtf8Share(bytes: Uint8Array): 'most' | 'some' | 'none' {
  const first = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 1);
  const text = decodeUtf8(bytes, first, first + SAMPLE_BYTES);
  const countMatches = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const [valid, invalid, accents] = [
    countMatches(/[\x80-\uFFFC]/g),
    countMatches(/\uFFFD/g),
    countMatches(ACCENT_IN_WORD),
  ];
  if (valid >= VALID_PER_INVALID * invalid || accents >= invalid) return 'most';
  return accents > valid / 2 ? 'some' : 'none';
}
