// The period of a whole table: from its corner, its title, its fields, the sheet's name or the file's name.
import { parseArea } from '@eparse/workbook';
import { toLabel } from '../../meaning/labels/label';
import { isSourceOrNote, startsWithTableNumber } from '../../meaning/words/captions';
import { namesCodes } from '../../meaning/words/headers';
import { memoize } from '../../memoize';
import type { Caption, TableData } from '../../table/data';
import { readLevel } from './level';
import { hasMonthName } from './month-names';
import {
  agrees,
  alter,
  combine,
  hasPartOfYear,
  isFiscal,
  NO_PARTS,
  overlap,
  type PeriodParts,
  toParts,
  toPeriod,
  yearOf,
} from './period';
import { MAX_TEXT_LENGTH, readPeriodText, SEVERAL } from './period-text';
import { findGrain, NAMES_OTHER_DATE } from './words';

export interface Surroundings {
  /** The nearest period. It has no year if none is stated. */
  parts: PeriodParts;
  /** Whether its year stands only in the name of the sheet or the file. */
  isFromName: boolean;
}

const MAX_KNOWN_NAMES = 1000;

type Stated = PeriodParts | typeof SEVERAL | undefined;

/** A month without a year counts only where it is all that the text says. */
function readText(text: string): Stated {
  const found = readPeriodText(toLabel(text));
  if (!found || found === SEVERAL) return found;
  const { parts, rest, isAmbiguous } = found;
  if (isAmbiguous) return SEVERAL;
  return parts.year !== undefined || rest === '' || parts.months === 12 ? parts : undefined;
}

const TIME_OR_NOTHING = /^(?:\d\d?[:.h]\d\d\S*(?: \S{1,4})?)?$/;

/** `Month: March` and `Year | 2024`; or else the one date among the fields, or the two that bound a period. */
function readFields({ fields }: TableData): Stated[] {
  const entries = Object.entries(fields).filter(([label]) => !NAMES_OTHER_DATE.test(label) && !namesCodes(label));
  const named = entries.flatMap(([header, value]) => {
    const text = String(value);
    const read =
      findGrain(header) &&
      readLevel({ texts: [text], header, parentTexts: [], isItems: false, dates: 'day', frequency: undefined });
    return read?.(text)?.parts ?? [];
  });
  if (named.length > 0 || entries.length === 0) return named;
  const dated = entries.flatMap(([, value]) => {
    const found = typeof value === 'string' ? readPeriodText(value) : undefined;
    return typeof found === 'object' &&
      TIME_OR_NOTHING.test(found.rest) &&
      found.parts.year !== undefined &&
      value !== String(found.parts.year)
      ? [value]
      : [];
  });
  return [readText(dated.join(' to '))];
}

/** The lines between the title and the table, and above the title, nearest first. */
function listSubtitles(
  { captions, fields, found, sharedLines = [] }: TableData,
  mayCount: (text: string) => unknown,
): string[] {
  const top = parseArea(found.range)?.top ?? 0;
  const own = captions
    .filter(({ role, address }) => role === 'note' && (parseArea(address)?.top ?? top) < top)
    .map(({ text }) => toLabel(text));
  const isInField = (text: string): boolean =>
    Object.entries(fields).some(([label, value]) => text === String(value) || text === `${label}: ${String(value)}`);
  return [...sharedLines, ...own]
    .filter((text) => !isSourceOrNote(text) && mayCount(text) && !isInField(text) && !NAMES_OTHER_DATE.test(text))
    .reverse();
}

const readCorner = ({ columns }: TableData): Stated[] =>
  columns.filter(({ role }) => role === 'label').flatMap(({ path }) => path.toReversed().map(readText));

const isYearless = (stated: Stated): stated is PeriodParts => typeof stated === 'object' && stated.year === undefined;

