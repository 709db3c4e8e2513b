// The rule that inference loses nothing. A column's texts become values only if
//   1. different texts stay different,
//   2. nothing that varies is dropped, and
//   3. they are not codes that look like values by chance.
// Spellings of one quantity do not count as different: `5` and `5.00`, or `$1.5` and `$1.50`.
// Each check starts from the column's traits, so that an ordinary column is not read a second time.
import { Form } from '../values/parsed-text';
import {
  ALL_PLACES,
  BARE_EXPONENT,
  CREDIT,
  EXCESS_DIGITS,
  LOCAL_TIME,
  MAY_BE_CODE,
  placesTrait,
  QUANTITY,
  TRAILING_ZERO,
  UTC_TIME,
} from '../values/traits';
import type { ColumnTexts } from './column-texts';

/** Up to this share of look-alikes are taken for typing errors. */
const MAX_TYPO_SHARE = 0.05;

const hasAny = ({ segment }: ColumnTexts, traits: number): boolean => (segment.traits & traits) !== 0;

const CODE_HEADER = /\b(?:codes?|id|ref|sku|version|release|clause|section|chapter|paragraph|wbs)\b/i;
const AMOUNT_HEADER = /\b(?:amount|balance|budget|cost|credit|debit|fee|paid|price|revenue|salary)s?\b/i;
const DATE_HEADER = /date|day|time/i;

/** The first word of a column is its header, if it has one. */
const hasHeader = ({ words: [header = ''] }: ColumnTexts, pattern: RegExp): boolean =>
  pattern.test(header.replaceAll('_', ' '));

const hasCodeHeader = (column: ColumnTexts): boolean =>
  hasHeader(column, CODE_HEADER) && !hasHeader(column, AMOUNT_HEADER) && !hasHeader(column, DATE_HEADER);

/** Whether two numbers would become one although they differ. `describe` gives what each becomes, and what it is. */
function hasCollision(column: ColumnTexts, describe: (text: string, value: number) => [unknown, string]): boolean {
  const seen = new Map<unknown, string>();
  return column.some(Form.Number, (text, value) => {
    if (value === 0) return false;
    const [result, original] = describe(text, value);
    if (!seen.has(result)) seen.set(result, original);
    return seen.get(result) !== original;
  });
}

function hasLookAlikes(column: ColumnTexts, isLookAlike: (word: string) => boolean): boolean {
  const { words } = column;
  if (words.length === 0) return false;
  const sampledShare = words.filter(isLookAlike).length / words.length;
  return sampledShare * column.segment.wordCount > MAX_TYPO_SHARE * column.segment.valueCount;
}

/** Whether `3.10` stands next to `3.9`, so that it is not 3.1 even where no `3.1` shows that. */
function countsPastNine(column: ColumnTexts): boolean {
  const isNext = (first: string, second: string): boolean => /\D9$/.test(first) && second === `${first.slice(0, -1)}10`;
  let previous = '';
  return column.some(Form.Number, (text) => {
    const isNeighbour = isNext(previous, text) || isNext(text, previous);
    previous = text;
    return isNeighbour;
  });
}

/** Whether `3.7` `3.10` `3.12` are in order as versions, and not as numbers. */
function ascendsOnlyAsLabels(column: ColumnTexts): boolean {
  let [major, minor, previous, fallsAsNumbers] = [-1, -1, -Infinity, false];
  const ascends = column.every(Form.Number, (text, value) => {
    const [nextMajor = NaN, nextMinor = NaN] = text.split(/[.,]/).map(Number);
    const isNext = !/\D0/.test(text) && (nextMajor - major || nextMinor - minor) > 0;
    fallsAsNumbers ||= value < previous;
    [major, minor, previous] = [nextMajor, nextMinor, value];
    return isNext;
  });
  return ascends && fallsAsNumbers && column.segment.valueCount > 2;
}

/** `1.1` and `1.10`. In a workbook, `1.10` may be the only text, typed so to keep it from the number 1.1. */
function mergesLabels(column: ColumnTexts): boolean {
  if (!hasAny(column, TRAILING_ZERO)) return false;
  if (column.segment.hasTypedCells && column.every(Form.Number, (text) => text.endsWith('0'))) {
    const fractions = new Set(column.values(Form.Number).filter((value) => !Number.isInteger(value)));
    if (column.values(Form.Typed).some((value) => fractions.has(value))) return true;
  }
  const places = column.segment.traits & ALL_PLACES;
  const placesVary = (places & (places - 1)) !== 0;
  if (!placesVary) return false;
  if (hasCodeHeader(column) || hasCollision(column, (text) => [text.replace(/0+$/, ''), text])) return true;
  return countsPastNine(column) || ascendsOnlyAsLabels(column);
}

/** `1.000000000000000001` and `1.000000000000000002`. */
function mergesLongDecimals(column: ColumnTexts): boolean {
  const significantDigits = (text: string): string => text.replace(/e[-+]?\d+$|\D/gi, '').replace(/^0+|0+$/g, '');
  return hasAny(column, EXCESS_DIGITS) && hasCollision(column, (text, value) => [value, significantDigits(text)]);
}

