import { findPeriod, type Period, type Table } from '@eparse/core/internal';

/** A longer note is prose, and a date in it is seldom that of the edition. */
const MAX_DATELINE_LENGTH = 120;
/** `3 de mayo de 2024` */
const MAX_WORDS_IN_A_DATE = 5;
const MONTH_OR_DAY = /^\d{4}-\d\d(-\d\d)?$/;
const PUBLISHED = /\b(publi|release|issued|updated|veröffentl|erschienen|stand\b|mise à jour|actuali|atuali)/i;
const NEXT_EDITION = /\b(next|nächst|prochain|próxim|prossim|volgende)/i;

/** Every month or day in a text. `findPeriod` passes over those after `published` or the like, so it gets each alone. */
export function findDates(text: string): Period[] {
  const words = text.split(/[\s()]+/);
  return words.flatMap((word, end) => {
    if (!/\d{4}/.test(word)) return [];
    const phrases = Array.from({ length: Math.min(MAX_WORDS_IN_A_DATE, end + 1) }, (_, more) =>
      words.slice(end - more, end + 1).join(' '),
    );
    const dates = phrases
      .flatMap((phrase) => findPeriod(phrase) ?? [])
      .filter(({ period }) => MONTH_OR_DAY.test(period!));
    return dates.find(({ start, end }) => start === end) ?? dates[0] ?? [];
  });
}

/**
 * The date on which a table says it was published, or else the latest in its short captions. One that lies years before
 * its first period is that of a source, or of an index's base.
 */
export function findStatedDate({ title, notes }: Table, firstPeriod = ''): Period | undefined {
  const captions = [title ?? '', ...notes].filter(
    (text) => text.length <= MAX_DATELINE_LENGTH && !NEXT_EDITION.test(text),
  );
  const isStale = ({ period }: Period): boolean => parseInt(period!) < parseInt(firstPeriod) - 1;
  const latestIn = (texts: string[]): Period | undefined =>
    texts
      .flatMap(findDates)
      .filter((date) => !isStale(date))
      .sort((one, other) => one.period!.localeCompare(other.period!))
      .at(-1);
  return latestIn(captions.filter((text) => PUBLISHED.test(text))) ?? latestIn(captions);
}

export const isYear = (period: Period | null): period is Period => /^\d{4}$/.test(period?.period ?? '');

const MONTH_AND_NUMBER = /^(\p{L}+\.?) (\d\d)$/u;

/** The period of each sheet's name. `Jan 24` and `Feb 24` are months, where `Jan 24` and `Jan 25` are days. So are `01` to `12` in the file of a year. */
export function readSheetNames(names: readonly string[], ofFile: Period | null): Map<string, Period | null> {
  const numbers = names.filter((name) => /^\d+$/.test(name));
  if (isYear(ofFile) && numbers.includes('02') && numbers.every((name) => +name <= 12))
    return new Map(numbers.map((name) => [name, findPeriod(`${ofFile.period}M${name}`)]));
  const count = (part: string): number =>
    new Set(names.filter((name) => MONTH_AND_NUMBER.test(name)).map((name) => name.replace(MONTH_AND_NUMBER, part)))
      .size;
  const spelling = count('$1') > count('$2') ? '$1-$2' : '$&';
  return new Map(names.map((name) => [name, findPeriod(name.replace(MONTH_AND_NUMBER, spelling))]));
}
