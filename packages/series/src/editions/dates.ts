import { findPeriod, type Period, spaceName, type Table } from '@eparse/core/internal';
import { timeless } from '../labels/keys';

/** A longer note is prose, and a date in it is seldom that of the edition. */
const MAX_DATELINE_LENGTH = 120;
/** `3 de mayo de 2024` */
const MAX_WORDS_IN_A_DATE = 5;
const MONTH_OR_DAY = /^\d{4}-\d\d(-\d\d)?$/;
const PUBLISHED = /\b(publi|release|issued|updated|veröffentl|erschienen|stand\b|mise à jour|actuali|atuali)/i;
const NEXT_EDITION = /\b(next|nächst|prochain|próxim|prossim|volgende)/i;

/** Every month or day in a text. `findPeriod` passes over those after `published` or the like, so it gets each alone. */
function findDates(text: string): Period[] {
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

/** A hyphen too parts the words of a name. */
const asProse = (name: string): string => spaceName(name).replace(/(?<=\p{L})-(?!\d\d(?!\d))|-(?=\p{L})/gu, ' ');

/** The year may have a folder of its own, around those of its months: `2024/03`, `2024/March`. */
const YEAR_THEN_PART = /(?<=^|\/)((?:19|20)\d\d)\/(?:(0[1-9]|1[012])(?=\/|\.\w+$)|(\p{L}+|Q[1-4])(?=\/))/u;

function findPeriodInFolders(path: string[]): Period | null {
  const [, year, month, name] = YEAR_THEN_PART.exec(path.slice(-3).join('/')) ?? [];
  return year === undefined || timeless(name ?? '') ? null : findPeriod(month ? `${year}M${month}` : `${name} ${year}`);
}

/** The words of a file's name without its period, and that period. It may be in the folder's name: `2024/march.csv`. */
export function readFileName(path: string[]): { stem: string; namedPeriod: Period | null } {
  const [name = '', folder = ''] = path.toReversed();
  const [words, folderWords] = [asProse(name.replace(/(\.[a-z]\w{1,3})+$/i, '')), asProse(folder)];
  // A year among other words in a folder's name is that of a project, not of the files in it.
  const inFolder = timeless(folderWords) ? null : (findPeriod(`${words} ${folderWords}`) ?? findPeriod(folderWords));
  return {
    stem: timeless(words),
    namedPeriod: findPeriod(words) ?? findDates(words)[0] ?? findPeriodInFolders(path) ?? inFolder,
  };
}

/** Ways to write a month or a day with no separator. Years up to 12 could be months, so they are left out. */
const COMPACT_DATES = ['YM', 'MY', 'YMD', 'DMY', 'MDY'].map(
  (order) =>
    new RegExp(
      `^${order.replace(/./g, (part) => ({ Y: '(?:20)?(?<Y>1[3-9]|[23]\\d)', M: '(?<M>0[1-9]|1[012])' })[part] ?? '(?<D>0[1-9]|[12]\\d|3[01])')}$`,
    ),
);
/** Fewer numbers may be dates by chance. */
const MIN_COMPACT_DATES = 3;

/** The periods of names that differ only in a number, as `sales0124` and `sales0224` do, if one way reads them all. */
export function readCompactDates(names: readonly string[]): (Period | null)[] {
  const numbers = names.map((name) => /\d{4,8}/.exec(name)?.[0] ?? '');
  const [way, otherWay] = COMPACT_DATES.filter((pattern) => numbers.every((number) => pattern.test(number)));
  if (!way || otherWay || new Set(numbers).size < MIN_COMPACT_DATES) return [];
  return numbers.map((number) => {
    const { Y, M, D } = way.exec(number)!.groups!;
    return findPeriod(D ? `20${Y}-${M}-${D}` : `20${Y}M${M}`);
  });
}

const MONTH_AND_NUMBER = /^(\p{L}+\.?) (\d\d)$/u;

/** The period of each sheet's name. `Jan 24` and `Feb 24` are months, where `Jan 24` and `Jan 25` are days. */
export function readSheetNames(names: readonly string[]): Map<string, Period | null> {
  const count = (part: string): number =>
    new Set(names.filter((name) => MONTH_AND_NUMBER.test(name)).map((name) => name.replace(MONTH_AND_NUMBER, part)))
      .size;
  const spelling = count('$1') > count('$2') ? '$1-$2' : '$&';
  return new Map(names.map((name) => [name, findPeriod(name.replace(MONTH_AND_NUMBER, spelling))]));
}
