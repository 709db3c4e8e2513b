import { type AnnotationCollector, joinLink } from '../annotations';
import { decodeUtf16, toHex } from '../binary';
import type { Position } from '../grid/area';
import { decodeLatin1 } from '../text/bytes';
import { Rec } from './record-types';
import type { Records } from './records';

/** The flags of a link, and the first bytes of the class ids of its two usual kinds ([MS-OSHARED] 2.3.7). */
const [HAS_TARGET, HAS_LOCATION, HAS_LABEL, HAS_FRAME, TARGET_IS_TEXT] = [0x01, 0x08, 0x10, 0x80, 0x100];
const [URL_CLASS, FILE_CLASS] = ['e0c9ea79', '03030000'];
const CLASS_ID_BYTES = 16;
/** Before BIFF 8, a long note goes on in further records that give this as their row. */
const NOTE_GOES_ON = 0xffff;

const beforeZero = (text: string): string => text.split('\0', 1)[0]!;
const readUtf16 = (records: Records, bytes: number): string => beforeZero(decodeUtf16(records.slice(bytes), 0, bytes));
const readLinkText = (records: Records): string => readUtf16(records, 2 * records.u32());

function readFilePath(records: Records): string {
  const parents = '..\\'.repeat(records.u16());
  const shortPath = beforeZero(decodeLatin1(records.slice(records.u32())));
  const hasLongPath = records.skip(24).u32() > 0;
  if (!hasLongPath) return parents + shortPath;
  const bytes = records.u32();
  return parents + readUtf16(records.skip(2), bytes);
}

/** Empty for a kind of target that is neither an address nor a file. */
function readLink(records: Records): string {
  const flags = records.skip(CLASS_ID_BYTES + 4).u32();
  if (flags & HAS_LABEL) readLinkText(records);
  if (flags & HAS_FRAME) readLinkText(records);
  let target = '';
  if (flags & HAS_TARGET && flags & TARGET_IS_TEXT) target = readLinkText(records);
  else if (flags & HAS_TARGET) {
    const classId = toHex(records.slice(CLASS_ID_BYTES));
    if (classId.startsWith(URL_CLASS)) target = readUtf16(records, records.u32());
    else if (classId.startsWith(FILE_CLASS)) target = readFilePath(records);
    else return '';
  }
  return joinLink(target, flags & HAS_LOCATION ? readLinkText(records) : '');
}

/** Reads a sheet's links and notes. In BIFF 8 a note points to a drawing object, after which its text stands. */
export class SheetAnnotations {
  private readonly textsByObject = new Map<number, string>();
  private objectId = -1;
  private note: (Position & { text: string }) | undefined;

  constructor(private readonly annotations: AnnotationCollector) {}

  read(records: Records): void {
    if (records.variant.version < 8) {
      if (records.type === Rec.Note) this.readOldNote(records);
    } else if (records.type === Rec.Link) this.annotations.addLink(records.area(), readLink(records));
    else if (records.type === Rec.Object) this.objectId = records.skip(6).u16();
    else if (records.type === Rec.TextObject) this.readText(records);
    else if (records.type === Rec.Note) {
      const [row, column] = [records.u16(), records.u16()];
      this.annotations.add(row, column, { comment: this.textsByObject.get(records.skip(2).u16()) });
    }
  }

  /** [MS-XLS] 2.4.329. The characters start in the next record. */
  private readText(records: Records): void {
    const length = records.skip(10).u16();
    if (length > 0 && records.skip(records.left).hasMore()) this.textsByObject.set(this.objectId, records.text(length));
  }

  private readOldNote(records: Records): void {
    const [row, column, text] = [records.u16(), records.u16(), records.text(records.u16())];
    if (row !== NOTE_GOES_ON) this.note = { row, column, text };
    else if (this.note) this.note.text += text;
    if (this.note) this.annotations.add(this.note.row, this.note.column, { comment: this.note.text });
  }
}
