import { Fields } from '../biff/fields';
import { damaged, truncated } from '../errors';
import type { Area } from '../grid/area';
import type { ZipArchive } from '../zip/archive';
import type { ZipEntry } from '../zip/directory';

const NO_TEXT = 0xffffffff;
const [TYPE_BYTES, SIZE_BYTES] = [2, 4];

/** Splits a part into its records ([MS-XLSB] 2.1.4), and reads the fields of the current one. */
export class Records extends Fields {
  /** The start of a record that a chunk border cut, and the chunks that have come since. */
  private pending: Buffer[] = [];
  private pendingBytes = 0;
  private neededBytes = 0;

  constructor(private readonly visit: (record: Records) => void) {
    super(Buffer.alloc(0));
  }

  get isWhole(): boolean {
    return this.pendingBytes === 0;
  }

  write(chunk: Buffer): void {
    this.pending.push(chunk);
    this.pendingBytes += chunk.length;
    if (this.pendingBytes < this.neededBytes) return;
    const bytes = (this.bytes = this.pending.length === 1 ? chunk : Buffer.concat(this.pending));
    let start = 0;
    for (; this.open(start); start = this.end) this.visit(this);
    this.pending = start < bytes.length ? [bytes.subarray(start)] : [];
    this.pendingBytes = bytes.length - start;
    this.neededBytes = this.at > bytes.length ? 0 : this.end - start;
  }

  text(): string {
    const length = this.u32();
    return length === NO_TEXT ? '' : this.bytes.toString('utf16le', this.take(2 * length), this.at);
  }

  area(): Area {
    const [top, bottom, left, right] = [this.u32(), this.u32(), this.u32(), this.u32()];
    return { top, left, bottom, right };
  }

  /** Says whether the record at `start` is whole. */
  private open(start: number): boolean {
    this.at = start;
    this.type = this.variableNumber(TYPE_BYTES);
    const size = this.variableNumber(SIZE_BYTES);
    this.end = this.at + size;
    return this.end <= this.bytes.length;
  }

  /** Seven bits a byte; the eighth says that another follows. */
  private variableNumber(mostBytes: number): number {
    for (let number = 0, index = 0; index < mostBytes; index++) {
      const byte = this.bytes[this.at++] ?? 0;
      number |= (byte & 0x7f) << (7 * index);
      if (byte < 0x80) return number;
    }
    throw damaged('a record has an impossible header');
  }
}

/** Visits the records of one part of a zip while it inflates. */
export async function scanRecords(
  archive: ZipArchive,
  entry: ZipEntry,
  visit: (record: Records) => void,
): Promise<void> {
  const records = new Records(visit);
  await archive.stream(entry, (chunk) => records.write(chunk));
  if (!records.isWhole) throw truncated(`${entry.name} ends inside a record`);
}
