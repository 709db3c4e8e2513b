import { EparseError } from '@eparse/core';

/** Whatever went wrong with one file, as an error that names it. */
export function fileError(file: string, error: unknown): EparseError {
  if (error instanceof EparseError)
    return error.file === undefined ? new EparseError(error.code, error.reason, { file, cause: error.cause }) : error;
  const detail = (error as Error | null)?.message ?? String(error);
  const reason = `eparse met a fault of its own (${detail}). Please report it, with the file if you can.`;
  return new EparseError('internal', reason, { file, cause: error });
}
