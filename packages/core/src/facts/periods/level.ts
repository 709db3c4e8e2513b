// One label says little: 2010 may be an account, and May a name. The labels of its level tell what it is.
import { DAY } from '@eparse/workbook/internal';
import { namesCodes, namesRecords } from '../../meaning/words/headers';
import { findTotalWord, TotalWord } from '../../meaning/words/totals';
import type { ColumnData } from '../../table/data';
import { createReadingChooser, createRespeller } from './choose-reading';
import { alter, type Grain, hasPartOfYear, type PeriodParts, spellDay, toParts } from './period';
import { type PeriodText, readAlone, toPeriodText, whole } from './period-text';
import { readOrdinal } from './readings';
import { findGrain, NAMES_NUMBERS, NAMES_OTHER_DATE, WHOLE_YEAR } from './words';

/** The labels of one column, or the headers of one row. */
export interface Level {
  /** Distinct, in order. Of a long level, the first ones. */
  texts: string[];
  /** What names the level, such as `Month`. */
  header: string;
  /** Some of the labels that its own stand under. */
  parentTexts: string[];
  /** Labels of single rows, among which anything may turn up. Headers and groups are chosen with more care. */
  isItems: boolean;
  /** How the level's dates are shown. */
  dates: ColumnData['dates'];
  /** How often the table says that its figures come. */
  frequency: Grain | undefined;
  /** The year of the whole table. */
  findYear?: () => number | undefined;
}

export type LevelReader = (text: string) => PeriodText | undefined;

/** Labels of one shape are periods if at least this share of them can be. */
const MIN_SHARE_OF_LOOKALIKES = 0.75;
/** Years among the words of items are periods if at least this share of the items has one. */
const MIN_SHARE_OF_ITEMS = 0.5;
/** So many months without a year are months, whatever else the level holds. */
const ENOUGH_MONTHS = 4;
/** Fewer dates may all be the first of a month by chance. */
const MIN_FIRSTS = 3;
/** These are other words as often as they are months. Among items, so is any short name: `Jan`, `May`. */
const DOUBTFUL_MONTH = /^(?:out|set|ago|gen|mag)$/i;
/** A stock is counted on that very day. */
const AS_AT = /^(?:as )?(?:at|of|au|am|zum|al|на|stand:?) /i;
const CODED_PART = /(?:^| )[hqstw]\d\d?$/i;
const SHORT_NAME = /^[a-z]{3}$/i;

const MOST = { quarter: 4, month: 12, week: 53, day: 31 };
const ROMAN_MONTHS = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX', 'X', 'XI', 'XII'];

