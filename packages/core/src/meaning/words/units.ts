// How texts state a unit. A unit is returned as it is written, without the `in` or the brackets around it.
import { memoize } from '../../memoize';
import { anyWord, compile, CURRENCY_SIGN, LETTER, wholeWord } from './patterns';

const PERCENT_WORDS = 'per ?cent(?:ages?)?|pct|pourcentages?|prozent|porcentajes?|percentuale|百分比';
const SCALES = `
  thousands?|millions?|billions?|trillions?|milliers?|milliards?|tausend|tsd|mio|mrd|mln|millionen|millones|milhões
  crores?|lakhs?|migliaia|milioni|тыс|млн|млрд|(?:بال|ال)?(?:[أا]لف|[آا]لاف|مليون|ملايين|مليار)|['’‘]?000['’]?s?|1[ ,.]?000s?`;
const CURRENCY_CODES =
  'USD|EUR|GBP|JPY|CNY|RMB|CHF|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|INR|BRL|MXN|ZAR|SAR|AED|KRW|RUB|LCU';
/** These are units wherever they stand. */
const SURE_UNITS = `
  ${PERCENT_WORDS}|${SCALES}|${CURRENCY_CODES}|[%‰]|[kmt]?(?:us|a|c|s|nz|hk|r)?${CURRENCY_SIGN}(?:['’]?000['’]?s?|m|mm|mn|k|bn?)?
  dollars?|cents|rs|rupees|euros?|yen|yuan|ri[y]?als?|ريال|руб|kg|kilograms?|grams?|mg|tonnes?|tons?|lbs|oz|km|cm|mm|(?:k|c)?m[²³]|km2
  lit(?:re|er)s?|ml|gallons|hectares?|acres|[kmgt]wh|kw|mw|[gtp]j|mm?btu|bbl|°[cf]|mph|ppm|pcs|hrs|[千万萬亿億百]*(?:美?元|円|吨|公斤|千克|平方米|公里)|[千万萬]人`;
/** These are also ordinary headers or footnote marks: `Min`, `Days`, `(m)`. They count where a unit is expected. */
const POSSIBLE_UNITS = `
  [ghlmstvw]|m[23]|kt|mt|ha|lb|ft|mi|miles|met(?:re|er)s|feet|inches|pounds|bn|mn|ms|sec|seconds|min|minutes|hr|hours?|days?|weeks?
  months?|years?|heures|jours|mois|ans|années|no|number|nombre|persons|people|personnes|units?|pieces|each|ea|box|boxes|index
  ratio|points|pp|bps|[kmg]b|kpa|psi|hz|kcal|kr|[人件个個台套次天箱米]|小时`;
const LINKS =
  'in|en|of|de|d|des|per|par|pro|current|constant|courants|constants|international|us|u|metric|square|sq|cubic|ppp|x|(?:19|20)\\d\\d';

