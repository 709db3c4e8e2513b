import type { Value } from '@eparse/workbook';

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export const notShown = (count: number, noun: string): string => `${counted(count, noun)} not shown`;

export function fileSize(bytes: number): string {
  if (bytes < 1000) return counted(bytes, 'byte');
  return bytes < 999_500 ? `${Math.round(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** A path's folder, with its last slash, and its file name. */
export function splitPath(path: string): [folder: string, name: string] {
  const start = path.search(/[^\\/]+[\\/]*$/);
  return start < 0 ? ['', path] : [path.slice(0, start), path.slice(start)];
}

export const fullText = (value: Value): string => String(value ?? '');

/** The library's messages start in lower case, since they follow a file's name. */
export const asSentence = (message: string): string => message.charAt(0).toUpperCase() + message.slice(1);

/** `total: the sum of rows 5 to 9`. */
export const describeRole = ({ role, reason }: { role: string; reason?: string }): string => `${role}: ${reason}`;
