import { damaged, EparseError, truncated } from '../errors';
import { checkLimit, type Limits } from '../limits';
import { concatBytes, decodeLatin1, decodeUtf8 } from '../text/bytes';
import { HEAD_BYTES } from '../text/marked-encoding';
import { AlternateContent } from './alternate-content';
import { EXCLAMATION, GREATER_THAN, indexOfText, LESS_THAN, QUESTION, SLASH, startsWith } from './bytes';
import { passEndTag } from './element-end';
import { decodeEntities } from './entities';
import { INCOMPLETE, MALFORMED, Tag } from './tag';
import { transcoderFor } from './transcoder';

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
  shortcut?(bytes: Uint8Array, position: number): number;
}

const CDATA = '<![CDATA[';
/** Far above any cell's text, and well below what a string can hold. */
const MAX_TOKEN_BYTES = 2 ** 25;

/** A streaming XML scanner that builds no tree, and makes strings only of what its handler asks for. */
export class XmlScanner {
  private readonly tag = new Tag();
  private readonly openNames: string[] = [];
  private readonly alternatives = new AlternateContent();
  private sawRoot = false;
  private transcode: ((chunk: Uint8Array) => Uint8Array) | undefined;
  /** The start of a token that a chunk border cut, and the chunks that have come since. */
  private pending: Uint8Array[] = [];
  private pendingBytes = 0;
  private retryAt = HEAD_BYTES;

  /** `part` names the document in errors. One that is in memory anyway needs no limit on its tokens. */
  constructor(
    private readonly handler: XmlHandler,
    private readonly part: string,
    private readonly limits: Limits,
    private readonly maxTokenBytes = MAX_TOKEN_BYTES,
  ) {}

  write(chunk: Uint8Array): void {
    const bytes = this.transcode?.(chunk) ?? chunk;
    // Finishing the cut token with the chunk's first few bytes spares copying the whole chunk behind it.
    const joint = this.transcode && this.pendingBytes > 0 ? bytes.indexOf(GREATER_THAN, this.pendingBytes) + 1 : 0;
    if (joint > 0) this.take(bytes.subarray(0, joint));
    this.take(joint > 0 ? bytes.subarray(joint) : bytes);
  }

  private take(bytes: Uint8Array): void {
    this.pending.push(bytes);
    this.pendingBytes += bytes.length;
    if (this.pendingBytes >= this.retryAt) this.scanPending();
  }

  end(): void {
    if (this.pendingBytes > 0) this.scanPending();
    if (!this.sawRoot) throw damaged(`${this.part} holds no XML`);
    if (this.openNames.length > 0) throw truncated(`${this.part} ends inside <${this.openNames.at(-1)}>`);
  }

  private scanPending(): void {
    let bytes = this.pending.length === 1 ? this.pending[0]! : concatBytes(this.pending);
    if (!this.transcode) {
      this.transcode = transcoderFor(bytes);
      bytes = this.transcode(bytes);
    }
    const rest = bytes.subarray(this.scan(bytes));
    if (rest.length > this.maxTokenBytes) throw this.tooLong();
    this.pending = rest.length > 0 ? [rest] : [];
    this.pendingBytes = rest.length;
    // Waiting for twice as much keeps a very long token from being scanned again with every chunk.
    this.retryAt = Math.min(2 * rest.length, this.maxTokenBytes + 1);
  }

  private tooLong(): EparseError {
    return new EparseError(
      'limit',
      `${this.part} is over the limit of 32 MB for one text or tag, which cannot be raised. Shorten the text, or split it over several cells.`,
    );
  }

  /** Returns the position of the first token that is not whole. */
  private scan(bytes: Uint8Array): number {
    const { handler, alternatives } = this;
    // A shortcut would not notice a text that is too long.
    const hasShortcut = handler.shortcut !== undefined && bytes.length <= this.maxTokenBytes;
    let at = 0;
    for (;;) {
      if (hasShortcut && alternatives.skippedDepth === 0) at = handler.shortcut!(bytes, at);
      if (at >= bytes.length) return at;
      const next = bytes[at] === LESS_THAN ? this.markup(bytes, at) : this.characters(bytes, at);
      if (next === INCOMPLETE) return at;
      if (next - at > this.maxTokenBytes) throw this.tooLong();
      at = next;
    }
  }

  private get wantsText(): boolean {
    return this.handler.wantsText === true && this.alternatives.skippedDepth === 0;
  }

  private characters(bytes: Uint8Array, start: number): number {
    const end = bytes.indexOf(LESS_THAN, start);
    if (!this.wantsText) return end < 0 ? bytes.length : end;
    if (end < 0) return INCOMPLETE;
    this.handler.text?.(decodeEntities(textAt(bytes, start, end)));
    return end;
  }

  private markup(bytes: Uint8Array, start: number): number {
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

  private startTag(bytes: Uint8Array, start: number): number {
    const { tag, handler, openNames, alternatives } = this;
    const end = tag.read(bytes, start);
    if (end === MALFORMED) throw damaged(`${this.part} holds a malformed tag`);
    if (end === INCOMPLETE) return end;
    this.sawRoot = true;
    const { name } = tag;
    if (name === 'AlternateContent' || alternatives.isActive) {
      if (!alternatives.canDecide(name, bytes, end)) return INCOMPLETE;
      if (alternatives.open(name, openNames.length + 1, bytes, end)) handler.open(tag);
    } else handler.open(tag);
    if (tag.isEmpty) this.close(name);
    else if (openNames.push(tag.name) > this.limits.maxNesting) checkLimit(this.limits, 'maxNesting', openNames.length);
    return tag.end;
  }

  private endTag(bytes: Uint8Array, start: number): number {
    const { openNames } = this;
    const openName = openNames.length > 0 ? openNames[openNames.length - 1]! : undefined;
    let end = openName === undefined ? -1 : passEndTag(bytes, start, openName);
    if (end < 0) {
      end = after(bytes, '>', start);
      if (end === INCOMPLETE) return end;
      const written = decodeLatin1(bytes, start, end - 1).trimEnd();
      const name = written.slice(written.lastIndexOf(':') + 1);
      if (name !== openName) throw damaged(`${this.part} closes <${name.slice(0, 40)}> where it is not open`);
    }
    this.close(openNames.pop()!);
    return end;
  }

  private close(name: string): void {
    if (!this.alternatives.isActive || this.alternatives.close(this.openNames.length + 1)) this.handler.close?.(name);
  }

  private declaration(bytes: Uint8Array, start: number): number {
    if (startsWith(bytes, start, '<!--')) return after(bytes, '-->', start + 4);
    if (startsWith(bytes, start, CDATA)) {
      const end = after(bytes, ']]>', start + CDATA.length);
      if (end !== INCOMPLETE && this.wantsText) this.handler.text?.(textAt(bytes, start + CDATA.length, end - 3));
      return end;
    }
    const end = after(bytes, '>', start);
    if (end !== INCOMPLETE && indexOfText(bytes.subarray(start, end), '[', 0) >= 0) {
      throw new EparseError(
        'unsupported',
        `${this.part} declares XML entities in a DOCTYPE, which are never expanded. If you trust the file, save it again from a spreadsheet program.`,
      );
    }
    return end;
  }
}

function after(bytes: Uint8Array, closer: string, from: number): number {
  const at = indexOfText(bytes, closer, from);
  return at < 0 ? INCOMPLETE : at + closer.length;
}

/** XML reads every kind of line end as a line feed. */
function textAt(bytes: Uint8Array, start: number, end: number): string {
  const text = decodeUtf8(bytes, start, end);
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
