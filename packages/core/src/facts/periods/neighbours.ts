// What a row or column learns of its period from the others along its axis. Each function works in place.
import { addTo } from '../../counting';
import { type LabelTree, textAt } from '../label-tree';
import { dated, type PartsList, type StepPeriods } from './axis';
import {
  alter,
  combine,
  hasPartOfYear,
  isBefore,
  isFiscal,
  lacksYear,
  NO_PARTS,
  type PeriodParts,
  yearOf,
} from './period';
import { toPeriodText } from './period-text';

/** A longer axis is a list, whose rows each have their own date. */
const MAX_LINES_WITH_FOLLOWERS = 5000;

/** A label that comes again after each period, as in `Jan, Change, Feb, Change`, is of the period before it. */
export function dateFollowers(tree: LabelTree, steps: StepPeriods): void {
  const { lines } = tree;
  if (steps.length === 0 || lines.length > MAX_LINES_WITH_FOLLOWERS) return;
  const followers = new Map<string, { step: number; parts: PeriodParts }[]>();
  let parts = NO_PARTS;
  const periods: PeriodParts[] = [];
  for (let line = 0; line < lines.length; line++) {
    const step = lines[line]!;
    if (step < 0 || step === lines[line - 1]) continue;
    const found = steps[step]?.found;
    if (found) {
      parts = found.parts;
      periods.push(parts);
      continue;
    }
    const text = textAt(tree, step);
    addTo(followers, text, { step, parts });
  }
  for (const [text, same] of followers) {
    // The first period may have none, since nothing is there to compare it with.
    const lacksOne = same.length === periods.length - 1 && periods.length > 1 && !isBefore(periods[1]!, periods[0]!);
    const followsEach = same.length > 1 && (same.length === periods.length || lacksOne);
    if (followsEach && same.every(({ parts }, index) => parts !== NO_PARTS && parts !== same[index - 1]?.parts))
      for (const { step, parts } of same) steps[step] = dated(text, parts);
  }
}

/** Months are indented under `2023 Jan` only to line up with it. An `Average` among them is that of the year. */
export function dateAmongMonths(tree: LabelTree, steps: StepPeriods): void {
  const { parents } = tree;
  const years = new Map<number, PeriodParts>();
  steps.forEach((step, at) => {
    const isMonth = step?.found?.rest === '' && lacksYear(step.found.parts) && !step.found.parts.day;
    const outer = isMonth ? steps[parents[at]!]?.found?.parts : undefined;
    if (outer?.year && outer.month) years.set(parents[at]!, alter(yearOf(outer), { month: 12, months: 12 }));
  });
  for (let at = 0; years.size > 0 && at < steps.length; at++)
    if (!steps[at]?.found && years.has(parents[at]!))
      steps[at] = { ...dated(textAt(tree, at), years.get(parents[at]!)!), isRunOn: true };
}

/** A forecast is shown as of this month and the one before. */
const MAX_FORECAST_MONTHS = 2;

/** Beside whole seasons, `Sep 2023` and `Oct 2023` under `2023/24` say when that season was forecast. */
export function undateForecasts({ parents, lines }: LabelTree, steps: StepPeriods): void {
  const isSeason = (step: number): boolean => steps[step]?.found?.parts.lastYear !== undefined;
  const months = [...steps.keys()].filter((step) => hasPartOfYear(steps[step]?.found?.parts ?? NO_PARTS));
  if (months.length > MAX_FORECAST_MONTHS || !months.every((step) => isSeason(parents[step]!))) return;
  const isWhole = (step: number): boolean => !months.includes(step) && (isSeason(step) || isSeason(parents[step]!));
  for (const step of lines.some(isWhole) ? months : []) {
    const { text, found } = steps[step]!;
    const { parts, rest } = found!;
    if (parts.year && parts.month && !parts.day && !parts.months)
      steps[step] = {
        text,
        found: toPeriodText(alter(parts, { year: undefined }), rest, text.replace(/\W*\d{2,4}/, '')),
        isRunOn: false,
      };
  }
}

