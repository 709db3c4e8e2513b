import { cleanLabel, findPeriod, memoize, stripPeriod, withoutContinued } from '@eparse/core/internal';

const MAX_REMEMBERED_LABELS = 50_000;
const ACCENTS = /[\u0300-\u036f]/g;
/** Signs stay where they tell labels apart: `< 5` and `> 5`, `A+` and `A-`. */
const WORD = /[\p{L}\p{M}]+|\p{N}+|[<>≤≥+%]|(?<=\p{L})-$/gu;
/** A remark that holds for one edition: the size of its sample, or that a line is new. */
const PASSING_REMARK = /(?<=\S) ?\((?:n ?= ?[\d ,.]+|new|neu|nouveau|nuevo|novo)\)/i;
const MONTH_MARK = '@';
/** Any year will do to learn which month or quarter a name stands for. */
const SOME_YEAR = 2000;

/** Without case, accents and punctuation. */
export const wordsOf = (text: string): string[] =>
  text
    .normalize('NFKD')
    .replace(ACCENTS, '')
    .toLowerCase()
    .replaceAll('&', ' and ')
    .replaceAll('ß', 'ss')
    .match(WORD) ?? [];

function makeKey(label: string): string {
  // Spaces count only between numbers, so that `Health care` is `Healthcare` but `1 10` is not `11 0`.
  const key = wordsOf(label.replace(PASSING_REMARK, ''))
    .join(' ')
    .replace(/(?<!\d) | (?!\d)/g, '');
  if (key === '' || stripPeriod(label) !== '' || findPeriod(label)) return key;
  const period = findPeriod(`${label} ${SOME_YEAR}`)?.period;
  if (!period) return key;
  return MONTH_MARK + (period === String(SOME_YEAR) ? key : period);
}

/** What the spellings of one label have in common. `Sep` and `September` have the same key. */
export const labelKey = memoize(MAX_REMEMBERED_LABELS, makeKey);

/** Whether a key is that of a part of any year, such as the month in which a forecast was made. */
export const isMonthKey = (key: string): boolean => key.startsWith(MONTH_MARK);

/** A title or a name without what changes from one edition to the next: its period, unit and footnote marks. */
export function timeless(text: string): string {
  const rest = stripPeriod(cleanLabel(withoutContinued(text)))
    .replace(/\s+/g, ' ')
    .replace(/^ |[ :]+$/g, '');
  return /\p{L}/u.test(rest) ? rest : '';
}
