/** PostgreSQL's text cannot hold NUL. This stands in for it: a noncharacter, which Unicode sets aside for such use. */
export const STORED_NUL = '\uFDD0';

export const toStored = (text: string): string => text.replaceAll('\0', STORED_NUL);

export const fromStored = (text: string): string =>
  text.includes(STORED_NUL) ? text.replaceAll(STORED_NUL, '\0') : text;
