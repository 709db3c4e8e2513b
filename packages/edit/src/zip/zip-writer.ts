// Writes the records of PKWARE's APPNOTE.TXT, section 4.3. The zip libraries for Node either inflate and deflate
// every part that they copy, or lack Zip64, which a sheet of over 4 GB needs.
import { pipeline } from 'node:stream/promises';
import { crc32, createDeflateRaw } from 'node:zlib';
import type { ZipEntry } from '@eparse/workbook/internal';

export type WriteBytes = (bytes: Uint8Array) => Promise<void>;
export type Content = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** Deflating is most of the work, and higher levels take twice the time to save a few percent. */
const DEFLATE_LEVEL = 3;
const CHUNK_BYTES = 1 << 18;
/** zlib allocates this much for each part, however small. */
const DEFLATED_CHUNK_BYTES = 1 << 16;
const DEFLATED = 8;
const HAS_DESCRIPTOR = 0x8;
const UTF8_NAME = 0x800;
/** A fixed day, as Excel writes it, so that the same content gives the same file. */
const JANUARY_1980 = 0x21;
const MAX_16 = 0xffff;
const MAX_32 = 0xffffffff;

type Field = [bytes: 2 | 4 | 8, value: number];

interface WrittenEntry extends Pick<ZipEntry, 'name' | 'method' | 'crc' | 'packedSize' | 'size' | 'headerOffset'> {
  flags: number;
}

function record(fields: Field[], ...rest: Uint8Array[]): Buffer {
  const numbers = fields.map(([bytes, value]) => {
    const field = Buffer.alloc(8);
    field.writeBigUInt64LE(BigInt(value));
    return field.subarray(0, bytes);
  });
  return Buffer.concat([...numbers, ...rest]);
}

/** The fields that the local header (4.3.7) and the central one (4.3.12) share. */
// prettier-ignore
const sharedFields = ({ name, flags, method, crc, packedSize, size }: WrittenEntry, extra: Uint8Array): Field[] => [
  [2, extra.length > 0 ? 45 : 20], [2, flags], [2, method], [2, 0], [2, JANUARY_1980], [4, crc],
  [4, Math.min(packedSize, MAX_32)], [4, Math.min(size, MAX_32)], [2, Buffer.byteLength(name)], [2, extra.length],
];

/** Holds the values that pass 32 bits (4.5.3). */
function zip64Extra(values: number[]): Buffer {
  const large = values.filter((value) => value >= MAX_32).map((value): Field => [8, value]);
  return record(large.length > 0 ? [[2, 1], [2, 8 * large.length], ...large] : []);
}

function localHeader(entry: WrittenEntry): Buffer {
  const extra = zip64Extra([entry.size, entry.packedSize]);
  return record([[4, 0x04034b50], ...sharedFields(entry, extra)], Buffer.from(entry.name), extra);
}

function centralHeader(entry: WrittenEntry): Buffer {
  const extra = zip64Extra([entry.size, entry.packedSize, entry.headerOffset]);
  // prettier-ignore
  const fields: Field[] = [
    [4, 0x02014b50], [2, 45], ...sharedFields(entry, extra),
    [2, 0], [2, 0], [2, 0], [4, 0], [4, Math.min(entry.headerOffset, MAX_32)],
  ];
  return record(fields, Buffer.from(entry.name), extra);
}

/** The end of the central directory (4.3.16), after its Zip64 record and locator (4.3.14, 4.3.15) if it needs them. */
// prettier-ignore
function endRecords(count: number, start: number, size: number): Buffer {
  const zip64: Field[] = [
    [4, 0x06064b50], [8, 44], [2, 45], [2, 45], [4, 0], [4, 0], [8, count], [8, count], [8, size], [8, start],
    [4, 0x07064b50], [4, 0], [8, start + size], [4, 1],
  ];
  const shortCount = Math.min(count, MAX_16);
  return record([
    ...(count >= MAX_16 || start >= MAX_32 ? zip64 : []),
    [4, 0x06054b50], [2, 0], [2, 0], [2, shortCount], [2, shortCount], [4, size], [4, Math.min(start, MAX_32)], [2, 0],
  ]);
}

/** Streams a zip, one part after the other. Await each call. */
export class ZipWriter {
  private readonly entries: WrittenEntry[] = [];
  private offset = 0;

  constructor(private readonly writeBytes: WriteBytes) {}

  /** Copies a part of another zip as it is packed there. */
  async copy(entry: ZipEntry, packed: Uint8Array): Promise<void> {
    await this.start({ ...entry, flags: UTF8_NAME, headerOffset: this.offset });
    await this.write(packed);
  }

  /** Deflates a part on Node's thread pool, while its next piece is made. */
  async add(name: string, content: Content): Promise<void> {
    const flags = UTF8_NAME | HAS_DESCRIPTOR;
    const entry = { name, flags, method: DEFLATED, crc: 0, size: 0, packedSize: 0, headerOffset: this.offset };
    await this.start(entry);
    async function* measured(): AsyncGenerator<Uint8Array> {
      for await (const piece of content) {
        const bytes = typeof piece === 'string' ? Buffer.from(piece) : piece;
        if (bytes.length === 0) continue;
        entry.crc = crc32(bytes, entry.crc);
        entry.size += bytes.length;
        yield bytes;
      }
    }
    const options = { level: DEFLATE_LEVEL, chunkSize: DEFLATED_CHUNK_BYTES, highWaterMark: CHUNK_BYTES };
    await pipeline(measured, createDeflateRaw(options), async (deflated: AsyncIterable<Buffer>) => {
      for await (const bytes of deflated) {
        entry.packedSize += bytes.length;
        await this.write(bytes);
      }
    });
    const sizeBytes = entry.size >= MAX_32 ? 8 : 4;
    // prettier-ignore
    await this.write(record([[4, 0x08074b50], [4, entry.crc], [sizeBytes, entry.packedSize], [sizeBytes, entry.size]]));
  }

  async finish(): Promise<void> {
    const directory = Buffer.concat(this.entries.map(centralHeader));
    await this.write(Buffer.concat([directory, endRecords(this.entries.length, this.offset, directory.length)]));
  }

  private start(entry: WrittenEntry): Promise<void> {
    this.entries.push(entry);
    return this.write(localHeader(entry));
  }

  private write(bytes: Uint8Array): Promise<void> {
    this.offset += bytes.length;
    return this.writeBytes(bytes);
  }
}