/** Names have no spaces: `sales2024`, `report_2024_03`, `report_03_2024`, `outlook_jan_24`, `202403sales`. */
export const spaceName = (name: string): string =>
  name
    .replace(/(?<!\d)((?:19|20)\d\d)[ _]?(0[1-9]|1[012])(?:[ _]?([0-3]\d))?(?!\d)/, (_, ...parts: string[]) =>
      parts.slice(0, 3).filter(Boolean).join('-'),
    )
    .replace(/(?<=(?:19|20)\d\d|\p{L}{3})_(?=\d\d(?![\d_]))|(?<=_[01]\d)_(?=20\d\d$)/gu, '-')
    .replace(/_|(?<=\p{L})-?(?=(?:19|20)\d\d)|(?<=\d)-(?=\p{L})|(?<=\d\d)(?=[a-z]{4})/giu, ' ');

const fileStem = (file: string | null): string => /([^/\\]*?)(?:\.[a-z]\w*)*(?:\?.*)?$/i.exec(file ?? '')![1]!;

/** Cameras, scanners and downloads number their files: `IMG_2045`, `export (2048)`. */
const COUNTER = /(?<=^(?:img|dsc|scan|doc)[ _-]?)\d{4}$|(?<= )\(20[4-9]\d\)$/i;

/** The names of a sheet and of a file come again with each table. */
const readName = memoize(MAX_KNOWN_NAMES, (name): Stated => readText(spaceName(name.replace(COUNTER, ''))));

/** A longer line is more than a month or a quarter alone. */
const MAX_LONE_PART_LENGTH = 60;

function hasYearAmongWords(text: string): boolean {
  const found = readPeriodText(text);
  return typeof found === 'object' && found.isBare && !found.parts.lastYear && found.rest.includes(' ');
}

/** Nearest first. */
function listNear(table: TableData): Stated[] {
  if (table.period !== undefined) return [readText(table.period)];
  // A title that is too long to be read whole still ends in its period.
  const title = table.title ?? '';
  const read = title.length > MAX_TEXT_LENGTH ? (/: (\d[^:]*)$/.exec(title)?.[1] ?? '') : title;
  // A year among the words of a corner may be that of its classification, as in `Industry (2007 codes)`.
  const isWorded = table.columns.some(({ role, path }) => role === 'label' && path.some(hasYearAmongWords));
  const [corner, inTitle] = [readCorner(table), [readText(read)]];
  const near = (isWorded ? inTitle.concat(corner) : corner.concat(inTitle)).concat(readFields(table));
  const hasYear = near.some((stated) => typeof stated === 'object' && stated.year);
  const mayCount = (text: string): unknown => !(hasYear && text.length > MAX_LONE_PART_LENGTH) && readText(text);
  return near.concat(listSubtitles(table, mayCount).map(readText));
}

/** `T1` is more often a table than a quarter, and `Q1` over a numbered title a question. */
function isSheetNumber({ sheet, title }: TableData): boolean {
  if (!/^[hqst][ .]?\d$/i.test(sheet)) return false;
  if (/^[st]/i.test(sheet)) return !/trimest|semest/i.test(title ?? '');
  return title !== null && (title.startsWith(sheet) || startsWithTableNumber(title));
}

function readSheetName(table: TableData, near: Stated[]): Stated {
  if (isSheetNumber(table)) return undefined;
  const stated = readName(table.sheet);
  // `Jan 24` is a month where 2024 is stated too.
  const month = isYearless(stated) && stated.day ? readName(table.sheet.replace(' ', '-')) : undefined;
  if (typeof month !== 'object' || !month.year) return stated;
  const statesYear = (other: Stated): boolean => typeof other === 'object' && other.year === month.year && !other.month;
  return [...near, readName(fileStem(table.file))].some(statesYear) ? month : stated;
}

