// Inflating under Node. `inflate.web.ts` takes this file's place everywhere else.
import { on } from 'node:events';
import { createInflateRaw, inflateRawSync } from 'node:zlib';

export { crc32 } from 'node:zlib';

/** Throws for bytes that are not deflated, or that give much more than `size`. */
export function inflateWhole(packed: Uint8Array, size: number): Uint8Array {
  const room = Math.max(64, size + 1);
  return inflateRawSync(packed, { chunkSize: room, maxOutputLength: room });
}

/** Inflates on Node's thread pool, while the caller works on the piece before. */
export async function* inflatePieces(packed: Uint8Array, pieceBytes: number): AsyncGenerator<Uint8Array> {
  const inflater = createInflateRaw({ chunkSize: pieceBytes }).end(packed);
  try {
    // Unlike the stream's own iterator, this never joins pieces.
    for await (const [piece] of on(inflater, 'data', { close: ['end'] })) yield piece as Uint8Array;
  } finally {
    inflater.destroy();
  }
}