/** A month, a quarter, or the `Year` after them. */
const wantsYear = (parts: PeriodParts): boolean => lacksYear(parts) || (parts.months === 12 && !parts.year);

const startsNewYear = (last: PeriodParts, next: PeriodParts): boolean =>
  (last.month === 12 && next.month === 1) || (last.quarter === 4 && next.quarter === 1);

const follows = (later: PeriodParts, earlier: PeriodParts): boolean =>
  startsNewYear(earlier, later) || later.month === earlier.month! + 1 || later.quarter === earlier.quarter! + 1;

/**
 * Gives months and quarters the year that is written once for them: before them, as in `2023 Jan, Feb, Mar`, or after
 * them, as in `Q3, Q4, 2023`. A single run of them beside whole years belongs to the title's year, if that has one.
 */
function carryYears(ids: Int32Array, list: PartsList, distinct: PeriodParts[], hasOuterYear: () => boolean): void {
  const at = (line: number): PeriodParts => list.all[ids[line]!]!;
  const lines = [...ids.keys()].filter((line) => at(line).year !== undefined || wantsYear(at(line)));
  const runs = lines.filter((line, index) => wantsYear(at(line)) && (index === 0 || !wantsYear(at(lines[index - 1]!))));
  const areYearsWhole = distinct.every((parts) => parts.year === undefined || !hasPartOfYear(parts));
  if (areYearsWhole && runs.length === 1 && hasOuterYear()) return;
  if (areYearsWhole && runs[0] === lines[0] && !wantsYear(at(lines.at(-1)!))) lines.reverse();
  const first = at(lines[0]!);
  const isLatestFirst = !areYearsWhole && follows(first, at(lines[1]!));
  let last = NO_PARTS;
  for (const line of lines) {
    const own = at(line);
    if (wantsYear(own) && last.year !== undefined) {
      let { year } = last;
      if (!areYearsWhole && last.lastYear === undefined)
        year += isLatestFirst ? -Number(startsNewYear(own, last)) : Number(startsNewYear(last, own));
      // After the months, the latest may come again, over its change.
      if (isLatestFirst && own.month && own.month === first.month && !follows(last, own)) year = first.year ?? year;
      ids[line] = list.add(combine(own, alter(yearOf(last), { year })));
    }
    // After `March 2024 | March 2023`, the change in March is that of the later year.
    if (!(last.month && last.month === at(line).month && last.year! > at(line).year!)) last = at(line);
  }
}

/** The place of a single month in the calendar, or NaN. */
const countMonths = ({ month, months, day }: PeriodParts): number => ((months ?? day) ? NaN : (month ?? NaN));

/** Where months run on from before the first year, each year is typed in the middle of its own. The run then dates them. */
function dateRunFromMiddle(ids: Int32Array, list: PartsList): void {
  const at = (line: number): PeriodParts => list.all[ids[line]!] ?? NO_PARTS;
  const start = ids.findIndex((id) => id !== 0);
  let end = start + 1;
  while (countMonths(at(end)) === (countMonths(at(end - 1)) % 12) + 1) end++;
  let anchor = start;
  while (anchor < end && at(anchor).year === undefined) anchor++;
  if (anchor === start || anchor === end || isFiscal(at(anchor))) return;
  const first = 12 * at(anchor).year! + at(anchor).month! - 1 - anchor;
  for (let line = start; line < end; line++)
    ids[line] = list.add(alter(at(line), { year: Math.floor((first + line) / 12) }));
}

/** `Previous month` counts from the period before it on its axis, if there is one. */
function anchorLags(ids: Int32Array, list: PartsList): void {
  let anchor = NO_PARTS;
  ids.forEach((id, line) => {
    const parts = list.all[id]!;
    if (parts.year ?? hasPartOfYear(parts)) anchor = parts;
    else if (parts.lag) ids[line] = list.add(combine(anchor, parts));
  });
}

