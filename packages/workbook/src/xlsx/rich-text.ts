/** OOXML writes characters that XML cannot hold as `_x000D_`. */
export function decodeEscapes(text: string): string {
  return text.includes('_x')
    ? text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text;
}

/** Joins the runs of a shared or inline string, and leaves out its phonetic guides. */
export class RichText {
  inRun = false;
  private inPhonetic = false;
  private run = '';
  private joined = '';

  open(name: string): void {
    if (name === 'rPh') this.inPhonetic = true;
    else if (name === 't') this.inRun = !this.inPhonetic;
  }

  add(text: string): void {
    this.run += text;
  }

  close(name: string): void {
    if (name === 'rPh') this.inPhonetic = false;
    if (name !== 't') return;
    this.joined += decodeEscapes(this.run);
    this.run = '';
    this.inRun = false;
  }

  take(): string {
    const { joined } = this;
    this.joined = '';
    return joined;
  }
}

const NEEDS_DECODING = new Uint8Array(256);
for (const character of '<&_\r') NEEDS_DECODING[character.charCodeAt(0)] = 1;

/** Where the text at `start` ends, or first needs decoding. Up to there its bytes are the text itself. */
export function plainTextEnd(bytes: Uint8Array, start: number, limit: number): number {
  let at = start;
  for (; at < limit; at++) {
    const byte = bytes[at]!;
    // Only `_x` starts an escape.
    if (NEEDS_DECODING[byte] === 1 && (byte !== 0x5f || bytes[at + 1] === 0x78)) break;
  }
  return at;
}
