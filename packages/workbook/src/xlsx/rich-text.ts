import { type RunFont, TextRuns } from '../text-runs';
import { bytesBefore, flagEqual, word } from '../words';
import type { Tag } from '../xml/tag';

/** OOXML writes characters that XML cannot hold as `_x000D_`. */
export function decodeEscapes(text: string): string {
  return text.includes('_x')
    ? text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text;
}

/** Joins the runs of a shared or inline string, or of a comment, and leaves out its phonetic guides. */
export class RichText {
  inRun = false;
  readonly runs = new TextRuns();
  private inPhonetic = false;
  private run = '';
  private font: RunFont = {};

  open(tag: Tag): void {
    const { name } = tag;
    if (name === 't') this.inRun = !this.inPhonetic;
    else if (name === 'rPh') this.inPhonetic = true;
    else if (name === 'vertAlign') this.font.raised = tag.get('val') === 'superscript';
    else if (name === 'strike') this.font.struck = tag.flag('val', true);
  }

  add(text: string): void {
    this.run += text;
  }

  close(name: string): void {
    if (name === 'rPh') this.inPhonetic = false;
    else if (name === 'r') this.font = {};
    else if (name === 't') {
      this.runs.add(decodeEscapes(this.run), this.font);
      this.run = '';
      this.inRun = false;
    }
  }
}

const [TAGS, ENTITIES, RETURNS, UNDERSCORES] = [word('<<<<'), word('&&&&'), word('\r\r\r\r'), word('____')];
const [UNDERSCORE, LETTER_X] = [0x5f, 0x78];

/**
 * Where the text at `start` ends, or first needs decoding. Up to there its bytes are the text itself.
 * It stops within four bytes after `limit`.
 */
export function plainTextEnd(words: DataView, start: number, limit: number): number {
  let at = start;
  while (at < limit) {
    const four = words.getInt32(at, true);
    const flags =
      flagEqual(four, TAGS) | flagEqual(four, ENTITIES) | flagEqual(four, RETURNS) | flagEqual(four, UNDERSCORES);
    if (flags === 0) at += 4;
    else {
      at += bytesBefore(flags);
      // Only `_x` starts an escape.
      if (words.getUint8(at) !== UNDERSCORE || words.getUint8(at + 1) === LETTER_X) break;
      at++;
    }
  }
  return at;
}
