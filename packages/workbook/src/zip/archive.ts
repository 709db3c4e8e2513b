import { on } from 'node:events';
import { crc32, createInflateRaw, inflateRawSync } from 'node:zlib';
import { damaged, EparseError } from '../errors';
import { checkLimit, type Limits } from '../limits';
import { readDirectory, type ZipEntry } from './directory';

const LOCAL_HEADER = 0x04034b50;
const STORED = 0;
const DEFLATED = 8;
/** A larger part is inflated in pieces of this size on Node's thread pool, while the piece before is scanned. */
const CHUNK_BYTES = 1 << 20;

/** Writers differ in case, in the kind of slash, and in a slash at the start. */
const keyOf = (name: string): string => name.replaceAll('\\', '/').replace(/^\/+/, '').toLowerCase();

/** A zip starts with a part, with the mark of a split archive, or, if it is empty, with its end. */
export const isZip = (bytes: Buffer): boolean => /^504b(0304|0708|0506)/.test(bytes.toString('hex', 0, 4));

/** A zip in memory. Parts are inflated only when read, checked against their checksums, and counted against the limit. */
export class ZipArchive {
  readonly entries: readonly ZipEntry[];
  private readonly byKey: Map<string, ZipEntry>;
  private unzippedBytes = 0;

  constructor(
    private readonly bytes: Buffer,
    readonly limits: Limits,
  ) {
    this.entries = readDirectory(bytes);
    this.byKey = new Map(this.entries.map((entry) => [keyOf(entry.name), entry]));
  }

  find(name: string): ZipEntry | undefined {
    return this.byKey.get(keyOf(name));
  }

  /** Refuses parts that together would pass the limit, before any of them is inflated. */
  checkSize(entries: readonly ZipEntry[]): void {
    checkLimit(
      this.limits,
      'maxUnzippedBytes',
      entries.reduce((sum, { size }) => sum + size, this.unzippedBytes),
    );
  }

  /** A whole part. */
  read(entry: ZipEntry): Buffer {
    const packed = this.open(entry);
    let content = packed;
    try {
      const room = Math.max(64, entry.size + 1);
      if (entry.method === DEFLATED) content = inflateRawSync(packed, { chunkSize: room, maxOutputLength: room });
    } catch (cause) {
      throw damaged(`${entry.name} cannot be inflated`, cause);
    }
    verify(entry, content.length, crc32(content));
    return content;
  }

  /** Hands a part to `consume` piece by piece. */
  async stream(entry: ZipEntry, consume: (chunk: Buffer) => void): Promise<void> {
    if (entry.size <= CHUNK_BYTES || entry.method === STORED) return consume(this.read(entry));
    let [size, crc] = [0, 0];
    for await (const chunk of inflate(entry, this.open(entry))) {
      size += chunk.length;
      if (size > entry.size) throw damaged(`${entry.name} is larger than the zip declares`);
      crc = crc32(chunk, crc);
      consume(chunk);
    }
    verify(entry, size, crc);
  }

  private open(entry: ZipEntry): Buffer {
    this.checkSize([entry]);
    this.unzippedBytes += entry.size;
    if (entry.encrypted)
      throw new EparseError('unsupported', 'the file is a zip with a password of its own. Unzip it first.');
    if (entry.method !== STORED && entry.method !== DEFLATED) {
      throw new EparseError(
        'unsupported',
        `${entry.name} uses zip method ${entry.method}. Open the file in a spreadsheet program and save it again.`,
      );
    }
    const { bytes } = this;
    const header = entry.headerOffset;
    if (header + 30 > bytes.length || bytes.readUInt32LE(header) !== LOCAL_HEADER)
      throw damaged(`${entry.name} is not where the zip says`);
    const start = header + 30 + bytes.readUInt16LE(header + 26) + bytes.readUInt16LE(header + 28);
    if (start + entry.packedSize > bytes.length) throw damaged(`${entry.name} runs past the end of the file`);
    return bytes.subarray(start, start + entry.packedSize);
  }
}

function verify(entry: ZipEntry, size: number, crc: number): void {
  if (size !== entry.size || crc !== entry.crc) throw damaged(`${entry.name} fails its checksum`);
}

async function* inflate(entry: ZipEntry, packed: Buffer): AsyncGenerator<Buffer> {
  const inflater = createInflateRaw({ chunkSize: CHUNK_BYTES }).end(packed);
  try {
    // Unlike the stream's own iterator, this never joins pieces, and zlib is at work on the next while one is scanned.
    for await (const [chunk] of on(inflater, 'data', { close: ['end'] })) yield chunk as Buffer;
  } catch (cause) {
    throw damaged(`${entry.name} cannot be inflated`, cause);
  } finally {
    inflater.destroy();
  }
}
