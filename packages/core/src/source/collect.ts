import { checkLimit, EparseError, type Limits } from '@eparse/workbook';

/** Takes a stream whole, since a zip's directory is at its end, and stops as soon as the limit is crossed. */
export async function collect(
  stream: AsyncIterable<Uint8Array | string>,
  limits: Limits,
  onChunk?: () => void,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const piece of stream) {
      const chunk = typeof piece === 'string' ? Buffer.from(piece) : piece;
      checkLimit(limits, 'maxDownloadBytes', (size += chunk.length));
      chunks.push(chunk);
      onChunk?.();
    }
  } catch (cause) {
    if (cause instanceof EparseError) throw cause;
    throw new EparseError('unreadable', `the stream broke off (${(cause as Error).message}). Try again.`, { cause });
  }
  return Buffer.concat(chunks);
}
