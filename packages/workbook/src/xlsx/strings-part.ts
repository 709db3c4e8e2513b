import { addUtf8 } from '../grid/text-pool';
import { word, viewAsWords } from '../words';
import type { WorkbookBuilder } from '../workbook-builder';
import { GREATER_THAN, startsWith } from '../xml/bytes';
import type { XmlHandler } from '../xml/scanner';
import type { Tag } from '../xml/tag';
import { plainTextEnd, RichText } from './rich-text';

const [ITEM_START, RUN_START] = [word('<si>'), word('><t>')];
const [RUN_END, ITEM_END] = [word('</t>'), word('</si')];
const OPEN = '<si><t>';
const OPEN_SPACED = '<si><t xml:space="preserve">';
const CLOSE = '</t></si>';
/** Keeps the shortcut from reading past a chunk's end. */
const MARGIN = OPEN_SPACED.length + CLOSE.length + 4;

/** Reads sharedStrings.xml into an empty pool, so that a string's number is its index there. */
export class StringsPart implements XmlHandler {
  wantsText = false;
  private readonly richText = new RichText();
  private bytes: Uint8Array = new Uint8Array();
  private words = viewAsWords(this.bytes);

  constructor(private readonly book: WorkbookBuilder) {}

  /** Most strings are one plain run, whose bytes are copied without being decoded. */
  shortcut(bytes: Uint8Array, position: number): number {
    if (this.bytes !== bytes) this.words = viewAsWords((this.bytes = bytes));
    const { words } = this;
    const { texts } = this.book;
    const limit = bytes.length - MARGIN;
    let at = position;
    while (at < limit && words.getInt32(at, true) === ITEM_START) {
      let start = at;
      if (words.getInt32(at + 3, true) === RUN_START) start += OPEN.length;
      else if (startsWith(bytes, at, OPEN_SPACED)) start += OPEN_SPACED.length;
      else break;
      const end = plainTextEnd(words, start, limit);
      if (words.getInt32(end, true) !== RUN_END || words.getInt32(end + 4, true) !== ITEM_END) break;
      if (bytes[end + 8] !== GREATER_THAN) break;
      addUtf8(texts, bytes, start, end);
      at = end + CLOSE.length;
    }
    return at;
  }

  open(tag: Tag): void {
    this.richText.open(tag);
    this.wantsText = this.richText.inRun;
  }

  text(text: string): void {
    this.richText.add(text);
  }

  close(name: string): void {
    this.richText.close(name);
    this.wantsText = this.richText.inRun;
    if (name !== 'si') return;
    this.book.poolRuns(this.richText.runs);
    this.richText.runs.clear();
  }
}
