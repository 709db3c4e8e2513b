// What Node's `Buffer` has and a `Uint8Array` lacks. Numbers are little-endian.
import { damaged } from './errors';

const scratch = new DataView(new ArrayBuffer(8));
const utf16Decoder = new TextDecoder('utf-16le', { ignoreBOM: true });
/** Below this many characters a loop is faster than a call of the decoder. */
const SHORT_TEXT = 32;

export function u16At(bytes: Uint8Array, at: number): number {
  if (at + 2 > bytes.length) throw damaged('it ends inside a field');
  return bytes[at]! | (bytes[at + 1]! << 8);
}

export function u32At(bytes: Uint8Array, at: number): number {
  if (at + 4 > bytes.length) throw damaged('it ends inside a field');
  return (bytes[at]! | (bytes[at + 1]! << 8) | (bytes[at + 2]! << 16) | (bytes[at + 3]! << 24)) >>> 0;
}

export const u64At = (bytes: Uint8Array, at: number): number => u32At(bytes, at) + u32At(bytes, at + 4) * 2 ** 32;

export function f64At(bytes: Uint8Array, at: number): number {
  scratch.setUint32(4, u32At(bytes, at));
  scratch.setUint32(0, u32At(bytes, at + 4));
  return scratch.getFloat64(0);
}

export const toHex = (bytes: Uint8Array): string =>
  bytes.reduce((hex, byte) => hex + byte.toString(16).padStart(2, '0'), '');

export const fromHex = (hex: string): Uint8Array =>
  Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));

export const areEqual = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, at) => byte === b[at]);

/** Half of a surrogate pair is kept, since an xls may cut a text between the two. */
export function decodeUtf16(bytes: Uint8Array, start: number, end: number): string {
  const isSurrogate = (at: number): boolean => (bytes[at + 1]! & 0xf8) === 0xd8;
  if (end - start > 2 * SHORT_TEXT && !isSurrogate(start) && !isSurrogate(end - 2))
    return utf16Decoder.decode(bytes.subarray(start, end));
  let text = '';
  for (let at = start; at + 1 < end; at += 2) text += String.fromCharCode(bytes[at]! | (bytes[at + 1]! << 8));
  return text;
}
