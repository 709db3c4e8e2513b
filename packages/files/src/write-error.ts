import { EparseError } from '@eparse/workbook';

const NOT_ALLOWED =
  'you may not write there. Check the permissions of the file and its folder, or choose another path.';
const NOT_A_FOLDER = 'a part of the path is a file, not a folder. Choose another path.';
const REASONS: Record<string, string> = {
  EACCES: NOT_ALLOWED,
  EPERM: NOT_ALLOWED,
  EBUSY: 'another program has the file open. Close it there and try again.',
  EDQUOT: 'the disk quota is used up. Free some space, or choose another path.',
  EEXIST: NOT_A_FOLDER,
  EISDIR: 'it is a folder. Choose another path.',
  ELOOP: 'its links form a loop. Choose another path.',
  ENAMETOOLONG: 'the name is too long. Choose a shorter one.',
  ENOSPC: 'the disk is full. Free some space, or choose another path.',
  ENOTDIR: NOT_A_FOLDER,
  EROFS: 'the disk is read-only. Choose another path.',
};

export const getErrorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** Explains a failure to write `file`. A closed pipe stays as it is, for callers to end quietly. */
export function writeError(file: string, cause: unknown): Error {
  if (cause instanceof EparseError || getErrorCode(cause) === 'EPIPE') return cause as Error;
  const reason = REASONS[getErrorCode(cause) ?? ''] ?? `${(cause as Error).message}. Check the path and try again.`;
  return new EparseError('write-failed', `cannot write: ${reason}`, { file, cause });
}

export async function writing<T>(file: string, step: () => T | Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (cause) {
    throw writeError(file, cause);
  }
}

export const ignore = (): void => {};
