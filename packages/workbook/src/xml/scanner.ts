import { damaged, EparseError, truncated } from '../errors';
import { checkLimit, type Limits } from '../limits';
import { COLON, GREATER_THAN, LESS_THAN, SLASH, SPACE, startsWith } from './bytes';
import { decodeEntities } from './entities';
import { INCOMPLETE, MALFORMED, nameAt, Tag } from './tag';
import { HEAD_BYTES, transcoderFor } from './transcoder';

/** Receives a document's parts in order. Names come without their namespace prefix. */
export interface XmlHandler {
  open(tag: Tag): void;
  /** Also called for an empty element. */
  close?(name: string): void;
  /** Text is decoded only while this is true. */
  wantsText?: boolean;
  /** An element's text may come in several pieces. */
  text?(text: string): void;
  /** Called between tags. It may consume any number of whole elements, and returns where it stopped. */
  shortcut?(bytes: Buffer, position: number): number;
}

const EXCLAMATION = 0x21;
const QUESTION = 0x3f;
const CDATA = '<![CDATA[';
/** Far above any cell's text, and well below what a string can hold. */
const LONGEST_TOKEN = 2 ** 25;

/** A streaming XML scanner that builds no tree, and makes strings only of what its handler asks for. */
export class XmlScanner {
  private readonly tag = new Tag();
  private readonly openNames: string[] = [];
  private sawRoot = false;
  private transcode: ((chunk: Buffer) => Buffer) | undefined;
  /** The start of a token that a chunk border cut, and the chunks that have come since. */
  private pending: Buffer[] = [];
  private pendingBytes = 0;
  private retryAt = HEAD_BYTES;

  /** `part` names the document in errors. */
  constructor(
    private readonly handler: XmlHandler,
    private readonly part: string,
    private readonly limits: Limits,
  ) {}

  write(chunk: Buffer): void {
    const bytes = this.transcode?.(chunk) ?? chunk;
    // Finishing the cut token with the chunk's first few bytes spares copying the whole chunk behind it.
    const joint = this.transcode && this.pendingBytes > 0 ? bytes.indexOf(GREATER_THAN, this.pendingBytes) + 1 : 0;
    if (joint > 0) this.take(bytes.subarray(0, joint));
    this.take(bytes.subarray(joint));
  }

  private take(bytes: Buffer): void {
    this.pending.push(bytes);
    this.pendingBytes += bytes.length;
    if (this.pendingBytes >= this.retryAt) this.scanPending();
  }

  end(): void {
    this.scanPending();
    if (!this.sawRoot) throw damaged(`${this.part} holds no XML`);
    if (this.openNames.length > 0) throw truncated(`${this.part} ends inside <${this.openNames.at(-1)}>`);
  }

  private scanPending(): void {
    let bytes = this.pending.length === 1 ? this.pending[0]! : Buffer.concat(this.pending);
    if (!this.transcode) {
      this.transcode = transcoderFor(bytes);
      bytes = this.transcode(bytes);
    }
    const rest = bytes.subarray(this.scan(bytes));
    if (rest.length > LONGEST_TOKEN) throw damaged(`${this.part} holds a tag or a text of over 32 MB`);
    this.pending = rest.length > 0 ? [rest] : [];
    this.pendingBytes = rest.length;
    // Waiting for twice as much keeps a very long token from being scanned again with every chunk.
    this.retryAt = 2 * rest.length;
  }

  /** Returns the position of the first token that is not whole. */
  private scan(bytes: Buffer): number {
    const { handler } = this;
    let at = 0;
    for (;;) {
      if (handler.shortcut) at = handler.shortcut(bytes, at);
      if (at >= bytes.length) return at;
      const next = bytes[at] === LESS_THAN ? this.markup(bytes, at) : this.characters(bytes, at);
      if (next === INCOMPLETE) return at;
      at = next;
    }
  }

  private characters(bytes: Buffer, start: number): number {
    const end = bytes.indexOf(LESS_THAN, start);
    if (!this.handler.wantsText) return end < 0 ? bytes.length : end;
    if (end < 0) return INCOMPLETE;
    this.handler.text?.(decodeEntities(textAt(bytes, start, end)));
    return end;
  }

  private markup(bytes: Buffer, start: number): number {
    if (start + 1 === bytes.length) return INCOMPLETE;
    switch (bytes[start + 1]) {
      case SLASH:
        return this.endTag(bytes, start + 2);
      case QUESTION:
        return after(bytes, '?>', start + 2);
      case EXCLAMATION:
        return this.declaration(bytes, start);
      default:
        return this.startTag(bytes, start + 1);
    }
  }

  private startTag(bytes: Buffer, start: number): number {
    const { tag, handler, openNames } = this;
    const end = tag.read(bytes, start);
    if (end === MALFORMED) throw damaged(`${this.part} holds a malformed tag`);
    if (end === INCOMPLETE) return end;
    this.sawRoot = true;
    handler.open(tag);
    if (tag.isEmpty) handler.close?.(tag.name);
    else if (openNames.push(tag.name) > this.limits.maxNesting) checkLimit(this.limits, 'maxNesting', openNames.length);
    return end;
  }

  private endTag(bytes: Buffer, start: number): number {
    let [localStart, nameEnd, end] = [start, start, start];
    for (; end < bytes.length && bytes[end] !== GREATER_THAN; end++) {
      if (bytes[end] === COLON) localStart = end + 1;
      if (bytes[end]! > SPACE) nameEnd = end + 1;
    }
    if (end === bytes.length) return INCOMPLETE;
    const name = nameAt(bytes, localStart, nameEnd);
    if (this.openNames.pop() !== name) throw damaged(`${this.part} closes <${name.slice(0, 40)}> where it is not open`);
    this.handler.close?.(name);
    return end + 1;
  }

  private declaration(bytes: Buffer, start: number): number {
    if (startsWith(bytes, start, '<!--')) return after(bytes, '-->', start + 4);
    if (startsWith(bytes, start, CDATA)) {
      const end = after(bytes, ']]>', start + CDATA.length);
      if (end !== INCOMPLETE && this.handler.wantsText)
        this.handler.text?.(textAt(bytes, start + CDATA.length, end - 3));
      return end;
    }
    const end = after(bytes, '>', start);
    if (end !== INCOMPLETE && bytes.subarray(start, end).includes('[')) {
      throw new EparseError(
        'unsupported',
        `${this.part} declares XML entities in a DOCTYPE, which are never expanded. If you trust the file, save it again from a spreadsheet program.`,
      );
    }
    return end;
  }
}

function after(bytes: Buffer, closer: string, from: number): number {
  const at = bytes.indexOf(closer, from, 'latin1');
  return at < 0 ? INCOMPLETE : at + closer.length;
}

/** XML reads every kind of line end as a line feed. */
function textAt(bytes: Buffer, start: number, end: number): string {
  const text = bytes.toString(undefined, start, end);
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
