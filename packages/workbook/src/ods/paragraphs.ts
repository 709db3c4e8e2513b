import { type RunFont, TextRuns } from '../text-runs';
import type { Tag } from '../xml/tag';
import type { Repeats } from './repeats';
import type { OdsStyles } from './styles';

/** Parts of a sheet or a cell whose text is not a cell's: comments, drawings, and guides to pronunciation. */
export const NOT_CONTENT = new Set([
  'annotation',
  'shapes',
  'forms',
  'frame',
  'custom-shape',
  'note',
  'ruby-text',
  'table',
]);

const PLAIN: RunFont = {};

/** An attribute that counts repeats or spanned cells, and is 1 by default. */
export function readCount(tag: Tag, name: string): number {
  return Math.max(1, Math.floor(tag.number(name) ?? 1));
}

/** Joins the paragraphs of a cell, or of a comment, into one text. */
export class Paragraphs {
  readonly runs = new TextRuns();
  count = 0;
  /** The address of the first link. */
  link: string | undefined;
  /** The font of each element that is open, the paragraph first. */
  private readonly fonts: RunFont[] = [];

  constructor(
    private readonly styles: OdsStyles,
    private readonly repeats: Repeats,
  ) {}

  get isOpen(): boolean {
    return this.fonts.length > 0;
  }

  /** Returns false for an element that is to be passed over with all that it holds. */
  open(tag: Tag): boolean {
    const { name } = tag;
    const { runs, fonts } = this;
    let font = fonts.at(-1) ?? PLAIN;
    if (fonts.length === 0) {
      if (name !== 'p' && name !== 'h') return false;
      if (this.count++ > 0) runs.add('\n');
    } else if (name === 'span') font = this.styles.runFont(tag.get('style-name')) ?? font;
    else if (name === 's') runs.add(this.repeats.spaces(readCount(tag, 'c'), runs.text.length));
    else if (name === 'tab') runs.add('\t');
    else if (name === 'line-break') runs.add('\n');
    else if (name === 'a') this.link ??= tag.get('href');
    else if (NOT_CONTENT.has(name)) return false;
    fonts.push(font);
    return true;
  }

  text(text: string): void {
    this.runs.add(text, this.fonts.at(-1));
  }

  close(): void {
    this.fonts.pop();
  }

  clear(): void {
    this.runs.clear();
    this.count = 0;
    this.link = undefined;
  }
}
