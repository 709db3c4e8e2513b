import { damaged } from '../errors';

/** Decodes a part piece by piece. A part is in UTF-8 or UTF-16, and is always written again in UTF-8. */
export class PartDecoder {
  private decoder: InstanceType<typeof TextDecoder> | undefined;

  constructor(private readonly partName: string) {}

  decode(bytes: Uint8Array): string {
    const isFirst = !this.decoder;
    this.decoder ??= new TextDecoder(findEncoding(bytes), { fatal: true });
    try {
      const text = this.decoder.decode(bytes, { stream: true });
      const needsNewLabel = isFirst && this.decoder.encoding !== 'utf-8';
      return needsNewLabel ? text.replace(DECLARED_ENCODING, '$1UTF-8') : text;
    } catch (cause) {
      throw damaged(`${this.partName} is not valid ${this.decoder.encoding}`, cause);
    }
  }
}

const DECLARED_ENCODING = /^(<\?xml[^>]*encoding\s*=\s*["'])([^"']*)/;

function findEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return 'utf-16le';
  if (bytes[0] === 0xfe || bytes[0] === 0) return 'utf-16be';
  // Some writers use a Western code page, although the standard forbids it.
  const declared = DECLARED_ENCODING.exec(String.fromCharCode(...bytes.subarray(0, 100)))?.[2] ?? '';
  return /^(?:iso-8859-1|windows-1252)$/i.test(declared) ? declared : 'utf-8';
}
