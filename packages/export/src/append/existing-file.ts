import { createReadStream } from 'node:fs';
import { EparseError } from '@eparse/core';
import { getErrorCode, type StagedFile, writeError } from '@eparse/files';

export const refusal = ({ path }: StagedFile, reason: string, cause?: unknown): EparseError =>
  new EparseError('write-failed', `cannot append: ${reason}`, { file: path, cause });

const notUtf8 = (file: StagedFile, cause?: unknown): EparseError =>
  refusal(file, 'it is not UTF-8 text. Save it as UTF-8, or write a new file.', cause);

/** The text that is at the target now, piece by piece, with its byte-order mark. */
export async function* existingText(file: StagedFile): AsyncGenerator<string> {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  let isFirst = true;
  try {
    for await (const bytes of createReadStream(file.target.path, { highWaterMark: 1 << 20 })) {
      // UTF-16 without a mark would pass for UTF-8.
      if (isFirst && (bytes as Buffer).subarray(0, 2).includes(0)) throw notUtf8(file);
      isFirst = false;
      yield decoder.decode(bytes as Buffer, { stream: true });
    }
    decoder.decode();
  } catch (cause) {
    if (getErrorCode(cause) === 'ERR_ENCODING_INVALID_ENCODED_DATA') throw notUtf8(file, cause);
    throw writeError(file.path, cause);
  }
}
