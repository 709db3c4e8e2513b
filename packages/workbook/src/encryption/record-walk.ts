import { HEADER_BYTES } from '../xls/records';

/** Where each record's body lies in an xls stream. Headers are never encrypted. */
export function* recordsOf(stream: Buffer): Generator<{ type: number; start: number; end: number }> {
  for (let start = HEADER_BYTES, end; start <= stream.length; start = end + HEADER_BYTES) {
    end = Math.min(start + stream.readUInt16LE(start - 2), stream.length);
    yield { type: stream.readUInt16LE(start - HEADER_BYTES), start, end };
  }
}
