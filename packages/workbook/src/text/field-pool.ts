import { grown } from '../grid/arrays';
import type { TextPool } from '../grid/text-pool';
import { concatBytes, writeUtf8 } from './bytes';

/**
 * A text pool that leaves the fields where they are in the file. Cell `i` has text `2 * i`, and the odd texts are what
 * lies between them.
 */
export class FieldPool implements TextPool {
  bytes: Uint8Array;
  offsets: Uint32Array;
  count = 0;

  constructor(
    private readonly file: Uint8Array,
    expectedFields: number,
  ) {
    this.bytes = file;
    this.offsets = new Uint32Array(2 * expectedFields + 2);
  }

  add(start: number, end: number): number {
    const text = this.count;
    if (text === this.offsets.length) this.offsets = grown(this.offsets, 2 * text);
    this.offsets[text] = start;
    this.offsets[text + 1] = end;
    this.count = text + 2;
    return text;
  }

  /** Adds a text in the place of the longer field at `start`. The file's bytes are the caller's, so it goes in a copy. */
  replace(start: number, text: string): number {
    if (this.bytes === this.file) this.bytes = concatBytes([this.file]);
    return this.add(start, start + writeUtf8(this.bytes, start, text));
  }
}
