// How texts state a unit. A unit is returned as it is written, without the `in` or the brackets around it.
import { memoize } from '../../memoize';
import { anyWord, compile, CURRENCY_SIGN, LETTER, wholeWord } from './patterns';
import { CURRENCY, mayHaveScale, PER, splitScale } from './scales';

const PERCENT_WORDS = `
  per ?cent(?:ages?)?|pct|pour ?cent(?:ages?)?|prozent|por ?cent(?:o|ajes?|agem|ual(?:es)?)|por ciento|percent(?:ual[ei]?|uais|agem)|процент(?:ы|ов|ах)?|百分比`;
/** These are units wherever they stand. */
const SURE_UNITS = `
  ${PERCENT_WORDS}|[%‰％]|${CURRENCY}|cents|pence|kg|kilo(?:gram|gramm|gramme)?s?|grams?|mg|tonnes?|tonnen|toneladas|tons?|lbs|oz|cwt|km|cm|mm
  (?:k|c)?m[²³]|km2|lit(?:re|er|ro)s?|[hkm]l|gallons|barrels|bushels|bales|hect[aá]rea?s?|hektar|acres?|[kmgt]wh|kilowatt-?hours|[kmg]w|[gtp]j
  mm?btu|bbl|(?:[kt]|mm?)b/d|bcf|[km]toe|°[cf]|mph|ppm|pcs|hrs|кг|км|тонн|吨|トン|公斤|千克|千瓦时?|平方米|公里|公顷|[㎏-㎥]|톤|mmcf|[km]?t ?co2e?|toe|tep|sacas|cabeças`;
/** These are also ordinary headers or footnote marks: `Min`, `Days`, `(m)`. They count where a unit is expected. */
const POSSIBLE_UNITS = `
  [ghlmstvw]|r|m[23]|kt|mt|q|qm|dt|ha|lb|bu|btu|ft|mi|miles|met(?:re|er)s|feet|inches|pounds|sterling|ms|sec|seconds|min|minutes|hr|hours?|days?|weeks?
  months?|years?|heures|jours|mois|ans|années|no|number|nombre|anzahl|número|persons|people|personnes|personen|personas|pessoas|head|units?
  unités|unidades|stück|stk|pieces|each|ea|box|boxes|index|ratio|points|pp|bps|[kmg]b|kpa|psi|hz|kcal|человек|чел|шт|штук|единиц|га|[тл]|м[23²³]
  [人件个個台套次天箱米户戸辆块只部头頭羽枚隻]|立方米|小时|世帯|[명개대건호]`;
const LINKS =
  'in|en|of|de|d|des|current|constant|courants|constants|international|eq|equiv(?:alent)?|us|u|metric|short|square|sq|cubic|ppp|fob|cif|x|(?:19|20)\\d\\d';

