import { EparseError } from '@eparse/workbook';

/** An edit that the workbook does not allow. It is thrown before anything is changed. */
export const refusal = (reason: string): EparseError => new EparseError('edit-refused', reason);

export const badArgument = (reason: string): EparseError => new EparseError('bad-option', reason);

export const damaged = (detail: string, cause?: unknown): EparseError =>
  new EparseError('damaged', `the file is damaged (${detail}). Open it in a spreadsheet program and save it again.`, {
    cause,
  });

/** The same error, naming the file if it names none yet. */
export function withFile(error: unknown, file: string | undefined): unknown {
  if (!(error instanceof EparseError) || error.file !== undefined || file === undefined) return error;
  return new EparseError(error.code, error.reason, { file, cause: error.cause });
}

export const quote = (text: string): string => JSON.stringify(text);
