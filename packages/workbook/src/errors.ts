export type ErrorCode =
  | 'not-found'
  | 'unreadable'
  | 'download-failed'
  | 'empty'
  | 'truncated'
  | 'damaged'
  | 'unsupported'
  | 'password-needed'
  | 'password-wrong'
  | 'limit'
  | 'no-such-sheet'
  | 'no-such-range'
  | 'no-such-column'
  | 'bad-option'
  | 'bad-filter'
  | 'database'
  | 'needs-migration'
  | 'newer-database'
  | 'several-tables'
  | 'edit-refused'
  | 'internal'
  | 'write-failed';

/** Every failure that eparse foresees. Programs test `code`; the message is for people. */
export class EparseError extends Error {
  override readonly name = 'EparseError';
  readonly code: ErrorCode;
  /** The cause and the next step, without the file's name. */
  readonly reason: string;
  /** The path or URL at fault, where one is known. */
  readonly file: string | undefined;

  constructor(code: ErrorCode, reason: string, { file, cause }: { file?: string; cause?: unknown } = {}) {
    super(file === undefined ? reason : `${file}: ${reason}`, cause === undefined ? undefined : { cause });
    this.code = code;
    this.reason = reason;
    this.file = file;
  }
}

/** Something that was read with doubt or left out. The result is still usable. */
export interface Warning {
  /** A fixed name for the kind of warning, such as `uncalculated-formulas`. */
  code: string;
  message: string;
}

export function damaged(detail: string, cause?: unknown): EparseError {
  return new EparseError(
    'damaged',
    `the file is damaged (${detail}). Get a fresh copy, or open it in a spreadsheet program and save it again.`,
    { cause },
  );
}

export function truncated(detail: string): EparseError {
  return new EparseError('truncated', `the file is truncated (${detail}). Copy or download it again.`);
}

/** Spells a library option in a message: `dateOrder`. The command line prints it as its flag. */
export const optionName = (option: string): string => `\`${option}\``;
