// Loading node:fs/promises would slow every short run.
import { close, fstat, open, read, readFile, stat } from 'node:fs';
import { promisify } from 'node:util';
import { EparseError } from '@eparse/workbook';

/** Between these sizes, two halves read at once take half the time. */
const [MIN_HALVED_BYTES, MAX_HALVED_BYTES] = [2 ** 22, 2 ** 30];

const FILE_FAULTS: Record<string, string> = {
  EISDIR: 'this is a folder. Name a file in it.',
  EACCES: 'permission to read the file is denied. Check its owner and mode.',
  ERR_FS_FILE_TOO_LARGE: 'the file is over 2 GB, which is more than can be read at once. Split it.',
};

/** Undefined where a read fails or falls short, so that the plain way can read on or name the cause. */
async function readHalves(descriptor: number): Promise<Buffer | undefined> {
  const { size } = await promisify(fstat)(descriptor);
  const bytes = Buffer.allocUnsafeSlow(size);
  const readPart = (start: number, end: number): Promise<boolean> =>
    new Promise((resolve) =>
      read(descriptor, bytes, start, end - start, start, (error, count) => resolve(!error && count === end - start)),
    );
  const results = await Promise.all([readPart(0, size >> 1), readPart(size >> 1, size)]);
  return results.every(Boolean) ? bytes : undefined;
}

async function readIfLarge(path: string): Promise<Buffer | undefined> {
  const { size } = await promisify(stat)(path);
  if (size < MIN_HALVED_BYTES || size > MAX_HALVED_BYTES) return undefined;
  const descriptor = await promisify(open)(path, 'r');
  return readHalves(descriptor).finally(() => promisify(close)(descriptor));
}

export async function readPath(path: string): Promise<Uint8Array> {
  try {
    return (await readIfLarge(path)) ?? (await promisify(readFile)(path));
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR')
      throw new EparseError('not-found', 'there is no such file. Check the path.', { cause });
    throw new EparseError(
      'unreadable',
      FILE_FAULTS[code] ?? `the file cannot be read (${message}). Check the disk or share, and try again.`,
      { cause },
    );
  }
}