const startsInJanuary = ({ month, months, day, lastYear }: PeriodParts): boolean =>
  months !== undefined && months === month && !day && !lastYear;

/** `Jan–Mar` is a quarter beside `Apr–Jun`. Beside `Mar` or `Jan–Apr` it is a running total, as it will be next month. */
function markRunningTotals(ids: Int32Array, list: PartsList, distinct: PeriodParts[]): void {
  const hasLaterPart = distinct.some(({ month, months }) => (months === 3 || months === 6) && month! > months);
  const runsByMonth = distinct.some((parts) =>
    startsInJanuary(parts) ? parts.month! % 3 > 0 : parts.month && !parts.months,
  );
  if (hasLaterPart || !runsByMonth) return;
  ids.forEach((id, line) => {
    if (startsInJanuary(list.all[id]!)) ids[line] = list.add(alter(list.all[id]!, { toDate: 'calendar' }));
  });
}

const isWindow = ({ year, month, months, day, fiscal, toDate }: PeriodParts): boolean =>
  year !== undefined && month !== undefined && (months === 3 || months === 12) && !(day ?? fiscal ?? toDate);

/** Spans of three or of twelve months that end in several months, and so are no run of quarters or of years. */
function markWindows(ids: Int32Array, list: PartsList, distinct: PeriodParts[]): void {
  const windows = distinct.filter(isWindow);
  const { months } = windows[0]!;
  const ends = new Set(windows.filter((parts) => parts.months === months).map(({ month }) => month!));
  // The quarters of a marketing year stand under its span, also those that lie within one calendar year.
  if (windows.some((parts) => parts.lastYear && parts.month! >= parts.months!)) return;
  if (ends.size < 2 || (months === 3 && [...ends].every((month) => month % 3 === 0))) return;
  let last = NO_PARTS;
  ids.forEach((id, line) => {
    const parts = list.all[id]!;
    if (!isWindow(parts) || parts.months !== months) return;
    // `Nov–Jan` may be listed under the year in which it starts.
    const startsInYear = 12 * last.year! + last.month! + 1 === 12 * (parts.year! + 1) + parts.month!;
    const year = parts.lastYear ?? parts.year! + Number(startsInYear);
    ids[line] = list.add((last = alter(parts, { year, lastYear: undefined, rolls: true })));
  });
}

const isForecastMonth = ({ month, months, day, status = '' }: PeriodParts): boolean =>
  month !== undefined && !months && !day && /^(?:proj|forec|est)/i.test(status);

/** Beside whole years, `2025 Proj.` over `Feb` and `Mar` is the year as it was forecast in those two months. */
function keepForecastsWhole(ids: Int32Array, list: PartsList, distinct: PeriodParts[]): void {
  const withinYear = distinct.filter(hasPartOfYear);
  const areVintages =
    withinYear.every(isForecastMonth) && new Set(withinYear.map(({ month }) => month)).size <= MAX_FORECAST_MONTHS;
  if (!areVintages || !distinct.some((parts) => parts.year && !hasPartOfYear(parts))) return;
  ids.forEach((id, line) => (ids[line] = list.add(alter(list.all[id]!, { month: undefined }))));
}

export function learnFromNeighbours(ids: Int32Array, list: PartsList, hasOuterYear: () => boolean): void {
  const distinct = list.among(ids);
  if (distinct.some(wantsYear) && distinct.some(({ year }) => year)) {
    dateRunFromMiddle(ids, list);
    carryYears(ids, list, distinct, hasOuterYear);
  }
  if (distinct.some(isWindow)) markWindows(ids, list, distinct);
  if (distinct.some(startsInJanuary)) markRunningTotals(ids, list, distinct);
  if (distinct.some(isForecastMonth)) keepForecastsWhole(ids, list, distinct);
  if (distinct.some(({ lag }) => lag)) anchorLags(ids, list);
}
