import { u16At, u32At, u64At } from '../binary';
import { damaged, truncated } from '../errors';
import { decodeUtf8 } from '../text/bytes';

/** @internal */
export interface ZipEntry {
  name: string;
  method: number;
  encrypted: boolean;
  crc: number;
  packedSize: number;
  size: number;
  headerOffset: number;
}

const END_SIGNATURE = 0x06054b50;
const END_LENGTH = 22;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_END = 0x06064b50;
const ZIP64_EXTRA = 1;
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;

/** The last end record at or before `from`, or -1. */
function findEnd(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at >= 0 && (bytes[at] !== (END_SIGNATURE & 0xff) || u32At(bytes, at) !== END_SIGNATURE)) at--;
  return at;
}

/** The end record's signature may also occur in a comment after it, so each candidate must lead to a directory. */
function findDirectory(bytes: Uint8Array): number {
  let end = findEnd(bytes, bytes.length - END_LENGTH);
  if (end < 0) throw truncated('its zip directory is missing');
  for (; end >= 0; end = findEnd(bytes, end - 1)) {
    let start = u32At(bytes, end + 16);
    if (end >= 20 && u32At(bytes, end - 20) === ZIP64_LOCATOR) {
      const record = u64At(bytes, end - 12);
      if (record + 56 <= end && u32At(bytes, record) === ZIP64_END) start = u64At(bytes, record + 48);
    }
    if (end === 0 || (start + 4 <= end && u32At(bytes, start) === DIRECTORY_ENTRY)) return start;
  }
  throw damaged('its zip directory is not where the file says');
}

function applyZip64(entry: ZipEntry, extras: Uint8Array): void {
  for (let at = 0; at + 4 <= extras.length; at += 4 + u16At(extras, at + 2)) {
    if (u16At(extras, at) !== ZIP64_EXTRA) continue;
    const fields = (['size', 'packedSize', 'headerOffset'] as const).filter((field) => entry[field] === SEE_ZIP64);
    if (at + 4 + 8 * fields.length > extras.length) throw damaged(`the zip entry ${entry.name} lacks its size`);
    fields.forEach((field, index) => (entry[field] = u64At(extras, at + 4 + 8 * index)));
  }
}

/** Sizes come from the central directory, since streaming writers leave them out of the local headers. */
export function readDirectory(bytes: Uint8Array): ZipEntry[] {
  const entries: ZipEntry[] = [];
  let at = findDirectory(bytes);
  while (at + 46 <= bytes.length && u32At(bytes, at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + u16At(bytes, at + 28);
    const extrasEnd = nameEnd + u16At(bytes, at + 30);
    const entry: ZipEntry = {
      name: decodeUtf8(bytes, at + 46, nameEnd),
      encrypted: (u16At(bytes, at + 8) & 1) === 1,
      method: u16At(bytes, at + 10),
      crc: u32At(bytes, at + 16),
      packedSize: u32At(bytes, at + 20),
      size: u32At(bytes, at + 24),
      headerOffset: u32At(bytes, at + 42),
    };
    if (extrasEnd > nameEnd) applyZip64(entry, bytes.subarray(nameEnd, extrasEnd));
    entries.push(entry);
    at = extrasEnd + u16At(bytes, at + 32);
  }
  // Whatever follows the last entry must be an end record, or entries were lost.
  const next = at + 4 <= bytes.length ? u32At(bytes, at) : 0;
  if (next !== ZIP64_END && next !== END_SIGNATURE) throw damaged('its zip directory is broken');
  return entries;
}