const [SURE, POSSIBLE, LINK] = [SURE_UNITS, POSSIBLE_UNITS, LINKS].map((words) => compile(`^${anyWord(words)}$`)) as [
  RegExp,
  RegExp,
  RegExp,
];
export const MAX_UNIT_LENGTH = 48;
/** The tables of a workbook, and the files of a folder, repeat their headers and labels. */
const MAX_KNOWN_LABELS = 5000;
const IN = wholeWord('in|en|em|в');
const LEADING_IN = compile(`^${IN} ?`);
const AFTER_IN = compile(
  `${IN} ([^,;:()[\\]]+?)\\.?(?:$|[,;:()[\\]]|\\. | (?:by|for|unless|except|and|at|par|selon) )`,
);
const DECLARED = compile(
  `(?:${wholeWord('units?|unités?|einheit|unidad(?:es)?|unidade|unità|eenheid|currency|الوحدة')}|单位|單位|単位|단위) ?[:：] ?((?:[^;()（）\\]]|\\([^()]{3,}\\))+)`,
);
const BRACKETS = /[([（]([^()[\]（）]+)[)\]）]/g;
/** `% of GDP`, `per 1,000 people` */
const RATE = compile(
  `^(?:(?:annual )?(?:%|‰|${anyWord(PERCENT_WORDS)}(?!${LETTER}))|(?:per|pour|je|por) 10*[ ,.]?000)`,
);
/** Not `Top 10%` or `Under $500`, which name a class. */
const SYMBOL = /(?<!\d ?)[%‰]|(?<!\d ?|\p{L})(?:US|[ACS])?\p{Sc}(?:['’]?000s?|mn?|k|bn)?(?! ?\d|\p{L})/u;
const PER_THOUSAND = compile(
  `${wholeWord('per|pour|je|por|pro')} 1(?:00|0{0,2}[ ,.]?000)(?![\\d,.]\\d|\\d)(?: ${LETTER}{4,}){0,2}`,
);
const PERCENT_WORD = compile(wholeWord(PERCENT_WORDS));
const STARTS_WITH_PERCENT = compile(
  `^(?:[^.:]{1,20}\\d\\w?[.:] ?(?:[-–—] ?)?)?(${anyWord(PERCENT_WORDS)}) (?!and |et )`,
);
const BETWEEN_WORDS = compile(`[\\s/]+|(?<=${LETTER})[.,'’](?!0)`);
const LAST_WORD = compile(`${LETTER},?[ _]([^\\s_\\d]+)$`);
const NAMED_UNIT = compile(`^(?:notes?\\W+)?([^.:]{2,40}?) (?:is|are|est|sont) (?:${LETTER}+ )?((?:in|en) .*)`);
const SCALE = compile(wholeWord(SCALES));

export const hasScale = (unit: string): boolean => SCALE.test(unit);

const UNSCALED = compile(wholeWord('ratios?|rates?|index|indices|taux|indice|quote|tasa'));

/** The word by which a header says that its figures are no amounts, so that `In thousands` over the table is not theirs. */
export const findUnscaledWord = (header: string): string | undefined => UNSCALED.exec(header)?.[0].toLowerCase();

const rateAsUnit = memoize(MAX_KNOWN_LABELS, (text: string): 'sure' | 'possible' | 'none' => {
  if (/ (?:of|de)$|^U\.S\.?$/.test(text)) return 'none';
  let rating: 'sure' | 'possible' | 'none' = 'none';
  for (const token of text.split(BETWEEN_WORDS)) {
    if (SURE.test(token)) rating = 'sure';
    else if (POSSIBLE.test(token)) rating = rating === 'sure' ? rating : 'possible';
    else if (token !== '' && !LINK.test(token)) return 'none';
  }
  return rating;
});

/** Whether a text is a unit and nothing else: `kg`, `millions of euros`, `$'000`. */
export function isUnit(text: string, isExpected = false): boolean {
  const rating = text.length > MAX_UNIT_LENGTH ? 'none' : rateAsUnit(text);
  return rating === 'sure' || (rating === 'possible' && isExpected);
}

function findInBrackets(text: string): string | undefined {
  const matches: RegExpExecArray[] = [];
  // `matchAll` would copy the pattern for each text.
  for (let match; (match = BRACKETS.exec(text));) matches.push(match);
  for (const match of matches.reverse()) {
    const inside = match[1]!.trim().replace(LEADING_IN, '');
    // One letter right after a word is a plural or a footnote: `Name(s)`. So is a capital: `Sales (M)`.
    if (/^[a-z]$/i.test(inside) && (text[match.index - 1] !== ' ' || /[GHMST]/.test(inside))) continue;
    if (RATE.test(inside) && inside.length <= MAX_UNIT_LENGTH) return inside;
    const unit = [inside, ...inside.split(/[,;] /)].find((part) => isUnit(part, true));
    if (unit !== undefined) return unit;
  }
  return undefined;
}

/** `Unit: cases`, or a text that is only a unit: `In thousands`. */
export function findDeclaredUnit(text: string): string | undefined {
  const declared = /[:：]/.test(text) ? DECLARED.exec(text)?.[1]!.trim().replace(/\.$/, '') : undefined;
  // In Chinese the same word also introduces the name of an organisation.
  if (declared && (isUnit(declared, true) || (declared.length <= MAX_UNIT_LENGTH && !/\p{sc=Han}/u.test(declared))))
    return declared.replace(LEADING_IN, '');
  const afterIn = text.replace(LEADING_IN, '');
  if (afterIn === text) return isUnit(text) ? text : undefined;
  return isUnit(afterIn, true) ? afterIn.replace(/\.$/, '') : undefined;
}

/** The same, and `Weight (kg)` or `Sales in millions of euros`. */
export const findStatedUnit = memoize(MAX_KNOWN_LABELS, (text: string): string | undefined => {
  const unit = findDeclaredUnit(text) ?? (/[([（]/.test(text) ? findInBrackets(text) : undefined);
  if (unit !== undefined) return unit;
  for (let rest = text, match; (match = AFTER_IN.exec(rest)); rest = rest.slice(match.index + 2)) {
    const phrase = match[1]!.trim();
    if (isUnit(phrase) || (/s$/.test(phrase) && isUnit(phrase, true)) || phrase.startsWith('%'))
      return phrase.length <= MAX_UNIT_LENGTH ? phrase : '%';
  }
  return undefined;
});

/** A title speaks of the whole table only where it states a unit or starts with one: `Table 2. Percentage of …`. */
export const findTitleUnit = (text: string): string | undefined =>
  findStatedUnit(text) ??
  (PERCENT_WORD.test(text) ? STARTS_WITH_PERCENT.exec(text)?.[1] : undefined) ??
  /(?:^As an?|errors for(?: the)?) (percent(?:age)?) (?!and )/i.exec(text)?.[1];

/** Whether `findNamedUnit` could find a unit in some sentence of a note. */
export const mayNameUnit = (note: string): boolean => / (?:is|are|est|sont) (?:\S+ )?[ie]n /i.test(note);

/** `Revenue is in euros, before tax.` */
export function findNamedUnit(note: string): { name: string; unit: string } | undefined {
  const [, name, rest] = NAMED_UNIT.exec(note) ?? [];
  const unit = rest === undefined ? undefined : findStatedUnit(rest);
  return unit === undefined ? undefined : { name: name!.toLowerCase(), unit };
}

/** A header or a label may also just mention its unit: `Growth %`, `Percent employed`, `weight_kg`. */
export const findLabelUnit = memoize(MAX_KNOWN_LABELS, (text: string): string | undefined => {
  const unit =
    findStatedUnit(text) ??
    (/[^\w ]/.test(text) ? SYMBOL.exec(text)?.[0] : undefined) ??
    PERCENT_WORD.exec(text)?.[0] ??
    (text.includes('00') ? PER_THOUSAND.exec(text)?.[0] : undefined);
  if (unit !== undefined) return unit;
  const lastWord = LAST_WORD.exec(text)?.[1];
  return lastWord !== undefined && SURE.test(lastWord) && !/\d/.test(text) ? lastWord : undefined;
});
