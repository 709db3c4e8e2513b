import { EparseError } from '@eparse/core';

/** The password of a URL, before its host or among its parameters. */
const PASSWORD = /(?<=^[^/]*\/\/[^:/]*):(.*)(?=@)|(?<=[?&]password=)([^&]*)/gis;

export const withoutPassword = (target: string): string => target.replace(PASSWORD, '');

function spellings(password: string): string[] {
  try {
    return [password, decodeURIComponent(password)];
  } catch {
    return [password];
  }
}

/** Words a failure of a `Client` for the user. It keeps no cause, which might hold the password. */
export function explainClientError(error: unknown, target: string, name: string): EparseError {
  if (error instanceof EparseError) return error;
  const passwords = [...target.matchAll(PASSWORD)].flatMap(([, inUser, inQuery]) => spellings(inUser ?? inQuery!));
  const message = passwords
    .filter((password) => password !== '')
    .reduce((text, password) => text.replaceAll(password, '***'), String((error as Partial<Error>).message ?? error));
  return new EparseError('database', `the database refused, and nothing was changed: ${message}.`, { file: name });
}
