// Finds each part of a period in a text: `Q1` and `2024` in `Sales, Q1 2024`.
import { compile } from '../../meaning/words/patterns';
import { hasMonthName } from './month-names';
import type { PeriodParts } from './period';
import {
  bare,
  dayOf,
  monthOf,
  type Reading,
  readDayRange,
  readMonthAndNumber,
  readMonthName,
  readMonthRange,
  readNumericDate,
  readOrdinal,
  readSpanOrMonth,
  spanOf,
  sure,
  toYear,
  withYear,
} from './readings';
import { ERAS, FISCAL_YEAR, HALF, ORDINALS, QUARTER, SEASON, SPACED_LETTER, WEEK, word } from './words';

export interface Mention extends Reading {
  start: number;
  end: number;
}

/** Gets the groups of a match. */
type Read = (...groups: string[]) => Reading | undefined;

const YEAR = '((?:1[89]|20)\\d\\d|2100)';
/** Not inside a word, a code or a decimal number. */
const START = `(?<!${SPACED_LETTER}|\\d|\\d[.,])`;
const END = `(?!${SPACED_LETTER}{2}|(?![prefгtم])${SPACED_LETTER}|\\d|[.,]\\d)`;
/** In `Data set 2024` and `Sold out`, the word is no Portuguese month. */
const NAME = `(?!(?<=[a-z]{3} )(?:set|out|ago|gen)\\b)(${SPACED_LETTER}{3,12})`;
const DAY = '([0-3]?\\d)(?:st|nd|rd|th|er|º)?(?![\\d:])';
const DAYS = `${DAY}\\.? ?(?:[-–]|to|al?|au|bis) ?${DAY}`;
const ORDINAL = `(${ORDINALS.join('|')})(?:\\.?[º°]|\\.|-?[йе])?`;
const SHORT_YEAR = "(?:[ '’/-]{0,2}((?:19|20)?\\d\\d)(?![-/]\\d))?";
const ERA = Object.keys(ERAS).join('|');
const HAN_NUMBERS = ['一', '二', '三', '四', '五', '六', '七', '八', '九', '十', '十一', '十二'];

const LENGTHS = { 1: '^month$', 3: 'quarter|three|3', 6: 'half|six|6', 9: 'nine|9', 12: '^year$|twelve|12' };

