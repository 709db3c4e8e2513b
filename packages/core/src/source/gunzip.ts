import { createGunzip } from 'node:zlib';
import { checkLimit, EparseError, type Limits } from '@eparse/workbook';

const CHUNK_BYTES = 1 << 20;

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;
/** A workbook is a zip too, so only its name tells an inner archive. */
const INNER_ARCHIVE = /\.(?:zip|gz|tar)\.gz$/i;

/**
 * The content of a `.gz` file, unpacked in memory. Bytes that are not gzip come back as they are: a server may send
 * the file with `Content-Encoding`, and then the download has unpacked it.
 */
export async function gunzip(packed: Uint8Array, name: string, limits: Limits): Promise<Uint8Array> {
  if (INNER_ARCHIVE.test(name))
    throw new EparseError('unsupported', 'this is an archive inside an archive, which is not opened. Unpack it first.');
  if (!isGzip(packed)) return packed;

  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of createGunzip({ chunkSize: CHUNK_BYTES }).end(packed) as AsyncIterable<Buffer>) {
      checkLimit(limits, 'maxUnzippedBytes', (size += chunk.length));
      chunks.push(chunk);
    }
  } catch (cause) {
    if (cause instanceof EparseError) throw cause;
    const { code, message } = cause as NodeJS.ErrnoException;
    const fault = code === 'Z_BUF_ERROR' ? 'truncated' : 'damaged';
    throw new EparseError(fault, `the file is ${fault} (gzip: ${message}). Copy or download it again.`, { cause });
  }
  return Buffer.concat(chunks);
}
