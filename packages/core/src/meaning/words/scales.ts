// The words and figures by which a unit states its scale: `£ thousand`, `Mio. €`, `'000 t`, `万元`.
import { memoize } from '../../memoize';
import { anyWord, compile, CURRENCY_SIGN, LETTER, wholeWord } from './patterns';

const CURRENCY_CODES =
  'USD|EUR|GBP|JPY|CNY|RMB|CHF|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|HUF|INR|BRL|MXN|ARS|CLP|ZAR|SAR|AED|KRW|RUB|SGD|HKD|LCU';
export const CURRENCY = anyWord(`
  (?:us|au?|ca?|s|nz|hk|r)?${CURRENCY_SIGN}|${CURRENCY_CODES}|dollars?|d[óo]lares|euros?|yen|yuan|rs|rupees|pesos|reais|francs
  franken|kr|sr|rm|rp|zł|ri[y]?als?|ريال|руб(?:лей)?|долл(?:аров)?|евро|美?元|円|ドル`);

/** Before a letter, these are no scale: `千克` is a kilogram, and `百分比` a percentage. */
const han = (sign: string): string => `${sign}(?![克米瓦卡焦分])`;
const SHORT_CURRENCY = `(?:${CURRENCY_SIGN}|(?<![a-z]{3})(?:eur|usd|gbp|chf|sek|nok|dkk|pln|czk|cad|aud|jpy|kr))`;
/** A letter is a scale only beside a currency: `£m`, `k€`, `TEUR`. */
const besideCurrency = (after: string, before = after): string =>
  `(?=(?:${after})(?!${LETTER}|\\d))(?<=${SHORT_CURRENCY} ?)(?:${after})(?!${LETTER})|(?<!${LETTER})(?:${before})(?= ?${SHORT_CURRENCY}(?!${LETTER}))`;
const arabic = (words: string): string => `(?:بال|ال)?(?:${words})`;

/** `1,000` and `'000`, but not a part of `21,000`. */
const FIGURES = "(?<![\\d,.]|\\d )(?:[x×] ?)?(?:10{0,2}|['’‘]?000)(?:[ ,.'’]?000)*(?:['’]?s)?(?![,. ]?\\d)";

const SCALES: [factor: number, source: string][] = [
  [1e12, `${wholeWord('trillions?|trn|billionen|billones|trilhões|трлн')}|${besideCurrency('tn')}|兆(?![瓦焦])`],
  [
    1e9,
    `${wholeWord(`
      billions?|bil|bill|bln|bn|milliard(?:s|en?)?|mrd|mds?|mld|miliardi|miljard|bilh(?:ão|ões)|млрд|миллиард(?:ов|ах)?|${arabic('مليار')}`)}|` +
      besideCurrency('bn?|mds?'),
  ],
  [1e8, '[亿億]'],
  [1e7, wholeWord('crores?')],
  [
    1e6,
    `${wholeWord(`
      million(?:s|en)?|mill|mio|mln|mn|mill[óo]n(?:es)?|milh(?:ão|ões)|milioni|miljoen|млн|миллион(?:ов|ах)?|${arabic('مليون|ملايين')}`)}|` +
      `${wholeWord('mil')}(?=\\.)|(?<=(?<!r)\\$ ?)mil(?!${LETTER})|${besideCurrency('mm|mn?')}|10(?:\\^6|⁶)`,
  ],
  [1e5, wholeWord('lakhs?')],
  [1e4, han('[万萬]')],
  [
    1e3,
    `${wholeWord(`
      thousands?|thous|thsd|ths|milliers?|tausend|tsd|mil|milhares|millares|en miles|miles(?= de)|migliaia|duizend|тыс|тысяч(?:ах|и)?
      ${arabic('[أا]لف|[آا]لاف')}`)}|${besideCurrency('k', '[kt]')}|${han('千')}|10(?:\\^3|³)`,
  ],
  [100, `${wholeWord('hundreds')}|百(?=[万萬亿億])`],
  [10, '十(?=[万萬亿億])'],
];

const SCALE = compile(`(?:${SCALES.map(([, source]) => `(${source})`).join('|')}|(${FIGURES}))\\.?`, 'g');
/** What follows is the denominator, whose scale is not the value's: `dollars per million Btu`. */
export const PER = compile(`${wholeWord('per(?! ?cent)|par|pro|por|pour|je|на|за')} ?|/`);
const OF = compile(
  `^(?:${wholeWord('of|de|di|in|en')} |d['’])|^[ ,]+|[ ,]+$|[ ,]+(?:in|en)$|\\((?:[ie]n)?\\s*\\)`,
  'g',
);

export interface Scaled {
  scale: number;
  /** The text without its scale. */
  rest: string;
}

export const mayHaveScale = (text: string): boolean => text.search(SCALE) >= 0;

const MAX_KNOWN_UNITS = 5000;

export const splitScale = memoize(MAX_KNOWN_UNITS, (unit): Scaled => {
  const end = PER.exec(unit)?.index ?? unit.length;
  let scale = 1;
  const head = unit.slice(0, end).replace(SCALE, (match, ...groups: unknown[]) => {
    const [factor] = SCALES[groups.findIndex((group) => group !== undefined)] ?? [];
    scale *= factor ?? 10 ** match.replace(/[^0]/g, '').length;
    return ' ';
  });
  // `100 kg` is a unit of its own.
  if (scale < 1000) return { scale: 1, rest: unit };
  return { scale, rest: `${head}${unit.slice(end)}`.replace(/ +/g, ' ').trim().replace(OF, '').trim() };
});

const SCALE_NAMES: Record<number, string> = { 1e3: 'thousand', 1e6: 'million', 1e9: 'billion' };

/** The unit of a stored number that is shown in `unit` once it is divided by `divisor`. It may be empty. */
export function divideScale(unit: string, divisor: number): string {
  const { scale, rest } = splitScale(unit);
  if (scale === 1) return unit;
  return scale > divisor ? `${SCALE_NAMES[scale / divisor] ?? scale / divisor} ${rest}`.trim() : rest;
}
