// What a row or column learns of its period from the others along its axis. Each function changes their `ids` in place.
import type { PartsList } from './axis';
import { alter, combine, hasPartOfYear, lacksYear, NO_PARTS, type PeriodParts, yearOf } from './period';

/** A month, a quarter, or the `Year` after them. */
const wantsYear = (parts: PeriodParts): boolean => lacksYear(parts) || (parts.months === 12 && !parts.year);

const startsNewYear = (last: PeriodParts, next: PeriodParts): boolean =>
  (last.month === 12 && next.month === 1) || (last.quarter === 4 && next.quarter === 1);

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
  let last = NO_PARTS;
  for (const line of lines) {
    if (wantsYear(at(line)) && last.year !== undefined) {
      const isNext = !areYearsWhole && last.lastYear === undefined && startsNewYear(last, at(line));
      ids[line] = list.add(combine(at(line), alter(yearOf(last), { year: last.year + Number(isNext) })));
    }
    last = at(line);
  }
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

export function learnFromNeighbours(ids: Int32Array, list: PartsList, hasOuterYear: () => boolean): void {
  const distinct = list.among(ids);
  if (distinct.some(wantsYear) && distinct.some(({ year }) => year)) carryYears(ids, list, distinct, hasOuterYear);
  if (distinct.some(startsInJanuary)) markRunningTotals(ids, list, distinct);
  if (distinct.some(({ lag }) => lag)) anchorLags(ids, list);
}
