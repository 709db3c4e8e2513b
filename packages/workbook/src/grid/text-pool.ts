import { EparseError } from '../errors';
import { decodeUtf8, fastView, utf8Length, writeUtf8 } from '../text/bytes';
import { grown } from './arrays';

/**
 * A workbook's texts as one run of UTF-8, each decoded only when asked for.
 * Text `i` is `bytes[offsets[i]]` up to `bytes[offsets[i + 1]]`.
 */
export interface TextPool {
  bytes: Uint8Array;
  offsets: Uint32Array;
  count: number;
}

const MAX_BYTES = 2 ** 31 - 1;
const MAX_EXPECTED_BYTES = 2 ** 27;
/** Below this length a loop copies faster than a native call. */
const SHORT_TEXT = 48;

const allocate = (length: number): Uint8Array => fastView(new Uint8Array(length));

export const createTextPool = (): TextPool => ({ bytes: allocate(1024), offsets: new Uint32Array(64), count: 0 });

/** Sizes an empty pool in advance, so that it need not grow. Room that stays unused costs no memory. */
export function expectTexts(pool: TextPool, count: number, bytes: number): void {
  pool.bytes = allocate(Math.min(bytes, MAX_EXPECTED_BYTES));
  pool.offsets = new Uint32Array(Math.min(Math.ceil(count), MAX_EXPECTED_BYTES / 4) + 2);
}

/** A pool that has crossed threads holds a plain Uint8Array, so the faster view is made again and kept. */
function fastBytes(pool: TextPool): Uint8Array {
  const bytes = fastView(pool.bytes);
  if (bytes !== pool.bytes) pool.bytes = bytes;
  return bytes;
}

/** Makes room for one more text of up to `length` bytes, and returns where it starts. */
function reserve(pool: TextPool, length: number): number {
  const used = pool.offsets[pool.count]!;
  if (used + length > pool.bytes.length) {
    if (used + length > MAX_BYTES)
      throw new EparseError('limit', 'the file holds over 2 GB of text. Split it into smaller files.');
    const bytes = allocate(Math.min(MAX_BYTES, 2 * (used + length)));
    bytes.set(pool.bytes.subarray(0, used));
    pool.bytes = bytes;
  }
  if (pool.count + 1 === pool.offsets.length) pool.offsets = grown(pool.offsets, 2 * pool.offsets.length);
  return used;
}

export function addText(pool: TextPool, text: string): number {
  const start = reserve(pool, text.length < 4096 ? 3 * text.length : utf8Length(text));
  pool.offsets[pool.count + 1] = start + writeUtf8(fastBytes(pool), start, text);
  return pool.count++;
}

export function addUtf8(pool: TextPool, source: Uint8Array, start: number, end: number): number {
  const target = reserve(pool, end - start);
  const { bytes } = pool;
  if (end - start > SHORT_TEXT) bytes.set(source.subarray(start, end), target);
  else for (let from = start, to = target; from < end; from++, to++) bytes[to] = source[from]!;
  pool.offsets[pool.count + 1] = target + end - start;
  return pool.count++;
}

export const isEmptyText = ({ offsets }: TextPool, index: number): boolean => offsets[index] === offsets[index + 1];

export const pooledText = (pool: TextPool, index: number): string =>
  decodeUtf8(fastBytes(pool), pool.offsets[index], pool.offsets[index + 1]);
