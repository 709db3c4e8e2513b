import { findXmlEncoding } from '@eparse/workbook/internal';
import { damaged } from '../errors';

/** Decodes a part piece by piece. A part is in UTF-8 or UTF-16, and is always written again in UTF-8. */
export class PartDecoder {
  private decoder: InstanceType<typeof TextDecoder> | undefined;

  constructor(private readonly partName: string) {}

  decode(bytes: Uint8Array): string {
    const isFirst = !this.decoder;
    this.decoder ??= new TextDecoder(findXmlEncoding(bytes), { fatal: true });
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