/** `40.00 CR` beside a plain `40.00`, where the mark is all that tells a refund from a charge. */
function dropsCreditMarks(column: ColumnTexts): boolean {
  if (!hasAny(column, CREDIT)) return false;
  const isUnmarked = (text: string, value: number): boolean => value > 0 && !/cr/i.test(text);
  // Beside rupees and without debits, `Cr` is a crore: ten million.
  const isCrores = column.every(Form.Number, (text) => /^(?:₹|Rs|INR).*[Cc]r\.?$/.test(text));
  return isCrores || column.some(Form.Number, isUnmarked) || column.some(Form.Digits, isUnmarked);
}

/** `CAD 101` beside `MAT 101`, or `TOP 10` in a column where nothing is written like money. */
function isLetteredCodes(column: ColumnTexts): boolean {
  const isWrittenLikeMoney = hasAny(column, QUANTITY | placesTrait(2) | placesTrait(3));
  if (hasAny(column, MAY_BE_CODE) && !isWrittenLikeMoney && !hasHeader(column, AMOUNT_HEADER)) return true;
  return (
    column.segment.unit !== 0 &&
    hasLookAlikes(column, (word) => /^(?:[A-Z]{2,5}[ -]?\d[\d.,]*[A-Z]?|\d[\d.,]* ?[A-Z]{2,5})$/.test(word)) &&
    column.some(Form.Number, (text) => /[A-Z]{2}/.test(text))
  );
}

/** `1E5` beside `2A7`, or beside nothing but whole numbers. */
function isIdsWithExponent(column: ColumnTexts): boolean {
  if (!hasAny(column, BARE_EXPONENT) || hasAny(column, QUANTITY | ALL_PLACES)) return false;
  if (hasCodeHeader(column)) return true;
  if (hasLookAlikes(column, (word) => /^(?:[\w-]*\d[\w-]*|[a-f]+|[A-F]+)$/.test(word))) return true;
  return column.some(Form.Digits, () => true) && column.some(Form.Number, (text) => text.includes('E'));
}

/** `1.2` beside the section `1.2.1`, or `1,3` beside the list `1,2,4`. */
function isOutlineOrLists(column: ColumnTexts): boolean {
  const isJoinedBy = (mark: string, pattern: RegExp): boolean =>
    hasLookAlikes(column, (word) => pattern.test(word)) && column.some(Form.Number, (text) => text.includes(mark));
  return isJoinedBy('.', /^\d+(?:\.\d+){2,}\.?$/) || isJoinedBy(',', /^\d+(?:,\d+){2,}$/);
}

/** `10.2020` and `2020.10` among other months. */
function isMonths(column: ColumnTexts): boolean {
  if (column.segment.valueCount < 2 || !hasAny(column, placesTrait(2) | placesTrait(4))) return false;
  const allMatch = (pattern: RegExp): boolean => column.every(Form.Number, (text) => pattern.test(text));
  // Exchange rates such as 1.2015 would all be in January.
  const isMonthFirst = allMatch(/^(?:[1-9]|1[0-2])[.,](?:19|20)\d\d$/) && !allMatch(/^1\D/);
  return isMonthFirst || allMatch(/^(?:19|20)\d\d\.(?:0[1-9]|1[0-2])$/);
}

/**
 * Whether a column would lose something if its texts became numbers.
 * `hasGivenDecimal` is the user's word that plain decimals are numbers and not labels.
 */
export function losesAsNumbers(column: ColumnTexts, hasGivenDecimal: boolean): boolean {
  if (column.segment.unitVaries || dropsCreditMarks(column) || mergesLongDecimals(column)) return true;
  if (isLetteredCodes(column) || isIdsWithExponent(column)) return true;
  if (hasGivenDecimal || hasAny(column, QUANTITY)) return false;
  return mergesLabels(column) || isOutlineOrLists(column) || isMonths(column);
}

/** `40-47-84` has the shape of a date and is none. `31/02/25` is a mistyped date, and `00/00/00` a missing one. */
function isCodeShapedLikeDate(word: string): boolean {
  const parts = /^(\d{1,4})([-/.])(\d\d?)\2(\d{1,4})$/.exec(word);
  if (!parts || /^[09\W]+$/.test(word)) return false;
  const [first, second, third] = [Number(parts[1]), Number(parts[3]), Number(parts[4])];
  if (parts[1]!.length === 4) return second > 12 || third > 31;
  return Math.min(first, second) > 12 || Math.max(first, second) > 31 || Math.min(first, second) === 0;
}

/** `1:1` and `23:99` are ratios or verses, and then so is `3:16`. */
const isCodeShapedLikeTime = (word: string): boolean => /^\d+:\d+$/.test(word);

/** Whether a column would lose something if its texts became dates, times or durations. */
export function losesAsTimes(column: ColumnTexts): boolean {
  if (column.segment.hasInexactTime || (hasAny(column, UTC_TIME) && hasAny(column, LOCAL_TIME))) return true;
  const isShortDate = (text: string): boolean => /^\d\d-\d\d-\d\d$/.test(text);
  if (column.segment.dates && hasCodeHeader(column) && column.every(Form.OrderedDate, isShortDate)) return true;
  return hasLookAlikes(column, (word) => isCodeShapedLikeDate(word) || isCodeShapedLikeTime(word));
}
