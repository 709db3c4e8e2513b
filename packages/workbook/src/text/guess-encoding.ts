import { detectAll } from 'jschardet';

/** The code pages that spreadsheet programs write text files in. The first is the likeliest. */
const FILE_ENCODINGS = [
  ...['windows-1252', 'windows-1250', 'windows-1251', 'windows-1253', 'windows-1254', 'windows-1255', 'windows-1256'],
  ...['windows-1257', 'cp874', 'cp932', 'euc-jp', 'gb18030', 'big5', 'cp949', 'koi8-r', 'cp866', 'cp850', 'macroman'],
  'utf-8',
];
/** A short text fits many code pages about as well. The likeliest wins if it has this share of the best score. */
const MIN_FAVOURITE_SHARE = 0.7;
/** It also wins with fewer kinds of bytes beyond ASCII than this: a lone `£` is a Thai letter too. */
const MIN_TELLING_BYTES = 3;
const SAMPLE_BYTES = 200_000;

/** The one of `encodings` that suits the bytes best. */
export function guessEncoding(bytes: Uint8Array, encodings = FILE_ENCODINGS): string {
  const start =
    bytes.lastIndexOf(
      0x0a,
      bytes.findIndex((byte) => byte > 0x7f),
    ) + 1;
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  if (new Set(sample.filter((byte) => byte > 0x7f)).size < MIN_TELLING_BYTES) return encodings[0]!;
  const found = detectAll(sample, { detectEncodings: encodings, minimumThreshold: 0 });
  const favourite = found.find(
    ({ encoding, confidence }) =>
      encoding?.toLowerCase() === encodings[0] && confidence >= MIN_FAVOURITE_SHARE * found[0]!.confidence,
  );
  return (favourite ?? found[0])?.encoding?.toLowerCase() ?? encodings[0]!;
}
