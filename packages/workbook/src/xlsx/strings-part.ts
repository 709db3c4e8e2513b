import { addText, addUtf8, type TextPool } from '../grid/text-pool';
import { startsWith } from '../xml/bytes';
import type { XmlHandler } from '../xml/scanner';
import type { Tag } from '../xml/tag';
import { plainTextEnd, RichText } from './rich-text';

const OPEN = '<si><t>';
const OPEN_SPACED = '<si><t xml:space="preserve">';
const CLOSE = '</t></si>';
/** Keeps the shortcut from reading past a chunk's end, which would slow all its reads. */
const MARGIN = OPEN_SPACED.length + CLOSE.length;

/** Reads sharedStrings.xml into an empty pool, so that a string's number is its index there. */
export class StringsPart implements XmlHandler {
  wantsText = false;
  private readonly richText = new RichText();

  constructor(private readonly texts: TextPool) {}

  /** Most strings are one plain run, whose bytes are copied without being decoded. */
  shortcut(bytes: Buffer, position: number): number {
    let at = position;
    const limit = bytes.length - MARGIN;
    while (at < limit) {
      let start = at;
      if (startsWith(bytes, at, OPEN)) start += OPEN.length;
      else if (startsWith(bytes, at, OPEN_SPACED)) start += OPEN_SPACED.length;
      else return at;
      const end = plainTextEnd(bytes, start, limit);
      if (!startsWith(bytes, end, CLOSE)) return at;
      addUtf8(this.texts, bytes, start, end);
      at = end + CLOSE.length;
    }
    return at;
  }

  open(tag: Tag): void {
    this.richText.open(tag.name);
    this.wantsText = this.richText.inRun;
  }

  text(text: string): void {
    this.richText.add(text);
  }

  close(name: string): void {
    this.richText.close(name);
    this.wantsText = this.richText.inRun;
    if (name === 'si') addText(this.texts, this.richText.take());
  }
}
