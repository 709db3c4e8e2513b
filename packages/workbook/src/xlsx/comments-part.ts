import type { AnnotationCollector } from '../annotations';
import { type Area, parseArea } from '../grid/area';
import type { XmlHandler } from '../xml/scanner';
import type { Tag } from '../xml/tag';
import { decodeEscapes, RichText } from './rich-text';

/** Reads a sheet's notes, which the file calls comments. */
export class CommentsPart implements XmlHandler {
  wantsText = false;
  private readonly richText = new RichText();
  private cell: Area | undefined;

  constructor(private readonly annotations: AnnotationCollector) {}

  open(tag: Tag): void {
    if (tag.name === 'comment') this.cell = parseArea(tag.get('ref') ?? '');
    this.richText.open(tag);
    this.wantsText = this.richText.inRun;
  }

  text(text: string): void {
    this.richText.add(text);
  }

  close(name: string): void {
    const { richText, cell } = this;
    richText.close(name);
    this.wantsText = richText.inRun;
    if (name !== 'comment') return;
    if (cell) this.annotations.add(cell.top, cell.left, { comment: richText.runs.text });
    richText.runs.clear();
  }
}

/** Reads a sheet's threaded comments. A thread becomes one text, with each reply on a new line. */
export class ThreadsPart implements XmlHandler {
  wantsText = false;
  private readonly threads = new Map<string, string[]>();
  private address = '';
  private message = '';

  constructor(private readonly annotations: AnnotationCollector) {}

  open(tag: Tag): void {
    if (tag.name === 'threadedComment') [this.address, this.message] = [tag.get('ref') ?? this.address, ''];
    this.wantsText = tag.name === 'text';
  }

  text(text: string): void {
    this.message += text;
  }

  close(name: string): void {
    this.wantsText = false;
    if (name !== 'threadedComment') return;
    const thread = this.threads.get(this.address) ?? [];
    thread.push(decodeEscapes(this.message));
    this.threads.set(this.address, thread);
  }

  /** Replaces the note that Excel writes beside each thread for its older versions. */
  finish(): void {
    for (const [address, messages] of this.threads) {
      const cell = parseArea(address);
      if (cell) this.annotations.add(cell.top, cell.left, { comment: messages.join('\n') });
    }
  }
}
