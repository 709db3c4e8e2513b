// The period in a file's name or folders. Some show only in the company of their namesakes: `sales0124`, `sales0224`.
import { findPeriod, type Period, spaceName } from '@eparse/core/internal';
import { groupBy } from '../collections';
import { timeless } from '../labels/keys';
import { findDates, isYear } from './dates';

export interface FileName {
  /** Its name without extension and period, which the editions of a report often share. */
  stem: string;
  /** The period in its name, or else in those of its folders. */
  namedPeriod: Period | null;
}

const EXTENSION = /(\.[a-z]\w{1,3})+$/i;

/** A hyphen too parts the words of a name. */
const asProse = (name: string): string => spaceName(name).replace(/(?<=\p{L})-(?!\d\d(?!\d))|-(?=\p{L})/gu, ' ');

/** The words of a file's name without its period, and that period. It may be in the folder's name: `2024/march.csv`. */
export function readFileName(name: string, folder: string): FileName {
  const [words, folderWords] = [asProse(name.replace(EXTENSION, '')), asProse(folder)];
  // A year among other words in a folder's name is that of a project, not of the files in it.
  const inFolder = timeless(folderWords) ? null : (findPeriod(`${words} ${folderWords}`) ?? findPeriod(folderWords));
  return { stem: timeless(words), namedPeriod: findPeriod(words) ?? findDates(words)[0] ?? inFolder };
}

/**
 * The parts of a date: Year, Quarter, Month and Day, the next year `Z`, a word `N` that may end in a month's name, and a
 * year `C` that stands apart from it. Years up to 12 could be months, so they need their century.
 */
const PARTS: Record<string, string> = {
  Y: '(?<Y>(?:19|20)\\d\\d|1[3-9]|[23]\\d)',
  C: '(?<Y>(?:19|20)\\d\\d)(?!\\d)(?<between>.*?)(?<!\\p{L})',
  Z: '(?<Z>\\d\\d)',
  Q: 'q(?<Q>[1-4])',
  M: '(?<M>0[1-9]|1[012])',
  N: '(?<N>\\p{L}{3,})',
  D: '(?<D>0[1-9]|[12]\\d|3[01])',
};
const SEPARATOR = '[-_./ ]?';

const WAYS = ['YM', 'MY', 'YMD', 'DMY', 'MDY', 'YQ', 'QY', 'YZ', 'NY', 'CN'].map((order) => {
  const source = [...order].map((part) => PARTS[part]).join(SEPARATOR);
  return new RegExp(`(?<!\\d)${source}${order === 'CN' ? '(?=$|/[^/]*$)' : `(?!${SEPARATOR}\\d)`}`, 'iu');
});

/** The longest end of a word that is a month's name: `salesmarch`. */
function findMonthAtEnd(word: string, year: string): [start: string, month: Period] | undefined {
  for (let start = 0; start < word.length - 2; start++) {
    const month = findPeriod(`${word.slice(start)} ${year}`);
    if (month?.period?.startsWith(`${year}-`)) return [word.slice(0, start), month];
  }
  return undefined;
}

/** What one way reads in a path, and the rest of the path. */
function readPath(path: string, way: RegExp): { period: Period; rest: string } | undefined {
  const { Y, Z, Q, M, N, D, between = '' } = way.exec(path)?.groups ?? {};
  if (Y === undefined || (Z && +Z !== (+Y + 1) % 100)) return undefined;
  const year = Y.padStart(4, '20');
  const spelled = Z ? `${year}/${Z}` : Q ? `${year}Q${Q}` : D ? `${year}-${M}-${D}` : `${year}M${M}`;
  const [start, period] = N ? (findMonthAtEnd(N, year) ?? []) : ['', findPeriod(spelled)];
  return period ? { period, rest: path.replace(way, () => between + start) } : undefined;
}

/** Fewer numbers may be dates by chance. */
const MIN_NAMESAKES = 3;
/** The file, and the folders of its month and its year. */
const NAMED_DEPTH = 3;

/** Gives a period, in place, to the namesakes that have none or only a year, if one way alone reads them. */
export function dateByNamesakes(files: readonly (FileName & { file: string })[]): void {
  const open = files
    .filter(({ namedPeriod }) => namedPeriod === null || isYear(namedPeriod))
    .map((file) => ({ file, path: file.file.split(/[\\/]/).slice(-NAMED_DEPTH).join('/').replace(EXTENSION, '') }));
  const readings = WAYS.flatMap((way) => {
    const read = open.flatMap(({ file, path }) => {
      const found = readPath(path, way);
      return found?.period.period!.startsWith(file.namedPeriod?.period ?? '') ? { file, ...found } : [];
    });
    const groups = groupBy(read, ({ rest }) => timeless(asProse(rest.replace(/[\d/]/g, ' '))));
    // `Jan 24` and `Jan 25` are days.
    const countParts = (group: typeof read): number =>
      new Set(group.map(({ period }) => period.period!.slice(way.source.includes('<N>') ? 4 : 0))).size;
    return [...groups.values()].filter((group) => countParts(group) >= MIN_NAMESAKES).flat();
  });
  for (const [file, own] of groupBy(readings, ({ file }) => file)) {
    const [{ period, rest }] = own as [(typeof own)[number]];
    if (own.every((other) => other.period.period === period.period))
      Object.assign(file, { namedPeriod: period, stem: timeless(asProse(rest.split('/').at(-1)!)) });
  }
}
