import { u16At, u32At, u64At } from '../binary';
import { damaged, truncated } from '../errors';
import { decodeUtf8 } from '../text/bytes';

/** A zip's bytes, or a file that gives any stretch of them on request. */
export type ZipBytes = { length: number; subarray(start: number, end: number): Uint8Array };

export interface ZipEntry {
  /** Read as UTF-8, as the names in a workbook are. */
  name: string;
  rawName: Uint8Array;
  extras: Uint8Array;
  /** The high half is the entry's Unix mode. */
  attributes: number;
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

/** The end record is searched for in stretches of this size, from the end. */
const SEARCH_BYTES = 2 ** 16;

const readU32 = (zip: ZipBytes, at: number): number => (at + 4 <= zip.length ? u32At(zip.subarray(at, at + 4), 0) : 0);

/** The last end record at or before `from`, or -1. */
function findEnd(zip: ZipBytes, from: number): number {
  for (let last = from; last >= 0; last -= SEARCH_BYTES) {
    const first = Math.max(0, last - SEARCH_BYTES + 1);
    const bytes = zip.subarray(first, last + 4);
    for (let at = last - first; at >= 0; at--)
      if (bytes[at] === (END_SIGNATURE & 0xff) && u32At(bytes, at) === END_SIGNATURE) return first + at;
  }
  return -1;
}

/**
 * The directory, with the records that end it. The end record's signature may also occur in a comment after it, so each
 * candidate must lead to a directory.
 */
function findDirectory(zip: ZipBytes): Uint8Array {
  let end = findEnd(zip, zip.length - END_LENGTH);
  if (end < 0) throw truncated('its zip directory is missing');
  for (; end >= 0; end = findEnd(zip, end - 1)) {
    let start = readU32(zip, end + 16);
    if (end >= 20 && readU32(zip, end - 20) === ZIP64_LOCATOR) {
      const record = u64At(zip.subarray(end - 12, end - 4), 0);
      if (record + 56 <= end && readU32(zip, record) === ZIP64_END)
        start = u64At(zip.subarray(record + 48, record + 56), 0);
    }
    if (end === 0) return zip.subarray(0, END_LENGTH);
    if (start + 4 <= end && readU32(zip, start) === DIRECTORY_ENTRY) return zip.subarray(start, end + END_LENGTH);
  }
  throw damaged('its zip directory is not where the file says');
}

/** The data of the entry's extra field with this id, if it has one. */
export function findExtra({ extras }: ZipEntry, id: number): Uint8Array | undefined {
  for (let at = 0; at + 4 <= extras.length; at += 4 + u16At(extras, at + 2))
    if (u16At(extras, at) === id) return extras.subarray(at + 4, at + 4 + u16At(extras, at + 2));
  return undefined;
}

function applyZip64(entry: ZipEntry): void {
  const sizes = findExtra(entry, ZIP64_EXTRA);
  if (!sizes) return;
  const fields = (['size', 'packedSize', 'headerOffset'] as const).filter((field) => entry[field] === SEE_ZIP64);
  if (8 * fields.length > sizes.length) throw damaged(`the zip entry ${entry.name} lacks its size`);
  fields.forEach((field, index) => (entry[field] = u64At(sizes, 8 * index)));
}

/** Sizes come from the central directory, since streaming writers leave them out of the local headers. */
export function readDirectory(zip: ZipBytes): ZipEntry[] {
  const entries: ZipEntry[] = [];
  const bytes = findDirectory(zip);
  let at = 0;
  while (at + 46 <= bytes.length && u32At(bytes, at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + u16At(bytes, at + 28);
    const extrasEnd = nameEnd + u16At(bytes, at + 30);
    const entry: ZipEntry = {
      name: decodeUtf8(bytes, at + 46, nameEnd),
      rawName: bytes.subarray(at + 46, nameEnd),
      extras: bytes.subarray(nameEnd, extrasEnd),
      attributes: u32At(bytes, at + 38),
      encrypted: (u16At(bytes, at + 8) & 1) === 1,
      method: u16At(bytes, at + 10),
      crc: u32At(bytes, at + 16),
      packedSize: u32At(bytes, at + 20),
      size: u32At(bytes, at + 24),
      headerOffset: u32At(bytes, at + 42),
    };
    applyZip64(entry);
    entries.push(entry);
    at = extrasEnd + u16At(bytes, at + 32);
  }
  // Whatever follows the last entry must be an end record, or entries were lost.
  const next = at + 4 <= bytes.length ? u32At(bytes, at) : 0;
  if (next !== ZIP64_END && next !== END_SIGNATURE) throw damaged('its zip directory is broken');
  return entries;
}
