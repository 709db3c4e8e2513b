import { checkLimit, EparseError, type Limits } from '@eparse/workbook/internal';

type Chunks = AsyncIterable<Uint8Array | string>;

/** Not every browser can iterate a web stream. */
async function* readWebStream(stream: ReadableStream<Uint8Array>): Chunks {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.cancel().catch(() => {});
  }
}

/** Joins a stream's chunks. `onChunk` is told the size so far, and may throw to stop. */
export async function concatStream(
  stream: Chunks | ReadableStream<Uint8Array>,
  onChunk: (size: number) => void,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const piece of 'getReader' in stream ? readWebStream(stream) : stream) {
    const chunk = typeof piece === 'string' ? new TextEncoder().encode(piece) : piece;
    onChunk((size += chunk.length));
    chunks.push(chunk);
  }
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** Takes a stream whole, since a zip's directory is at its end, and stops as soon as the limit is crossed. */
export async function collect(
  stream: Chunks | ReadableStream<Uint8Array>,
  limits: Limits,
  onChunk?: () => void,
): Promise<Uint8Array> {
  try {
    return await concatStream(stream, (size) => {
      checkLimit(limits, 'maxDownloadBytes', size);
      onChunk?.();
    });
  } catch (cause) {
    if (cause instanceof EparseError) throw cause;
    throw new EparseError('unreadable', `the stream broke off (${(cause as Error).message}). Try again.`, { cause });
  }
}