const [SURE, POSSIBLE, LINK] = [SURE_UNITS, POSSIBLE_UNITS, LINKS].map((words) => compile(`^${anyWord(words)}$`)) as [
  RegExp,
  RegExp,
  RegExp,
];
export const MAX_UNIT_LENGTH = 48;
/** The tables of a workbook, and the files of a folder, repeat their headers and labels. */
const MAX_KNOWN_LABELS = 5000;
/** In `en miles`, the first word tells thousands from a distance. */
export const IN_WORDS = 'in|en(?! miles(?! de))|em|в|σε';
const IN = wholeWord(IN_WORDS);
const LEADING_IN = compile(`^${IN} ?`);
const AFTER_IN = compile(
  `(?:${IN} |(?= ?en miles))([^,;:()[\\]]+?)\\.?(?:$|[,;:()[\\]]| (?:by|for|unless|except|and|at|par|selon|nach|por) )`,
);
const DECLARED = compile(
  `(?:${wholeWord('units?|unités?|einheit|unidad(?:es)?|unidade|unità|eenheid|currency|birim|đơn vị(?: tính)?|الوحدة')}|单位|單位|単位|단위)(?: ?[:：] ?|(?<=位) )((?:[^;；、，()（）\\]]|\\([^()]{3,}\\))+)`,
);
/** A scale with what it counts: `千頭`, `万人次`. */
const SCALED_SIGNS = /^[十百]?[千万萬亿億]\S\S?$/;
const BRACKETS = /[([（【〔]((?:[^()[\]（）【】〔〕]|\(\d{4}\))+)[)\]）】〕]/g;
/** `% of GDP`, `per 1,000 people` */
const RATE = compile(
  `^(?:(?:annual )?(?:%|‰|${anyWord(PERCENT_WORDS)}(?!${LETTER}))|(?:per|pour|je|por) 10*[ ,.]?000)`,
);
/** Not `Top 10%` or `Under $500`, which name a class. */
const SYMBOL = /(?<!\d ?)[%‰％]|(?<!\d ?|\p{L})(?:US|[ACS])?\p{Sc}(?:['’]?000s?|mn?|k|bn)?(?! ?\d|\p{L})/u;
const PER_THOUSAND = compile(
  `${wholeWord('per|pour|je|por|pro')} 1(?:00|0{0,2}[ ,.]?000)(?![\\d,.]\\d|\\d)(?: ${LETTER}{4,}){0,2}`,
);
const PERCENT_WORD = compile(wholeWord(PERCENT_WORDS));
/** `Number and percent of dropouts` heads both. */
const AMONG_OTHERS = /^(?:numbers?|nombre|effectifs?) (?:and|et) /i;
const STARTS_WITH_UNIT = compile(
  `^(?:[^.:]{1,20}(?:\\.\\d*)?\\d\\w?[.:] ?(?:[-–—] ?)?)?(${anyWord(PERCENT_WORDS)}|%(?= change)|(?<=.)(?:thousand|[mb]illion)s(?= of )) (?!and |et )`,
);
const BETWEEN_WORDS = compile(`[\\s/]+|(?<=${LETTER})[.,'’](?!0)`);
const NAMED_UNIT = compile(`^(?:notes?\\W+)?([^.:]{2,40}?) (?:is|are|est|sont) (?:${LETTER}+ )?((?:in|en) .*)`);
const PER_UNIT = compile(`${wholeWord('au|al|le|a')} (\\S+)$`);
const PERCENTAGE = compile(
  `^(?:annual )?(?:[%％]|${anyWord(PERCENT_WORDS)}(?!${LETTER}))(?![ -]?(?:points?|pts?|punkte?)\\b)`,
);
const YEAR = /(?:19|20)(?!00)\d\d(?:[-/–]\d{2,4})?/;
const BEFORE_LAST_UNIT = /(?<=\p{L}\.?|\d\d)[ _]/gu;
/** After a short word or one of these, an amount bounds a class: `ab 1000 EUR`. */
const BEFORE_BOUND = /(?:^| )(?:[a-zàа-я]{1,3}|over|under|above|below|than|from|über|unter|hasta|свыше|менее)$/i;
/** `Turnover over £1 million`, `to the nearest thousand` */
const BEFORE_LIMIT = /(?:^| )(?:over|under|above|below|than|to|nearest|über|unter|bis)$/i;
const MONEY = compile(wholeWord(CURRENCY));
const MAX_FREE_WORDS = 5;
/** `--- 1,000 head ---` */
const BETWEEN_DASHES = /^[-–—][-–— ]*([^-–— ](?:.*[^-–— ])?)[-–— ]*[-–—]$/;

/** `thousands (except rates)` */
const EXCEPTIONS = / \((?:except|unless|sauf|außer|excepto|salvo) [^()]*\)$/;

export const hasScale = (unit: string): boolean => splitScale(unit).scale > 1;
export const isPercentage = (unit: string): boolean => PERCENTAGE.test(unit);
export const isMoney = (unit: string): boolean => MONEY.test(splitScale(unit).rest);
/** `Euro` or `USD`, with no scale and no sign. */
export const namesCurrency = (unit: string): boolean => /^[a-z. ]+$/i.test(unit) && isMoney(unit) && !hasScale(unit);

/** The header of a row or column that holds the scales of the units beside it. */
export const NAMES_SCALE =
  /^(?:scale|magnitude|dimension|(?:unit[ _])?mult(?:iplier)?|scalar[ _]factor|powercode) ?:?$/i;

/** SDMX states a scale as a power of ten. */
export function withScale(unit: string, scale: string): string {
  if (/^[369]$/.test(scale)) return `10^${scale} ${unit}`;
  return hasScale(scale) && !hasScale(unit) ? `${scale.replace(/ \(\d+\)$/, '')} ${unit}`.trim() : unit;
}

/** A row takes a unit from its label only after a bracket, a comma or `in`, or as a sign or a scale. */
export const SETS_UNIT_APART =
  /[([（【〔,%％$£€万亿億]|[Pp]er ?cent| [IiEe][nm] | в |illi|ousand|000s| (?:Mio|Mrd|Tsd|bn|mn|млн|млрд|тыс)/;

/** A text with none of these words or signs, and no scale, says nothing of a unit. Most labels have none. */
const UNIT_CLUE = compile(
  `[:：%‰％\\u3000-\\uffff]|${CURRENCY_SIGN}|00|${wholeWord(`${SURE_UNITS}|${POSSIBLE_UNITS.trim()}`)}`,
);
const mayMentionUnit = (text: string): boolean => UNIT_CLUE.test(text) || mayHaveScale(text);

type Rating = 'sure' | 'possible' | 'none';

function rateWords(text: string): Rating {
  let rating: Rating = 'none';
  for (const token of text.split(BETWEEN_WORDS)) {
    if (SURE.test(token)) rating = 'sure';
    else if (POSSIBLE.test(token)) rating = rating === 'sure' ? rating : 'possible';
    else if (token !== '' && !LINK.test(token)) return 'none';
  }
  return rating;
}

const areFewWords = (text: string): boolean => !/[:;()]|, /.test(text) && text.split(' ').length <= MAX_FREE_WORDS;

/** After a scale, any noun is what is counted: `million households`. With a capital it may be a name: `Thousand Oaks`. */
function rateScaled(text: string): Rating {
  const { scale, rest } = splitScale(text);
  if (scale === 1) return rateWords(text);
  if (rest === '' || rateWords(rest) !== 'none') return 'sure';
  // The sign of any currency: `Ksh million`, `N' billion`, `HRK thousand`.
  if (scale > 1000 && /^(?!One|Two|Six|Ten|The|A$)[A-Z][A-Za-z]{0,2}['’.]?$/.test(rest) && /illions?$/.test(text))
    return 'sure';
  if (/^[A-Z]{3}$/.test(rest) && /[a-z]{2}|['’‘]000/.test(text)) return 'sure';
  const isAfterScale = text.endsWith(rest) && /[ '’]$/.test(text.slice(0, -rest.length));
  if (!isAfterScale || /^(?:to|and|or|à|et|ou|bis|und|a|y) /.test(rest)) return 'none';
  // Nothing but a unit starts so: `million 480-pound bales`, `billions of chained (2017) dollars`.
  if (/^[a-z]+illion/i.test(text) && /[a-z]{3}|[$€£]/.test(rest) && !/[:;,]|except|unless/.test(text)) return 'sure';
  if (!areFewWords(text) || /^\d+(?: |$)|\d$/.test(rest)) return 'none';
  return /^\p{Lu}/u.test(rest) || /^1/.test(text) ? 'possible' : 'sure';
}

const rateAsUnit = memoize(MAX_KNOWN_LABELS, (text: string): Rating => {
  // `Sr. No.` heads serial numbers.
  if (!mayMentionUnit(text) || / (?:of|de)$|^U\.S\.?$|^s[lr]?\.? ?no\.?$|^r$/i.test(text)) return 'none';
  if (SURE.test(text)) return 'sure';
  if (BETWEEN_DASHES.test(text)) return rateAsUnit(text.replace(BETWEEN_DASHES, '$1'));
  // `2024 €m` is a period and a unit, but `2020 dollars` are those of that year.
  if (YEAR.exec(text)?.index === 0 ? !/dollars|ppp/i.test(text) : /^(?:year|month|week|année)s? \d/i.test(text))
    return 'none';
  const per = PER.exec(text);
  if (!per) return rateScaled(text);
  const [head, tail] = [text.slice(0, per.index).trim(), text.slice(per.index + per[0].length)];
  const [above, below] = [rateScaled(head), rateScaled(tail.replace(PER, ' '))];
  if (head === '' || (above === 'possible' && below !== 'sure'))
    return below === 'none' ? 'none' : head === '' ? below : above;
  return above !== 'none' && areFewWords(tail) ? 'sure' : 'none';
});

/** Whether a text is a unit and nothing else: `kg`, `millions of euros`, `$'000`. */
export function isUnit(text: string, isExpected = false): boolean {
  const rating = text.length > MAX_UNIT_LENGTH ? 'none' : rateAsUnit(text);
  return rating === 'sure' || (rating === 'possible' && isExpected);
}

/** In a Spanish `text`, `miles` are thousands. */
export const tellMiles = (unit: string, text: string): string =>
  /^miles\b(?! de)/i.test(unit) && /^unidad|ó|ñ| (?:del?|por|y) /i.test(text) ? 'en miles' : unit;

function findInBrackets(text: string): string | undefined {
  const matches: RegExpExecArray[] = [];
  // `matchAll` would copy the pattern for each text.
  for (let match; (match = BRACKETS.exec(text));) matches.push(match);
  // A declaration lists the main unit first: `単位：人数（人）、伸率（%）`.
  for (const match of DECLARED.test(text) ? matches : matches.reverse()) {
    const inside = match[1]!.trim().replace(LEADING_IN, '');
    // One letter right after a word is a plural or a footnote: `Name(s)`. So is a capital: `Sales (M)`.
    if (/^[a-z]$/i.test(inside) && (text[match.index - 1] !== ' ' || /[GHMST]/.test(inside))) continue;
    if ((RATE.test(inside) || SCALED_SIGNS.test(inside)) && inside.length <= MAX_UNIT_LENGTH) return inside;
    const unit = [
      inside,
      ...inside.split(/[,;] |[、，]|(?<=\w{3})\. (?=[A-Z][a-z])/).map((part) => part.replace(LEADING_IN, '')),
    ].find((part) => isUnit(part, part === inside || !/^[A-Z]+$/.test(part)));
    if (unit !== undefined) return tellMiles(unit, text);
  }
  return undefined;
}

/** `Unit: cases`, or a text that is only a unit: `In thousands`. */
export function findDeclaredUnit(typed: string): string | undefined {
  const text = typed.replace(BETWEEN_DASHES, '$1').replace(EXCEPTIONS, '');
  const declared = /[:：位]/.test(text)
    ? DECLARED.exec(text)?.[1]!
        .trim()
        .replace(/\.$| [¹²³⁰-⁹]$|(?<=[㎏-힣]) ?,.*/, '')
    : undefined;
  // The same word also introduces a part of a firm, or its code: `Business unit: Retail`, `Unit: B12`, `单位：财政局`.
  const mayBeAnyWord = !/\p{sc=Han}| = |^[A-Z-]*\d+$/u.test(declared ?? '') && !/\p{L} unit ?:/iu.test(text);
  if (
    declared &&
    (isUnit(declared, true) || SCALED_SIGNS.test(declared) || (declared.length <= MAX_UNIT_LENGTH && mayBeAnyWord))
  )
    return tellMiles(declared.replace(LEADING_IN, ''), text);
  const afterIn = text.replace(LEADING_IN, '');
  if (afterIn === text) return isUnit(text) ? text : undefined;
  return isUnit(afterIn, true) ? afterIn.replace(/\.$/, '') : undefined;
}

/** The same, and `Weight (kg)` or `Sales in millions of euros`. */
export const findStatedUnit = memoize(MAX_KNOWN_LABELS, (text: string): string | undefined => {
  if (!mayMentionUnit(text)) return undefined;
  const unit = findDeclaredUnit(text) ?? (/[([（【〔]/.test(text) ? findInBrackets(text) : undefined);
  if (unit !== undefined) return unit;
  for (let rest = text, match; (match = AFTER_IN.exec(rest)); rest = rest.slice(match.index + 2)) {
    // A dot ends the sentence, or an abbreviation: `in Mio. €`.
    const phrases = [match[1]!.trim(), match[1]!.split('. ')[0]!];
    if (isPercentage(phrases[1]!)) return phrases[1]!.length <= MAX_UNIT_LENGTH ? phrases[1] : '%';
    if (/[a-z]{4}s\. [A-Z][a-z]/.test(phrases[0]!)) phrases.shift();
    const phrase = phrases.find((each) => isUnit(each, /s$|^[a-z]{1,2}[23]?$/.test(each) || hasScale(each)));
    if (phrase !== undefined) return phrase;
  }
  // `Выручка, тыс. руб.`, or `£ million, seasonally adjusted`; but not `Smith, Sr.`
  const parts = /[,;–-] /.test(text) ? text.split(/[,;] | [-–] /) : [];
  return parts.length > 1
    ? [parts.at(-1)!, parts[0]!, ...parts.filter((part) => hasScale(part) || isPercentage(part))].find(
        (part) => isUnit(part) && !/^(?:[\d ,.]+|\p{Lu}\p{Ll}{1,2}\.?)$/u.test(part),
      )
    : undefined;
});

/** The unit of a text that is there for nothing else: `£ million`, `(percent change from previous year)`. */
export const findLoneUnit = (text: string): string | undefined =>
  /^[([（].*[)\]）]$/.test(text)
    ? (findDeclaredUnit(text.slice(1, -1)) ?? findStatedUnit(text))
    : findDeclaredUnit(text);

/** The longest run of words that is a unit with a scale: `Exports £ million seasonally adjusted`. Not `over 1 million`. */
function findScaledPhrase(text: string): string | undefined {
  if (!mayHaveScale(text)) return undefined;
  const words: string[] = text.match(/[^ ()[\]]+/g) ?? [];
  for (let length = MAX_FREE_WORDS; length > 0; length--)
    for (let start = 0; start + length <= words.length; start++) {
      const phrase = words
        .slice(start, start + length)
        .join(' ')
        .replace(/[,;:]$/, '');
      const { scale, rest } = splitScale(phrase);
      const isAmount = /^\D?[\d.,]+$/.test(words[start - 1] ?? '') && !/^(?:19|20)\d\d/.test(words[start - 1]!);
      const isPlain =
        rest === '' ? (start === 0 || phrase === 'en miles') && /\p{L}s$/u.test(phrase) : rateWords(rest) === 'sure';
      if (
        scale > 1 &&
        isPlain &&
        !isAmount &&
        !/^(?:of |de )?\p{Sc}?\d/u.test(phrase) &&
        !PER.test(words[start - 1] ?? '')
      )
        return phrase;
    }
  return undefined;
}

/** A title speaks of the whole table only where it states a unit or starts with one: `Table 2. Percentage of …`. */
export const findTitleUnit = (text: string): string | undefined =>
  findStatedUnit(text) ??
  findScaledPhrase(text) ??
  STARTS_WITH_UNIT.exec(text)?.[1] ??
  /(?:(?<!and |or |, )\bas(?: an?)?|errors for(?: the)?|:) (percent(?:age)?) (?=of |distrib|change)/i.exec(text)?.[1];

/** Whether `findNamedUnit` could find a unit in some sentence of a note. */
export const mayNameUnit = (note: string): boolean => / (?:is|are|est|sont) (?:\S+ )?[ie]n /i.test(note);

/** `Revenue is in euros, before tax.` */
export function findNamedUnit(note: string): { name: string; unit: string } | undefined {
  const [, name, rest] = NAMED_UNIT.exec(note) ?? [];
  const unit = rest === undefined ? undefined : findStatedUnit(rest);
  return unit === undefined ? undefined : { name: name!.toLowerCase(), unit };
}

/** The longest unit that ends a header: `weight_kg`, `Sales £ million`, `Price per kg`. */
function findLastUnit(text: string): string | undefined {
  // Most headers end in no unit, and need not be cut at each word.
  const lastWord = /[^\s_/]*$/.exec(text)![0];
  if (!isUnit(lastWord, true) && !/[/$£€]|000|illion|thousand/i.test(text)) return undefined;
  for (const { index } of text.matchAll(BEFORE_LAST_UNIT)) {
    const end = text.slice(index + 1);
    // After a number, a unit is that of a class: `Over 5 kg`. After a year, money is still the column's: `2024 £m`.
    const before = text.slice(0, index);
    const hasNumber = /\d/.test(hasScale(end) || isMoney(end) || end === '%' ? before.replace(YEAR, '') : before);
    const isBound = /^\d/.test(end) && (!/^(?:1[ ,.]?000 |10億|000['’]?s)/.test(end) || BEFORE_BOUND.test(before));
    const isLimit = BEFORE_LIMIT.test(before) && hasScale(end);
    if (!hasNumber && !isBound && !isLimit && !/^(?:[\d ,.]+$|of |de )/i.test(end) && isUnit(end)) {
      const perUnit = PER_UNIT.exec(text);
      return perUnit?.[1] === end ? perUnit[0] : end;
    }
  }
  return undefined;
}

/** A header or a label may also just mention its unit: `Growth %`, `Percent employed`, `weight_kg`. */
export const findLabelUnit = memoize(MAX_KNOWN_LABELS, (text: string): string | undefined => {
  if (!mayMentionUnit(text)) return undefined;
  return (
    findStatedUnit(text) ??
    (text.length <= 2 * MAX_UNIT_LENGTH ? findLastUnit(text) : undefined) ??
    (/[^\w ]/.test(text) ? SYMBOL.exec(text)?.[0] : undefined) ??
    (AMONG_OTHERS.test(text) ? undefined : PERCENT_WORD.exec(text)?.[0]) ??
    (text.includes('00') ? PER_THOUSAND.exec(text)?.[0] : undefined)
  );
});