export function readSurroundings(table: TableData): Surroundings {
  const near = listNear(table);
  const sheet = readSheetName(table, near);
  let parts = NO_PARTS;
  let index = 0;
  for (; parts.year === undefined && index <= near.length + 1; index++) {
    const stated = index < near.length ? near[index] : index === near.length ? sheet : readName(fileStem(table.file));
    if (stated === SEVERAL) break;
    if (stated) parts = overlap(parts, stated) ? combine(parts, yearOf(stated)) : combine(stated, parts);
  }
  // A date that is shown as `Mar-24` stands for its month.
  const isShownAsMonth = ({ text, unit }: Caption): boolean => unit === 'month' && text === toPeriod(parts).period;
  if (table.captions.some(isShownAsMonth)) parts = alter(parts, { day: undefined });
  // `1990–2024` or `2024` may be the title of each sheet of a series.
  const isWide = parts.lastYear! > parts.year! + 1 || !(hasPartOfYear(parts) || isFiscal(parts));
  const isNarrower =
    typeof sheet === 'object' && sheet.year && (parts.lastYear ?? (hasPartOfYear(sheet) && !sheet.day));
  if (parts.year && isWide && isNarrower && table.period === undefined && agrees(sheet, parts)) parts = sheet;
  // `Year: 2024` before `Month: 3`, or one title on a sheet for each month.
  if (!hasPartOfYear(parts) && table.period === undefined)
    parts = combine([...near, sheet].find(isYearless) ?? NO_PARTS, parts);
  return { parts, isFromName: parts.year !== undefined && index > near.length };
}

/** `Trade in May (million riyals)`, `Arrivals for January to May` */
const FOR_MONTHS = /(?:^| )(?:in|for|en|im|em|в|за) ([^\d(,:]+?) ?(?:$|[(,:])/i;

/** What stands before the first of `February 2023 and 2024` holds for both. */
const SECOND_YEAR = /(?<=(?:19|20)\d\d)(?:,? (?:(?:and|und|et|[&yeи]|vs\.?) )?(?:19|20)\d\d)+(?![\d/–-])/;

/**
 * What holds for each of the `years` in a table's labels: `March` in the corner, `Year ended 30 June` anywhere, or the
 * month in the title, if that has no year or the table only sets it beside the year before.
 */
export function findPartOfEachYear(table: TableData, years: PeriodParts[]): PeriodParts {
  const corner = readCorner(table);
  const inCorner = corner.find(isYearless);
  if (inCorner) return inCorner;
  const title = toLabel(table.period ?? table.title ?? '');
  const lines = [title, ...listSubtitles(table, hasMonthName)].filter(hasMonthName).map(readText);
  const yearEnd = [...corner, ...lines]
    .filter((stated) => typeof stated === 'object')
    .find(({ months }) => months === 12);
  if (yearEnd) return toParts({ month: yearEnd.month, months: 12 });
  const hasSecondYear = (text: string): boolean => SECOND_YEAR.test(text);
  const withBoth = [title, ...listSubtitles(table, hasSecondYear)].find(hasSecondYear);
  const ofBoth = withBoth && readText(withBoth.replace(SECOND_YEAR, ''));
  if (typeof ofBoth === 'object' && !isFiscal(ofBoth)) return alter(ofBoth, { year: undefined, status: undefined });
  const isPair = years.length === 2 && years.every(({ lastYear, fiscal, status }) => !(lastYear ?? fiscal ?? status));
  if (isPair && Math.abs(years[0]!.year! - years[1]!.year!) === 1) {
    const { parts, isFromName } = readSurroundings(table);
    const isLatest = parts.year === Math.max(years[0]!.year!, years[1]!.year!) && !(parts.lastYear ?? parts.fiscal);
    // A day is as often that of a printout, or the end of the year's accounts.
    if (isLatest && !isFromName && !parts.day) return alter(parts, { year: undefined, status: undefined });
  }
  const stated = readText(FOR_MONTHS.exec(title)?.[1] ?? '');
  return isYearless(stated) ? stated : NO_PARTS;
}
