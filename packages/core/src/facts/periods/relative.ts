// Periods that are stated by their distance from the table's: `Same month last year`, `Vormonat`, `Year to date`.
import { DAY } from '@eparse/workbook/internal';
import { anyWord, compile } from '../../meaning/words/patterns';
import { alter, daysIn, type Grain, hasPartOfYear, NO_PARTS, type PeriodParts, toParts, yearOf } from './period';
import { CHANGE, findGrain, GRAIN_WORD, word } from './words';

const PRESENT = 'this|current|actual|atual|courant|en cours|aktuelle[rs]?|berichts|текущ\\S+|отч[её]тн\\S+|[本当今당]';
const PAST =
  'prev|previous|prior|last|preceding|ago|earlier|pr[ée]c[ée]dente?|anterior|pass?ado|vor|предыдущ\\S+|прошл\\S+|[前上昨去전]';
const SAME = 'same|corresponding|même|mism[oa]|mesm[oa]|igual|stess[oa]|соответствующ\\S+|аналогичн\\S+';
const COUNTS = ['one', 'two', 'three'];
const WHEN = `(${PRESENT})|${PAST}`;

/** It ends its label, since `Prior year adjustments` are this year's. */
const RELATIVE = compile(
  `(?:^|[ (（/])(?:${anyWord(SAME)} \\S+ (?:(?:of|in|the|del?|d[ou]) |l['’])*)?` +
    `(?:(?:${WHEN})\\.? ?(fiscal |financial )?(${GRAIN_WORD})(?<!years|months|periods)(?:es\\w+| ?[同동][月期월기])?|` +
    `(?:(\\d+|${COUNTS.join('|')}) |a )?(${GRAIN_WORD})s? (?:${WHEN}))(?=$|[)）]| \\(| actuals?$| ytd$| to date$)`,
);
const AFTER_PREPOSITION = compile(
  `${word('from|on|over|to|of|for|in|the|sur|de|du|des|au|zum|vom|aus|sobre|del?|al?|el|do|ao|к|с')}$`,
);
const TO_DATE = compile(
  `${word('(f?)ytd|year[ -]to[ -]date|depuis janvier|seit jahresbeginn|acumulad[oa] (?:en el|del|[nd]o) a[nñ]o|с начала года')}|(?:本年|止|年初来)累[计計]`,
);

const START = 'beginning|start|d[ée]but|in[ií]cio|inizio|anfang|beginn';
/** It needs its `of`, since `Start year` names a column of years. */
const OPENING = compile(
  `(?:${word(START)} (?:(?:of|the|des|de|du|del|do|la) |(?:del)?l['’])+|начало )(?:fiscal |financial )?` +
    `(${GRAIN_WORD})(?:e?s)?(?!\\p{L})|(${GRAIN_WORD})(?:e?s)?(?:anfang|beginn)|(?<![\\d上前去])([年月期])[初首](?!来|至)`,
);

function findOpening(text: string): PeriodParts | undefined {
  const grain = OPENING.exec(text)?.slice(1).find(Boolean);
  return grain === undefined || CHANGE.test(text) ? undefined : toParts({ opens: findGrain(grain) ?? 'date' });
}

const MAY_BE_RELATIVE = compile(`${WHEN}|ytd|to.date|janvier|jahresb|acumul|начал[ао]|累|${START}|[初首]`);

/** What a label says of its distance from the table's period, and the label without that. `Year to date` stays in it. */
export function findRelative(text: string): { parts: PeriodParts; rest: string } | undefined {
  if (!MAY_BE_RELATIVE.test(text)) return undefined;
  const [toDateWords, isFiscal] = TO_DATE.exec(text) ?? [];
  const toDate = toDateWords ? (isFiscal || /fiscal|financial/i.test(text) ? 'fiscal' : 'calendar') : undefined;
  const match = RELATIVE.exec(text);
  const opening = match || toDate ? undefined : findOpening(text);
  if (opening) return { parts: opening, rest: text };
  const before = text.slice(0, match?.index);
  if (!match || AFTER_PREPOSITION.test(before) || CHANGE.test(text))
    return toDate && { parts: toParts({ toDate }), rest: text };
  const [phrase, present, , grain, count = '', laterGrain, laterPresent] = match;
  const lag = (present ?? laterPresent) ? 0 : +count || COUNTS.indexOf(count.toLowerCase()) + 1 || 1;
  const rest =
    toDate && !/ytd/i.test(text) ? text : before + text.slice(match.index + phrase.length).replace(/^[)）]/, '');
  return { parts: toParts({ toDate, lag, lagGrain: findGrain(grain ?? laterGrain!) }), rest };
}

/** The period that lies so many years, quarters, months or weeks before another. None where that would be a guess. */
export function goBack(parts: PeriodParts, { lag, lagGrain }: PeriodParts): PeriodParts {
  const { year, lastYear, half, quarter, month, week, day, months } = parts;
  if (!year || (lag === 0 && !hasPartOfYear(parts) && lagGrain !== 'year' && lagGrain !== 'date')) return NO_PARTS;
  if (!lag) return parts;
  const earlier = alter(parts, { status: undefined });
  if (month && day && lagGrain === 'week') {
    const date = new Date(Date.UTC(year, month - 1, day) - 7 * lag * DAY);
    return toParts({ year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() });
  }
  const own = day
    ? 'day'
    : week
      ? 'week'
      : quarter
        ? 'quarter'
        : month && !months
          ? 'month'
          : !half && !month && 'year';
  const grain = lagGrain === 'date' ? own : lagGrain;
  // A year before a day in the middle of a month may as well be 52 weeks before it.
  if (day && day > 1 && day < daysIn(year, month!)) return NO_PARTS;
  if (grain === 'year') Object.assign(earlier, { year: year - lag, lastYear: lastYear && lastYear - lag });
  else if (grain === 'week' && week! > lag) earlier.week = week! - lag;
  else if (!lastYear && ((grain === 'quarter' && quarter) || (grain === 'month' && month && !months))) {
    const perYear = grain === 'month' ? 12 : 4;
    const count = year * perYear + parts[grain]! - 1 - lag;
    Object.assign(earlier, { year: Math.floor(count / perYear), [grain]: (count % perYear) + 1 });
  } else return NO_PARTS;
  if (day! > 1) earlier.day = daysIn(earlier.year!, earlier.month!);
  return earlier;
}

/** The months from January to the end of a period. None where a fiscal year may have begun in another month. */
export function sinceJanuary(parts: PeriodParts, toDate: PeriodParts['toDate']): PeriodParts {
  const { year, lastYear, fiscal, half = 0, quarter = 2 * half, month = 3 * quarter, day, status } = parts;
  if (lastYear ?? fiscal) return yearOf(parts);
  if (toDate === 'fiscal' || !year) return NO_PARTS;
  const endsMonth = month > 0 && (day ?? 31) >= daysIn(year, month);
  // As a fiscal year, it has no bounds.
  return toParts(endsMonth ? { year, month, months: month, toDate, status } : { year, fiscal: 'ends', status });
}

/** The first day of the year or month that a day is in. None where a fiscal year may have begun on another. */
export function goToOpening(parts: PeriodParts, grain: Grain): PeriodParts {
  const { year, month, day, months } = parts;
  if (!day || months || grain === 'day') return parts;
  if (grain === 'month') return toParts({ year, month, day: 1 });
  return grain === 'year' && month === 12 && day === 31 ? toParts({ year, month: 1, day: 1 }) : NO_PARTS;
}
