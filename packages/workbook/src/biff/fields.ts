import { f64At, u32At } from '../binary';
import { damaged } from '../errors';

/** Reads the little-endian fields of the current record in turn, and never past its end. */
export class Fields {
  type = -1;
  protected at = 0;
  protected end: number;

  /** Until a subclass says otherwise, all the bytes are one record. */
  constructor(protected bytes: Uint8Array) {
    this.end = bytes.length;
  }

  /** How many of the record's bytes are unread. */
  get left(): number {
    return this.end - this.at;
  }

  skip(length: number): this {
    this.take(length);
    return this;
  }

  /** The next byte, which stays unread. */
  peek(): number | undefined {
    return this.bytes[this.at];
  }

  u8(): number {
    return this.bytes[this.take(1)]!;
  }

  u16(): number {
    const at = this.take(2);
    return this.bytes[at]! | (this.bytes[at + 1]! << 8);
  }

  u32(): number {
    return u32At(this.bytes, this.take(4));
  }

  f64(): number {
    return f64At(this.bytes, this.take(8));
  }

  slice(length: number): Uint8Array {
    return this.bytes.subarray(this.take(length), this.at);
  }

  /** Passes `length` bytes, and returns where they start. */
  protected take(length: number): number {
    if (this.at + length > this.end) throw damaged('a record is too short');
    return (this.at += length) - length;
  }
}
