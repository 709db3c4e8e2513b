import { parse } from 'node:path';
import type { Table } from '@eparse/core';
import { fileNameOf } from '@eparse/serializer/internal';

/** Two such parts, a number and an extension stay well under the 255 bytes that file systems allow. */
const MAX_PART_BYTES = 80;
/** As a literal, this would be compiled on every start. */
const UNSAFE = '[^\\p{L}\\p{M}\\p{N}-]+';
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|(?:com|lpt)[\d¹²³])$/i;

/** Letters and digits of any script stay. All else becomes `_`, so no name needs quoting or can leave the folder. */
function safePart(text: string): string {
  const plain = text.normalize('NFC').replace(new RegExp(UNSAFE, 'gu'), '_');
  const { read } = new TextEncoder().encodeInto(plain, new Uint8Array(MAX_PART_BYTES));
  return plain.slice(0, read).replace(/^[_-]+|[_-]+$/g, '');
}

/** `depots-Sales_by_depot` for the table "Sales by depot" of `depots.xlsx`. */
export function toFileStem({ file, name }: Table): string {
  const stem = [safePart(parse(fileNameOf(file)).name), safePart(name) || 'table'].filter(Boolean).join('-');
  return WINDOWS_DEVICE.test(stem) ? `${stem}_` : stem;
}

/** Hands out names that differ even where a file system ignores case. */
export class FileNames {
  private readonly taken = new Set<string>();
  private readonly lastNumbers = new Map<string, number>();

  next(stem: string, extension: string): string {
    for (let number = (this.lastNumbers.get(stem) ?? 0) + 1; ; number++) {
      const name = `${stem}${number === 1 ? '' : `-${number}`}${extension}`;
      const key = name.normalize('NFKD').toUpperCase().toLowerCase();
      if (this.taken.has(key)) continue;
      this.taken.add(key);
      this.lastNumbers.set(stem, number);
      return name;
    }
  }
}
