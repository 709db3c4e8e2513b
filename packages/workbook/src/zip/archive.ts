import { toHex, u16At, u32At } from '../binary';
import { damaged, EparseError } from '../errors';
import { checkLimit, type Limits } from '../limits';
import { readDirectory, type ZipBytes, type ZipEntry } from './directory';
import { crc32, inflatePieces, inflateWhole } from './inflate';

const LOCAL_HEADER = 0x04034b50;
const STORED = 0;
const DEFLATED = 8;
/** A larger part is inflated in pieces of this size. */
const CHUNK_BYTES = 1 << 20;

/** Writers differ in case, in the kind of slash, and in a slash at the start. */
const toKey = (name: string): string => name.replaceAll('\\', '/').replace(/^\/+/, '').toLowerCase();

/** A zip starts with a part, with the mark of a split archive, or, if it is empty, with its end. */
export const isZip = (bytes: Uint8Array): boolean => /^504b(0304|0708|0506)/.test(toHex(bytes.subarray(0, 4)));

/** A zip. Parts are inflated only when read, checked against their checksums, and counted against the limit. */
export class ZipArchive {
  readonly entries: readonly ZipEntry[];
  private readonly byKey: Map<string, ZipEntry>;
  private unzippedBytes = 0;

  constructor(
    readonly bytes: ZipBytes,
    readonly limits: Limits,
  ) {
    this.entries = readDirectory(bytes);
    this.byKey = new Map(this.entries.map((entry) => [toKey(entry.name), entry]));
  }

  find(name: string): ZipEntry | undefined {
    return this.byKey.get(toKey(name));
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
  read(entry: ZipEntry): Uint8Array {
    const packed = this.open(entry);
    let content = packed;
    try {
      if (entry.method === DEFLATED) content = inflateWhole(packed, entry.size);
    } catch (cause) {
      throw damaged(`${entry.name} cannot be inflated`, cause);
    }
    verify(entry, content.length, crc32(content));
    return content;
  }

  /** Hands a part to `consume` piece by piece. */
  async stream(entry: ZipEntry, consume: (chunk: Uint8Array) => void): Promise<void> {
    if (entry.size <= CHUNK_BYTES) return consume(this.read(entry));
    if (entry.method === STORED) {
      const content = this.read(entry);
      for (let at = 0; at < content.length; at += CHUNK_BYTES) consume(content.subarray(at, at + CHUNK_BYTES));
      return;
    }
    let [size, crc] = [0, 0];
    for await (const chunk of inflate(entry, this.open(entry))) {
      size += chunk.length;
      if (size > entry.size) throw damaged(`${entry.name} is larger than the zip declares`);
      crc = crc32(chunk, crc);
      consume(chunk);
    }
    verify(entry, size, crc);
  }

  private open(entry: ZipEntry): Uint8Array {
    this.checkSize([entry]);
    this.unzippedBytes += entry.size;
    if (entry.encrypted)
      throw new EparseError('unsupported', 'the file is a zip with a password of its own. Unzip it first.');
    if (entry.method !== STORED && entry.method !== DEFLATED) {
      throw new EparseError(
        'unsupported',
        `${entry.name} is packed with zip method ${entry.method}, and only deflate is read. Unzip it, or save it again.`,
      );
    }
    return this.packedBytes(entry);
  }

  /** A part as it is stored, for copying it into another zip. */
  packedBytes(entry: ZipEntry): Uint8Array {
    const { bytes } = this;
    const header = bytes.subarray(entry.headerOffset, entry.headerOffset + 30);
    if (header.length < 30 || u32At(header, 0) !== LOCAL_HEADER)
      throw damaged(`${entry.name} is not where the zip says`);
    const start = entry.headerOffset + 30 + u16At(header, 26) + u16At(header, 28);
    if (start + entry.packedSize > bytes.length) throw damaged(`${entry.name} runs past the end of the file`);
    return bytes.subarray(start, start + entry.packedSize);
  }
}

function verify(entry: ZipEntry, size: number, crc: number): void {
  if (size !== entry.size || crc !== entry.crc) throw damaged(`${entry.name} fails its checksum`);
}

async function* inflate(entry: ZipEntry, packed: Uint8Array): AsyncGenerator<Uint8Array> {
  try {
    yield* inflatePieces(packed, CHUNK_BYTES);
  } catch (cause) {
    throw damaged(`${entry.name} cannot be inflated`, cause);
  }
}
