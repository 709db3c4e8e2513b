import { compile } from '../../meaning/words/patterns';
import { word } from './words';

const LANGUAGES = ['en', 'fr', 'de', 'es', 'pt', 'it', 'nl', 'sv', 'ru'];
/** Their short names are too often words of the languages above. */
const LANGUAGES_IN_FULL = ['ar', 'pl', 'tr', 'id', 'da', 'fi', 'cs', 'hu', 'ro'];
/** Usual spellings that are neither a name in full nor its first three letters. */
const OTHER_NAMES = {
  1: 'janv jänner jän',
  2: 'févr febr февр',
  3: 'maerz mrz mrt',
  7: 'juil juill',
  9: 'sept setiembre сент',
  11: 'нояб',
};
const SHORT_LENGTH = 3;

/** Capitals and typewriters drop accents. */
const withoutAccents = (name: string): string => name.normalize('NFD').replace(/[\u0300-\u036f\u0653-\u0655]/g, '');

interface MonthNames {
  months: Map<string, number>;
  pattern: RegExp;
}

function listMonthNames(): MonthNames {
  const months = new Map<string, number>();
  const add = (name: string, month: number): unknown => months.set(name, month).set(withoutAccents(name), month);
  for (const [month, others] of Object.entries(OTHER_NAMES)) for (const name of others.split(' ')) add(name, +month);
  for (const language of [...LANGUAGES, ...LANGUAGES_IN_FULL]) {
    const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
    for (let month = 1; month <= 12; month++) {
      const name = format.format(Date.UTC(2001, month - 1)).toLowerCase();
      add(name, month);
      if (LANGUAGES.includes(language)) add(name.slice(0, SHORT_LENGTH), month);
      // The cases that follow a day, `в` and `к`.
      if (language === 'ru') for (const ending of 'аяеую') add(name.replace(/[ьй]?$/, ending), month);
    }
  }
  // French has two months that start so.
  months.delete('jui');
  return { months, pattern: compile(word([...months.keys()].join('|'))) };
}

/** They are loaded on first use. */
let names: MonthNames | undefined;

/** From 1 to 12, for a month's name or its abbreviation. */
export const findMonth = (name: string): number | undefined =>
  (names ??= listMonthNames()).months.get(name.toLowerCase().replace('.', ''));

export const hasMonthName = (text: string): boolean => (names ??= listMonthNames()).pattern.test(text);
