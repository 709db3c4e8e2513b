import type { Value } from '../../src/report/model';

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

/** A sheet shows no more than a few digits of a fraction either. */
export function briefText(value: Value): string {
  if (typeof value !== 'number' || Number.isInteger(value)) return fullText(value);
  return String(Number(Math.abs(value) < 1 ? value.toPrecision(4) : value.toFixed(4)));
}