/** A bare count, perhaps with its status: `7`, `IV*`, `12 (p)`. */
const COUNT = /^(\d{1,3}|[IVXⅠ-Ⅻ]+)\.? ?\(?(\*+|[#prefп])?\)?$/;

function readCount(text: string): number {
  const count = COUNT.exec(text)?.[1] ?? text;
  return (
    Number(/^[a-z]?(\d\d?)\.?$/i.exec(count)?.[1]) ||
    ROMAN_MONTHS.indexOf(count.normalize('NFKC')) + 1 ||
    readOrdinal(count)
  );
}

/** A date that has lost its format is a count of days, in which 1970 starts at this number. */
const SERIAL_OF_1970 = 25_569;

/** Only those from 1982 to 2036. */
const readSerialDate = (text: string): PeriodText | undefined =>
  /^[34]\d{4}$/.test(text) ? readAlone(spellDay((+text - SERIAL_OF_1970) * DAY)) : undefined;

/** Under or among years, I to IV are quarters, and 1 to 12 months. */
function findCountedGrain(
  { texts, header, parentTexts, frequency, isItems }: Level,
  found: PeriodText[],
): Grain | undefined {
  const named = findGrain(header);
  if (named !== undefined && named in MOST) return named;
  if (frequency === 'day') return 'day';
  if (named === 'date' && texts.every((text) => /^M[01]\d$/.test(text))) return 'month';
  const hasYear = (each: PeriodText | undefined): boolean => each?.parts.year !== undefined;
  const isDated = found.some(hasYear) || parentTexts.map(readAlone).some(hasYear);
  if (!isDated && (frequency !== 'month' || isItems)) return named;
  const counted = texts.filter((text) => COUNT.test(text));
  const counts = new Set(counted.map((text) => readCount(text) || Infinity));
  const most = Math.max(0, ...counts);
  // Less than a year may run over its end.
  if (most === MOST.month && isDated && /(?:^| )(?:12 1|XII I)(?: |$)/.test(counted.join(' '))) return 'month';
  // The first may stand with its year: `2023 I, II, III`.
  if (counts.add(1).size !== most) return named;
  if (most === MOST.month) return 'month';
  return isDated &&
    most === MOST.quarter &&
    (named !== undefined ||
      (isItems && header === '') ||
      frequency === 'quarter' ||
      counted.some((text) => /IV|Ⅳ/.test(text)))
    ? 'quarter'
    : named;
}

const shapeOf = (text: string): string => text.replace(/\d+/g, '0');

/** Labels that differ only in their digits are all periods, or none is: `2010` among `1000` and `4000` is an account. */
function listShapesOfCodes(texts: string[]): Set<string> {
  /** How far the periods among the labels of a shape are above the share that they need. */
  const surpluses = new Map<string, number>();
  for (const text of texts) {
    const shape = shapeOf(text);
    surpluses.set(shape, (surpluses.get(shape) ?? 0) + (readAlone(text) ? 1 : 0) - MIN_SHARE_OF_LOOKALIKES);
  }
  return new Set([...surpluses.keys()].filter((shape) => surpluses.get(shape)! < 0));
}

const namesOtherThings = (header: string): boolean => header !== '' && !findGrain(header);

/** Projections that reach further are named as years, or stand first. */
const LATEST_UNNAMED_YEAR = 2050;

/** Whether the numbers among a level's items are codes, though they look like years. */
function holdsCodes({ header, parentTexts }: Level, found: PeriodText[]): boolean {
  const isNamedOtherwise = parentTexts.length > 0 && namesOtherThings(header);
  return (
    namesCodes(header) ||
    NAMES_NUMBERS.test(header) ||
    (isNamedOtherwise && found.some(({ parts }) => parts.year! > LATEST_UNNAMED_YEAR))
  );
}

/** `Budget 2023` and `Budget 2024` are, and so are nameless items in the order of their years. `Rioja 2015` under `Wine` is a name. */
function areOfSeveralYears({ header }: Level, found: PeriodText[]): boolean {
  const years = found.flatMap(({ parts }) => parts.year ?? []);
  const directions = new Set(years.map((year, at) => Math.sign(year - (years[at - 1] ?? year))));
  const areInOrder = directions.has(1) !== directions.has(-1) && !namesOtherThings(header);
  return areInOrder || (directions.size > 1 && new Set(found.map(({ rest }) => rest)).size < found.length);
}

/** Whether the months that stand without a day or a year are months. */
function hasMonths({ texts, isItems, parentTexts, header }: Level, found: PeriodText[]): boolean {
  const lone = found.filter(({ parts }) => parts.month !== undefined);
  const months = new Set(lone.map(({ parts }) => parts.month)).size;
  const doubtful = isItems ? SHORT_NAME : DOUBTFUL_MONTH;
  const isNamed = lone.some(({ rest, restWithParts }) => rest === '' && !doubtful.test(restWithParts));
  if (!isItems) return months > 1 || isNamed || (months === 1 && texts.length === 1 && lone[0]!.rest === '');
  if (months < ENOUGH_MONTHS && namesRecords(header)) return false;
  const followMonth = parentTexts.some((text) => readAlone(text)?.parts.month);
  const areDated = (found.length === texts.length && lone.length < found.length) || (followMonth && isNamed);
  return (
    months >= ENOUGH_MONTHS || areDated || ((months > 1 || isNamed) && lone.length >= MIN_SHARE_OF_ITEMS * texts.length)
  );
}

/** Whether the `Q3`, `H2`, `T1` and `W8` that stand among items without a year are parts of one. Cars and gases are so called too. */
function hasCodedParts({ texts, header, parentTexts }: Level, found: PeriodText[]): boolean {
  if (parentTexts.some((text) => readAlone(text)?.parts.year) || findGrain(header)) return true;
  const coded = texts.filter((text) => CODED_PART.test(text));
  if (coded.length < found.length) return true;
  // Under a name of their own, the other letters need all four quarters.
  const areNamed = namesOtherThings(header) && !coded.some((text) => /q\d|\dq/i.test(text)) && !texts.includes('T4');
  return !areNamed && (coded.length > 1 || texts.length === 1);
}

/**
 * Dates stand for longer periods where they are shown so, where their header names these and each has one of its own, or
 * where all are the first of a month and some lie a month apart.
 */
function findDateGrain(
  { dates, frequency, isItems, texts }: Level,
  found: PeriodText[],
  named: Grain | undefined,
): Grain {
  const days = found.filter(({ parts }) => parts.day && parts.year);
  const counts = new Set(days.map(({ parts }) => 12 * parts.year! + parts.month!));
  const months = [...counts];
  const lieApart = (step: number): boolean => months.every((month) => (month - months[0]!) % step === 0);
  const areOwn = days.length > 1 && counts.size === days.length;
  if (dates === 'year' || (named === 'year' && areOwn && lieApart(12))) return 'year';
  const areFirsts =
    days.length >= MIN_FIRSTS &&
    days.every(({ parts, rest }) => parts.day === 1 && rest === '') &&
    !AS_AT.test(texts[0]!);
  if (dates === 'day' && !areFirsts) return areOwn && (named === 'month' || named === 'quarter') ? named : 'day';
  const startQuarters =
    dates === 'day' && months.length > MIN_FIRSTS && months[0]! % 3 === 1 && /^\d{4}-/.test(texts[0]!);
  const isQuarterly = frequency === 'quarter' || (startQuarters && months.some((month) => counts.has(month + 3)));
  if (isQuarterly && isItems && lieApart(3)) return 'quarter';
  return dates === 'month' || months.some((month) => counts.has(month + 1)) ? 'month' : 'day';
}

const isTotal = ({ rest }: PeriodText): boolean => findTotalWord(rest) === TotalWord.Alone;

const coarsen = ({ year, month }: PeriodParts, grain: Grain): PeriodParts =>
  toParts(grain === 'year' ? { year } : grain === 'month' ? { year, month } : { year, quarter: Math.ceil(month! / 3) });

/** Alone, or once it is respelled or counted. */
const mayBePeriod = (text: string): boolean =>
  /^[\dIVXⅠ-Ⅻ]|^[HR][\d元]|\d{4}$/.test(text) || readAlone(text) !== undefined;

/** Gives a reader for the labels of a level, or nothing if they hold no periods. */
export const readLevel = (level: Level): LevelReader | undefined =>
  level.texts.some(mayBePeriod) || findGrain(level.header) ? createLevelReader(level) : undefined;

function createLevelReader(level: Level): LevelReader | undefined {
  const { header, isItems } = level;
  const respell = createRespeller(level.texts, isItems, findGrain(header));
  const texts = respell ? level.texts.map(respell) : level.texts;
  const found = texts.map(readAlone).filter((alone) => alone !== undefined);
  const grain = findCountedGrain(level, found);
  const most = MOST[grain as keyof typeof MOST] ?? 0;
  if (found.length === 0 && most === 0 && grain !== 'date') return undefined;
  if (!grain && NAMES_OTHER_DATE.test(header)) return undefined;

  const codes = found.length < texts.length ? listShapesOfCodes(texts) : undefined;
  const choose = createReadingChooser(texts, found, level.findYear);
  const takesMonths = grain === 'month' || hasMonths(level, found);
  const takesWorded =
    !isItems || (found.length >= MIN_SHARE_OF_ITEMS * texts.length && areOfSeveralYears(level, found));
  const takesDigits = !isItems || !holdsCodes(level, found) || found.some(({ isBare, parts }) => !isBare && parts.year);
  const takesCoded = !isItems || hasCodedParts(level, found);
  const takesWholeYear = (most > 0 && texts.length > 1) || found.some(({ parts }) => hasPartOfYear(parts));
  const hasPresentPart = found.some(({ parts }) => parts.lag === 0 && parts.lagGrain !== 'year');
  const dateGrain = findDateGrain(level, found, grain);
  const endsQuarters = grain === 'quarter' && found.every(({ parts }) => (parts.month ?? 0) % 3 === 0 && !parts.day);

  return (text) => {
    const count = most > 0 ? readCount(text) : 0;
    if (count > 0 && count <= most) return whole({ [grain!]: count, status: COUNT.exec(text)?.[2] }, text);
    const alone = readAlone(respell ? respell(text) : text);
    if (!alone && takesWholeYear && WHOLE_YEAR.test(text)) return whole({ months: 12 }, text);
    if (!alone) return grain === 'date' ? readSerialDate(text) : undefined;
    let parts = codes?.has(shapeOf(text)) ? undefined : choose(alone);
    if (!parts || (alone.isBare && !(alone.rest === '' ? takesDigits : takesWorded || isTotal(alone))))
      return undefined;
    if (parts.month && !(parts.year ?? parts.day ?? parts.months) && !takesMonths) return undefined;
    if (!takesCoded && !parts.year && CODED_PART.test(text)) return undefined;
    // `Brought forward last year` is an item of this year.
    if (isItems && (parts.lagGrain ? alone.rest !== '' : parts.toDate && !takesWholeYear)) return undefined;
    // Beside `This month`, `This year` is the year so far.
    if (hasPresentPart && parts.lag === 0 && parts.lagGrain === 'year')
      return toPeriodText(toParts({ toDate: 'calendar' }), text, text);
    // Under `Quarter`, `Jun-24` is the one that ends in June.
    if (endsQuarters && parts.month && !parts.months) parts = alter(parts, { months: 3 });
    if (dateGrain !== 'day' && parts.day && parts.year) parts = coarsen(parts, dateGrain);
    return parts === alone.parts ? alone : toPeriodText(parts, alone.rest, alone.restWithParts, alone);
  };
}
