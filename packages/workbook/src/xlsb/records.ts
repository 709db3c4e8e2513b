import { Fields } from '../biff/fields';
import { decodeUtf16 } from '../binary';
import { damaged, truncated } from '../errors';
import type { Area } from '../grid/area';
import { concatBytes } from '../text/bytes';
import { joinRuns, type RunFont, type TextRuns } from '../text-runs';
import type { ZipArchive } from '../zip/archive';
import type { ZipEntry } from '../zip/directory';

const HAS_RUNS = 1;
const NO_TEXT = 0xffffffff;
const [TYPE_BYTES, SIZE_BYTES] = [2, 4];

/** Splits a part into its records ([MS-XLSB] 2.1.4), and reads the fields of the current one. */
export class Records extends Fields {
  /** The start of a record that a chunk border cut, and the chunks that have come since. */
  private pending: Uint8Array[] = [];
  private pendingBytes = 0;
  private neededBytes = 0;

  constructor(private readonly visit: (record: Records) => void) {
    super(new Uint8Array());
  }

  get isWhole(): boolean {
    return this.pendingBytes === 0;
  }

  write(chunk: Uint8Array): void {
    this.pending.push(chunk);
    this.pendingBytes += chunk.length;
    if (this.pendingBytes < this.neededBytes) return;
    const bytes = (this.bytes = this.pending.length === 1 ? chunk : concatBytes(this.pending));
    let start = 0;
    for (; this.open(start); start = this.end) this.visit(this);
    this.pending = start < bytes.length ? [bytes.subarray(start)] : [];
    this.pendingBytes = bytes.length - start;
    this.neededBytes = this.at > bytes.length ? 0 : this.end - start;
  }

  text(): string {
    const length = this.u32();
    return length === NO_TEXT ? '' : decodeUtf16(this.bytes, this.take(2 * length), this.at);
  }

  /** A text and the fonts of its runs ([MS-XLSB] 2.5.121). */
  richText(fonts: readonly RunFont[]): TextRuns {
    const [flags, text] = [this.u8(), this.text()];
    const count = flags & HAS_RUNS && this.left >= 4 ? Math.min(this.u32(), this.left >> 2) : 0;
    return joinRuns(
      text,
      Array.from({ length: count }, () => ({ start: this.u16(), font: fonts[this.u16()] })),
    );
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
  private variableNumber(maxBytes: number): number {
    for (let number = 0, index = 0; index < maxBytes; index++) {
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
