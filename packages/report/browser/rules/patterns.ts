// What varies from one period's file to the next, and the globs that let it vary.
import { findGlobProblem, matchesGlob } from '@eparse/core/internal';

const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt', 'sv', 'pl'];

function monthNames(language: string, month: 'long' | 'short'): string[] {
  const format = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' });
  return Array.from({ length: 12 }, (_, index) => format.format(Date.UTC(2025, index, 15)).replace('.', ''));
}

/** Each list is one way to spell the twelve months. Short names in more languages would match ordinary words. */
const MONTH_LISTS = [
  ...LANGUAGES.map((language) => monthNames(language, 'long')),
  monthNames('en', 'short'),
  monthNames('de', 'short'),
];

const MONTH = `(?<!\\p{L})(?:${[...new Set(MONTH_LISTS.flat())].join('|')}|Sept)(?!\\p{L})`;
/** Numbers and months, with what joins them: `2025-01`, `March 2025`. */
const VARYING = new RegExp(`(?:\\d+|${MONTH})(?:[-_. ]*(?:\\d+|${MONTH}))*`, 'giu');
/** Unlike the 1 of `Sheet1` or `Table 1`, these say which period it is. */
const PERIOD = new RegExp(`${MONTH}|(?:19|20)\\d\\d|(?<!\\p{L})(?:Q|KW|week) ?\\d`, 'iu');

export const namesPeriod = (text: string): boolean => PERIOD.test(text);

export const escapeGlob = (name: string): string => name.replace(/[\\*?[\]{}]/g, '\\$&');

export const exactSheetGlob = (name: string): string => escapeGlob(name.trim() || name);

/** `Orders, March 2025` → `Orders`. */
export function withoutPeriod(name: string): string {
  const rest = name.replace(VARYING, (part) => (namesPeriod(part) ? '' : part));
  if (rest === name) return name;
  const tidied = rest.replace(/\(\s*\)/g, '').replace(/\s+/g, ' ');
  return tidied.replace(/^[\s,:–-]+|(?:\s(?:in|for|of))?[\s,:–-]*$/g, '');
}

/** A name that starts with a number keeps that much, or `2025-01.xlsx` would stand for every workbook. */
const looseGlob = (name: string): string =>
  escapeGlob(name).replace(VARYING, (part, offset: number) => (offset === 0 && /^\d/.test(part) ? '[0-9]*' : '*'));

/** `2025/sales-2025-01.xlsx` → `[0-9]*` for the folder, and `sales-*.xlsx` for the file. */
export function similarFilesGlob(path: string): string {
  const [, folder = '', stem = '', extension = ''] = /^(.*\/)?(.*?)(\.[^./]*)?$/s.exec(path)!;
  const stemGlob = looseGlob(stem);
  const glob = [
    folder.split('/').map(looseGlob).join('/'),
    stemGlob.includes('*') ? stemGlob : `${stemGlob}*`,
    escapeGlob(extension),
  ].join('');
  return findGlobProblem(glob) === undefined ? glob : `${escapeGlob(folder)}*${escapeGlob(extension)}`;
}

/** Any digit for each digit, and any month for a month. */
function narrowGlob(name: string): string {
  const months = (month: string): string[] =>
    MONTH_LISTS.find((list) => list.some((other) => other.toLowerCase() === month.toLowerCase())) ?? [month];
  return escapeGlob(name)
    .replace(/\d/g, '[0-9]')
    .replace(new RegExp(MONTH, 'giu'), (month) => `{${months(month).join(',')}}`);
}

/** A sheet that is named after its period may have another name next time. The glob fits none of `others`. */
export function similarSheetsGlob(sheetName: string, others: string[]): string {
  // Rules match a sheet's name without the spaces around it.
  const name = sheetName.trim();
  const candidates = namesPeriod(name) ? [looseGlob(name), narrowGlob(name)] : [];
  const fitsOnlyThis = (glob: string): boolean =>
    findGlobProblem(glob) === undefined &&
    matchesGlob(glob, name) &&
    !others.some((other) => matchesGlob(glob, other.trim()));
  return candidates.find(fitsOnlyThis) ?? exactSheetGlob(sheetName);
}
