import { damaged, truncated } from '../errors';

export interface ZipEntry {
  name: string;
  method: number;
  encrypted: boolean;
  crc: number;
  packedSize: number;
  size: number;
  headerOffset: number;
}

const END_SIGNATURE = Buffer.from('PK\x05\x06', 'latin1');
const END_LENGTH = 22;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_END = 0x06064b50;
const ZIP64_EXTRA = 1;
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;

const read64 = (bytes: Buffer, offset: number): number => Number(bytes.readBigUInt64LE(offset));

/** The end record's signature may also occur in a comment after it, so each candidate must lead to a directory. */
function findDirectory(bytes: Buffer): number {
  let end = bytes.length < END_LENGTH ? -1 : bytes.lastIndexOf(END_SIGNATURE, bytes.length - END_LENGTH);
  if (end < 0) throw truncated('its zip directory is missing');
  for (; end >= 0; end = end === 0 ? -1 : bytes.lastIndexOf(END_SIGNATURE, end - 1)) {
    let start = bytes.readUInt32LE(end + 16);
    if (end >= 20 && bytes.readUInt32LE(end - 20) === ZIP64_LOCATOR) {
      const record = read64(bytes, end - 12);
      if (record + 56 <= end && bytes.readUInt32LE(record) === ZIP64_END) start = read64(bytes, record + 48);
    }
    if (end === 0 || (start + 4 <= end && bytes.readUInt32LE(start) === DIRECTORY_ENTRY)) return start;
  }
  throw damaged('its zip directory is not where the file says');
}

function applyZip64(entry: ZipEntry, extras: Buffer): void {
  for (let at = 0; at + 4 <= extras.length; at += 4 + extras.readUInt16LE(at + 2)) {
    if (extras.readUInt16LE(at) !== ZIP64_EXTRA) continue;
    const fields = (['size', 'packedSize', 'headerOffset'] as const).filter((field) => entry[field] === SEE_ZIP64);
    if (at + 4 + 8 * fields.length > extras.length) throw damaged(`the zip entry ${entry.name} lacks its size`);
    fields.forEach((field, index) => (entry[field] = read64(extras, at + 4 + 8 * index)));
  }
}

/** Sizes come from the central directory, since streaming writers leave them out of the local headers. */
export function readDirectory(bytes: Buffer): ZipEntry[] {
  const entries: ZipEntry[] = [];
  let at = findDirectory(bytes);
  while (at + 46 <= bytes.length && bytes.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + bytes.readUInt16LE(at + 28);
    const extrasEnd = nameEnd + bytes.readUInt16LE(at + 30);
    const entry: ZipEntry = {
      name: bytes.toString('utf8', at + 46, nameEnd),
      encrypted: (bytes.readUInt16LE(at + 8) & 1) === 1,
      method: bytes.readUInt16LE(at + 10),
      crc: bytes.readUInt32LE(at + 16),
      packedSize: bytes.readUInt32LE(at + 20),
      size: bytes.readUInt32LE(at + 24),
      headerOffset: bytes.readUInt32LE(at + 42),
    };
    applyZip64(entry, bytes.subarray(nameEnd, extrasEnd));
    entries.push(entry);
    at = extrasEnd + bytes.readUInt16LE(at + 32);
  }
  // Whatever follows the last entry must be an end record, or entries were lost.
  const next = at + 4 <= bytes.length ? bytes.readUInt32LE(at) : 0;
  if (next !== ZIP64_END && next !== END_SIGNATURE.readUInt32LE(0)) throw damaged('its zip directory is broken');
  return entries;
}
