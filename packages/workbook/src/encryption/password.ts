import { EparseError, optionName } from '../errors';

/** Excel encrypts with this where a workbook is only protected from changes, and opens such a file without asking. */
const DEFAULT_PASSWORD = 'VelvetSweatshop';

/** An accented letter has two spellings, and macOS hands over the one that Windows does not. */
export const spellings = (password: string | undefined): Set<string> =>
  new Set(password ? [password, password.normalize()] : []);

export function passwordFailure(password: string | undefined): EparseError {
  const how = `with ${optionName('password')}`;
  return password
    ? new EparseError('password-wrong', `the file is encrypted, and the password is wrong. Give the right one ${how}.`)
    : new EparseError('password-needed', `the file is encrypted, and a password is needed. Give it ${how}.`);
}

/** Tries the user's password, then Excel's own. `open` gives undefined for a password that does not fit. */
export function unlock<T>(password: string | undefined, open: (password: string) => T | undefined): T {
  for (const candidate of spellings(password).add(DEFAULT_PASSWORD)) {
    const opened = open(candidate);
    if (opened !== undefined) return opened;
  }
  throw passwordFailure(password);
}

export const unknownEncryption = (method: string): EparseError =>
  new EparseError(
    'unsupported',
    `the file is encrypted with ${method}, which eparse cannot open, even with the password. Save a copy without encryption, or as xlsx with a password.`,
  );

export const rightsManaged = (): EparseError =>
  new EparseError(
    'unsupported',
    'the file is encrypted by rights management, as with a sensitivity label, which no password opens. Ask its owner for a copy without that protection.',
  );
