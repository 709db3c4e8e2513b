import { checkLimit, EparseError, type Limits } from '@eparse/workbook/internal';
import { concatStream } from './collect';
import { openGzip } from './node';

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

  const unpacked = await openGzip(packed);
  try {
    return await concatStream(unpacked, (size) => checkLimit(limits, 'maxUnzippedBytes', size));
  } catch (cause) {
    if (cause instanceof EparseError) throw cause;
    throw new EparseError(
      'damaged',
      'the file is damaged or cut short, and does not unpack. Copy or download it again.',
      {
        cause,
      },
    );
  }
}
