// A document repeats a few names and values, so each is made into a string once. A newer one takes an older one's slot.
import { LAST_ASCII } from '../text/ascii';
import { decodeLatin1, decodeUtf8 } from '../text/bytes';
import { startsWith } from './bytes';
import { decodeEntities } from './entities';

const SLOTS = 1024;
const MAX_CACHED_VALUE_BYTES = 24;
const AMPERSAND = 0x26;
const names = new Array<string>(SLOTS).fill('');
const values = new Array<string>(SLOTS).fill('');

export function nameAt(bytes: Uint8Array, start: number, end: number): string {
  let slot = 0;
  for (let at = start; at < end; at++) slot = (slot * 31 + bytes[at]!) & (SLOTS - 1);
  const known = names[slot]!;
  if (known.length === end - start && startsWith(bytes, start, known)) return known;
  // As a property key the string is interned, which makes comparing it with a literal quick.
  return (names[slot] = Object.keys({ [decodeLatin1(bytes, start, end)]: 0 })[0]!);
}

export function attributeAt(bytes: Uint8Array, start: number, end: number): string {
  let slot = 0;
  let isPlain = end - start <= MAX_CACHED_VALUE_BYTES;
  for (let at = start; isPlain && at < end; at++) {
    const byte = bytes[at]!;
    isPlain = byte <= LAST_ASCII && byte !== AMPERSAND;
    slot = (slot * 31 + byte) & (SLOTS - 1);
  }
  if (!isPlain) return decodeEntities(decodeUtf8(bytes, start, end));
  const known = values[slot]!;
  if (known.length === end - start && startsWith(bytes, start, known)) return known;
  return (values[slot] = decodeUtf8(bytes, start, end));
}
