// Inflating outside Node. fflate works synchronously, and in runtimes that have no `DecompressionStream`.
import { Inflate } from 'fflate';
import { concatBytes } from '../text/bytes';

/** Deflating shrinks by 1,032 times at most, so a step gives no more than 34 MB. */
const STEP_BYTES = 1 << 15;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

export function crc32(bytes: Uint8Array, previous = 0): number {
  let crc = ~previous;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]!) & 0xff]! ^ (crc >>> 8);
  return ~crc >>> 0;
}

export function* inflatePieces(packed: Uint8Array, pieceBytes: number): Generator<Uint8Array> {
  const inflated: Uint8Array[] = [];
  const inflater = new Inflate((bytes) => inflated.push(bytes));
  for (let at = 0; at < packed.length; at += STEP_BYTES) {
    inflater.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
    for (const bytes of inflated.splice(0))
      for (let start = 0; start < bytes.length; start += pieceBytes) yield bytes.subarray(start, start + pieceBytes);
  }
}

/** Throws for bytes that are not deflated, or that give more than `size`. */
export function inflateWhole(packed: Uint8Array, size: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  let length = 0;
  for (const piece of inflatePieces(packed, size + 1)) {
    length += piece.length;
    if (length > size) throw new RangeError('The content is larger than declared');
    pieces.push(piece);
  }
  return pieces.length === 1 ? pieces[0]! : concatBytes(pieces);
}
