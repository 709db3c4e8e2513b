import { toHex } from '../binary';
import { decodeLatin1 } from './bytes';

/** Enough to hold the XML declaration. */
export const HEAD_BYTES = 128;

const BYTE_ORDER_MARKS = Object.entries({
  'utf-8': 'efbbbf',
  'utf-32le': 'fffe0000',
  'utf-32be': '0000feff',
  'utf-16le': 'fffe',
  'utf-16be': 'feff',
});
const SAMPLE_BYTES = 4096;

/** The encoding that a byte-order mark shows, or else the zero bytes that digits and delimiters have in UTF-16. */
export function findMarkedEncoding(bytes: Uint8Array): string | undefined {
  const start = toHex(bytes.subarray(0, 4));
  const [marked] = BYTE_ORDER_MARKS.find(([, mark]) => start.startsWith(mark)) ?? [];
  const head = bytes.subarray(0, SAMPLE_BYTES);
  if (marked || !head.includes(0)) return marked;
  const [even, odd] = [0, 1].map(
    (half) => head.filter((byte, at) => at % 2 === half && !byte && head[at ^ 1]).length,
  ) as [number, number];
  if (Math.max(even, odd) < Math.max(2, head.length / 40, 4 * Math.min(even, odd))) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

export const findDeclaredEncoding = (head: Uint8Array): string | undefined =>
  /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(decodeLatin1(head, 0, HEAD_BYTES))?.[1];

/** The encoding of an XML part. A declaration that is readable byte by byte is not in UTF-16, whatever it says. */
export const findXmlEncoding = (head: Uint8Array): string =>
  findMarkedEncoding(head) ?? findDeclaredEncoding(head)?.replace(/^utf.*/i, 'utf-8') ?? 'utf-8';