/** What a text must hold for a pattern to be worth trying. Most labels hold none of these. */
const CLUES = {
  year: /(?:1[89]|2[01])\d\d/,
  date: /\d[-/.]\d\d?[-/.]|['’‘]\d/,
  sign: /[年月期季周週半년월기治正和成國国Ⅰ-Ⅳ]/,
  code: /(?<![a-z])(?:[hrstw]\d|cy ?\d|q(?![a-hj-z]))|[\di]q|\d[º°]?[hmst](?![a-z]{2})/i,
  word: compile(
    `${word(`${QUARTER}|${HALF}|${WEEK}|${FISCAL_YEAR}|${SEASON}|end(?:ed|ing)|(?:months|years?) to`)}|ºtrim|ربع|نصف`,
  ),
  month: { test: hasMonthName },
};

type Clue = keyof typeof CLUES;
type Pattern = [clues: Clue[], source: string, read: Read];

/** In order: each takes its match from those after it. */
const PATTERNS: Pattern[] = [
  [
    ['year'],
    `${START}${YEAR}([-/._]|\\. )(\\d\\d?)\\2(\\d\\d?)(?:T(?=\\d)|${END})`,
    (y, _, m, d) => sure(dayOf(+y, +m, +d)),
  ],
  [['year'], `${START}${YEAR}(?:\\. ?| )([1-4])/4${END}`, (year, quarter) => sure({ year: +year, quarter: +quarter })],
  [['year'], `${START}${YEAR}[/.] ?(1|4|7|10) ?[-~～] ?(3|6|9|12)\\.?$`, readMonthRange],
  [['date'], `${START}(\\d\\d?)([-/.])(\\d\\d?)\\2((?:19|20)?\\d\\d)${END}`, readNumericDate],
  [['date'], `${START}([0-3]\\d)\\.([01]\\d)\\.(?!\\d)`, (d, m) => dayOf(2000, +m, +d) && sure({ month: +m, day: +d })],
  // An era is named once: `令和5年度 6年4月`.
  [['sign'], `(?<=(${ERA}) ?\\d+ ?年度 ?)(\\d\\d?) ?年`, (era, count) => sure({ year: ERAS[era]! + +count })],
  [
    ['sign'],
    `(?:(${ERA}) ?(\\d{1,3}|元) ?年?|${START}${YEAR} ?[年년])(度)?`,
    (era, count, year, isFiscal) =>
      sure({ year: era ? ERAS[era]! + (+count || 1) : +year, ...(isFiscal && { fiscal: 'starts' }) }),
  ],
  [
    ['sign', 'code'],
    `${START}([SHR])(\\d\\d?|元)(?:年(度)?|\\.(0?[1-9]|1[012])(?:\\.(\\d\\d?))?${END}(?<=(?:\\d\\d|R\\d)\\.[\\d.]+))`,
    (letter, count, isFiscal, month, day) => {
      const year = ERAS[{ S: '昭和', H: '平成', R: '令和' }[letter] ?? '']! + (+count || 1);
      return !year
        ? undefined
        : month
          ? bare({ year, month: +month, day: +day || undefined })
          : sure({ year, ...(isFiscal && { fiscal: 'starts' }) });
    },
  ],
  // Taiwan leaves out the name of its era.
  [['sign'], '^(1(?!00)[0-2]\\d) ?年(?=$| ?[\\d第])', (count) => sure({ year: ERAS.民國! + +count })],
  [
    ['sign'],
    `(?<!\\d)(?:(\\d\\d?) ?[-–—~〜～至] ?)?(\\d\\d?|十?[一二]|[三四五六七八九十]) ?[月월]期?(?: ?(\\d\\d?) ?[日일])?`,
    (first, name, day) => {
      const month = +name || HAN_NUMBERS.indexOf(name) + 1;
      const more = first ? { months: ((month - +first + 12) % 12) + 1 } : day && { day: +day };
      return month >= 1 && month <= 12 ? sure({ month, ...more }) : undefined;
    },
  ],
  [
    ['sign'],
    '第? ?(?<![-–~至前])([1-4一二三四]) ?(?:季度?|四半期|분기)',
    (ordinal) => sure({ quarter: readOrdinal(ordinal) }),
  ],
  [
    ['sign'],
    '(?<=[\\d\0] ?|^(?=.期))([Ⅰ-Ⅳ])期?$',
    (numeral) => sure({ quarter: readOrdinal(numeral.normalize('NFKC')) }),
  ],
  [['sign'], '([上下])(?:半年|半?期)', (ordinal) => sure({ half: readOrdinal(ordinal) })],
  [['sign'], '(?:第 ?|(?<=\0))(\\d\\d?) ?[周週]', (week) => sure({ week: +week })],
  [
    ['word'],
    `${word('((?:three|six|nine|twelve|\\d\\d?) months|month|quarter|half[ -]year|year)s? (?:end(?:ed|ing)|to(?! date))(?: in)?')}`,
    (length) => {
      const [months] = Object.entries(LENGTHS).find(([, words]) => compile(words).test(length)) ?? [];
      return months === undefined ? undefined : sure({ months: +months });
    },
  ],
  [['code'], '^CY ?(\\d\\d)$', (year) => withYear({}, year)],
  [['month'], `^YE ${NAME} ((?:19|20)?\\d\\d)(?!\\d)`, (name, year) => readMonthName(name, { months: 12 }, year)],
  [
    ['word'],
    `(?<!${SPACED_LETTER})(?:(${FISCAL_YEAR})|${SEASON})[ .'’_-]{0,2}((?:19|20)?\\d\\d)(?: ?[-–/] ?(\\d\\d(?:\\d\\d)?))?(?!\\d)`,
    (fiscal, year, last) =>
      last ? sure(spanOf(toYear(year), last)) : fiscal ? sure({ year: toYear(year), fiscal: 'ends' }) : undefined,
  ],
  [
    ['year', 'code'],
    `${START}((?:19|20)\\d\\d(?=[ .:_-]?[a-z])|\\d\\d(?=[:-]?q))[ .:_-]?([qhsmwtkuv])(\\d\\d?)${END}`,
    (year, letter, count) => {
      const [name, most] = COUNTED_PARTS[letter.toLowerCase()]!;
      // `2024 v2` is a version.
      const isCount = +count >= 1 && +count <= most && (count.length > 1 || !/[uv]/i.test(letter));
      return isCount ? sure({ year: toYear(year), [name]: +count }) : undefined;
    },
  ],
  [
    ['code'],
    `${START}(?:q[ .]?([1-4])|([1-4])[º°]?[qt]|t([1-4]))${SHORT_YEAR}${END}`,
    (a, b, c, y) => withYear({ quarter: +(a || b || c) }, y),
  ],
  [
    ['code'],
    `^(3|6|9|12)m[ '’]?((?:19|20)?\\d\\d)$`,
    (months, year) => withYear({ month: +months, months: +months }, year),
  ],
  [
    ['code'],
    `${START}(?:[hs]([12])|([12])[hs](?!t))${SHORT_YEAR}${END}`,
    (a, b, year) => withYear({ half: +(a || b) }, year),
  ],
  ...(
    [
      ['quarter', `${QUARTER}|q`, 'الربع', 4],
      ['half', HALF, 'النصف', 2],
    ] as const
  ).map(([name, words, arabic, most]): Pattern => [
    ['word', 'code'],
    `${START}(?:${ORDINAL}[ -]?(?:${word(words)}|(?<=º)trim\\b)\\.?|(?:${words}|(?:لل|ال)${arabic.slice(2)})[ .]{0,2}${ORDINAL}${END})(?:[ '’/-]*(\\d\\d)$)?`,
    (before, after, year) =>
      readOrdinal(before || after) <= most ? withYear({ [name]: readOrdinal(before || after) }, year) : undefined,
  ]),
  [
    ['word', 'code'],
    `${START}(?:(?:(?:${WEEK})(?: number| no)?[ .]{0,2}|w)(\\d\\d?)${END}|(\\d\\d?)\\.? ?${word(WEEK)}(?! [a-z]))`,
    (a, b) => (+(a || b) >= 1 && +(a || b) <= 53 ? sure({ week: +(a || b) }) : undefined),
  ],
  [
    ['year'],
    `${START}(?:${YEAR}(?:[ .:/-]{1,3}| ?t)(iv|i{1,3})\\.?(?=$| ?[(*])|^(iv|i{1,3})[ ./-]{1,3}${YEAR}${END})`,
    (year, after, before, laterYear) => bare({ year: +(year || laterYear), quarter: readOrdinal(after || before) }),
  ],
  [['month'], `${START}${NAME}\\.? ${word('quarter|qtr')}`, (name) => readMonthName(name, { months: 3 })],
  [['year'], `${START}${YEAR} ?([-–/]) ?(\\d{4}|\\d\\d?)${END}(?![-/](?!\\d{4}/)\\d)`, readSpanOrMonth],
  [['year'], `${START}${YEAR}([._:]|\\. (?=\\d\\d?\\.?$)| (?=0\\d$|1[012]$))(\\d\\d|(?<= )\\d)${END}`, readSpanOrMonth],
  [['year'], `^m(\\d\\d)[ -]${YEAR}$`, (month, year) => sure(monthOf(+year, +month))],
  [['year'], `${START}(\\d\\d?)[-/.]${YEAR}${END}`, (month, year) => bare(monthOf(+year, +month))],
  [
    ['year'],
    `${START}(?:${YEAR}(?:[-/](?=\\D+[-/]\\d))?${NAME}(?:[-/]${DAY})?|${NAME}[-/]${DAY}[-/]${YEAR})(?!${SPACED_LETTER})`,
    (year, name, day, firstName, laterDay, lastYear) =>
      readMonthName(name || firstName, { day: +(day || laterDay) || undefined }, year || lastYear),
  ],
  [
    ['month'],
    `${START}(?:${DAYS}(?:\\.? ?| de )${NAME}|${NAME}\\.? ${DAYS}(?=,? \\d{4}|$))(?!${SPACED_LETTER})`,
    (first, last, name, earlierName, ...days) =>
      readDayRange(name || earlierName, +(first || days[0]!), +(last || days[1]!)),
  ],
  [
    ['month'],
    `${START}(?<![a-z]{3}-)${DAY}(?:\\.? ?|[-/]| de | of )${NAME}(?:(?:\\.?[-/]| (?=\\d\\d$))?(\\d\\d)${END})?(?!${SPACED_LETTER})`,
    (day, name, year) => readMonthName(name, { day: +day }, year),
  ],
  [['month'], `${START}${NAME}\\.${DAY}(?=, ?${YEAR})`, (name, day) => readMonthName(name, { day: +day })],
  [
    ['month'],
    `${START}${NAME}(\\.?[ '’/-]{0,2})(\\d\\d?)(?:st|nd|rd|th)?(?![\\d:]|${SPACED_LETTER}{2}|[./]\\d)`,
    readMonthAndNumber,
  ],
  [['month'], `${START}${NAME}${YEAR}${END}`, (name, year) => readMonthName(name, {}, year)],
  [['month'], `${START}${NAME}(?!${SPACED_LETTER})\\.?`, (name) => readMonthName(name)],
  [['year'], `${START}${YEAR}(\\d\\d)(\\d\\d)?${END}`, (y, m, d) => bare(d ? dayOf(+y, +m, +d) : monthOf(+y, +m))],
  [['year'], `${START}(?:c\\.?y\\.? ?|yr?)?${YEAR}([ab]|pr)?${END}`, (year, status) => bare({ year: +year, status })],
  [
    ['date'],
    `${START}['’‘](\\d\\d)(?:\\. ?(\\d\\d?)$)?${END}`,
    (y, m) => bare(m ? monthOf(toYear(y), +m) : { year: toYear(y) }),
  ],
];

const COUNTED_PARTS: Record<string, [keyof PeriodParts, number]> = {
  q: ['quarter', 4],
  t: ['quarter', 4],
  k: ['quarter', 4],
  h: ['half', 2],
  s: ['half', 2],
  m: ['month', 12],
  w: ['week', 53],
  u: ['week', 53],
  v: ['week', 53],
};

const CLUE_NAMES = Object.keys(CLUES) as Clue[];
const CLUE_TESTS = Object.values(CLUES);
/** Each clue is one bit of a mask. */
const READERS = PATTERNS.map(([clues, source, read]) => ({
  mask: clues.reduce((mask, clue) => mask | (1 << CLUE_NAMES.indexOf(clue)), 0),
  pattern: compile(source, 'g'),
  read,
}));

/** Full-width forms, Arabic digits, and the dashes that stand in for a hyphen. */
const NOT_ASCII = /[－-９Ａ-Ｚ]|([٠-٩۰-۹])|([‐‑—−])/g;
const toAscii = (sign: string, digit?: string, dash?: string): string =>
  digit ? String(digit.charCodeAt(0) % 16) : dash ? '-' : sign.normalize('NFKC');

function findClues(text: string): number {
  let clues = 0;
  for (let clue = 0; clue < CLUE_TESTS.length; clue++) if (CLUE_TESTS[clue]!.test(text)) clues |= 1 << clue;
  return clues;
}

/** In the order in which they stand. */
export function findMentions(text: string): Mention[] {
  const mentions: Mention[] = [];
  // Each character keeps its place.
  let left = /[^ -ÿ]/.test(text) ? text.replace(NOT_ASCII, toAscii) : text;
  const clues = findClues(left);
  for (let index = 0; clues !== 0 && index < READERS.length; index++) {
    const { mask, pattern, read } = READERS[index]!;
    if ((mask & clues) === 0) continue;
    pattern.lastIndex = 0;
    for (let match; (match = pattern.exec(left));) {
      const reading = read(...match.slice(1));
      const start = match.index;
      const end = pattern.lastIndex;
      if (!reading) {
        pattern.lastIndex = start + 1;
        continue;
      }
      const { parts, other, isAmbiguous, isBare } = reading;
      mentions.push({ parts, other, isAmbiguous, isBare, start, end });
      if (end - start === text.length) return mentions;
      left = left.slice(0, start) + '\0'.repeat(end - start) + left.slice(end);
    }
  }
  return mentions.sort((a, b) => a.start - b.start);
}
