// The words and figures by which a unit states its scale: `£ thousand`, `Mio. €`, `'000 t`, `万元`.
import { memoize } from '../../memoize';
import { anyWord, compile, CURRENCY_SIGN, LETTER, wholeWord } from './patterns';

const CURRENCY_CODES =
  'USD|EUR|GBP|JPY|CNY|RMB|CHF|CAD|AUD|NZD|SEK|NOK|DKK|ISK|PLN|CZK|HUF|BGN|UAH|RUB|INR|PKR|BRL|MXN|ARS|CLP|ZAR|NGN|EGP|' +
  'SAR|AED|QAR|KWD|KRW|SGD|HKD|TWD|IDR|MYR|THB|VND|LCU';
export const CURRENCY = anyWord(`
  (?:us|au?|ca?|s|nz|hk|r)?${CURRENCY_SIGN}|${CURRENCY_CODES}|dollars?|dol|d[óo]lares|euros?|yen|yuan|rs|rupees|pesos|reais|francs
  shillings|naira|baht|ringgit|dinars|dirhams|kron[eo]r|franken|kr|sr|rm|rp|zł|ri[y]?als?|ريال|руб(?:лей)?|долл(?:аров)?|евро|(?:人民币|新?[臺台]幣)?[美日欧港]?元(?:人民币)?|kč|円|ドル|원|달러
  euroa|ευρώ|грн|лв|lei|tl|đồng`);

const arabic = (words: string): string => `(?:بال|ال)?(?:${words})`;

const SCALE_WORDS: [factor: number, words: string][] = [
  [1e15, 'quadrillions?'],
  [1e12, 'trillions?|trn|billionen|billones|trilhões|triliun|трлн'],
  [
    1e9,
    `billions?|bil|bill|bln|bn|milliard(?:s|en?|er)?|mrd|mia(?=\\.)|mds?|mld|miliardi|miljard(?:en|er)?|mil[iy]ar|bilh(?:ão|ões)|млрд|миллиард(?:ов|ах)?
    milliárd|miliarde|δισ(?:εκατομμύρια)?|tỷ|${arabic('مليار')}`,
  ],
  [1e7, 'crores?|(?<=(?:₹|rs|inr)\\.? ?)cr'],
  [
    1e6,
    `million(?:s|e[nr])?|mill|mio|milj(?=\\.)|mln|mn|mill[óo]n(?:es)?|milh(?:ão|ões)|milioni|miljoen(?:en)?|miljoner|milyon|juta|млн|миллион(?:ов|ах)?
    millió|milioane|εκατ(?:ομμύρια)?|triệu|${arabic('مليون|ملايين')}`,
  ],
  [1e5, 'lakhs?'],
  [
    1e3,
    `thousands?|thous|thou|thsd|ths|milliers?|tausend|tsd|mil|milhares|millares|en miles|miles(?= de)|migliaia|duizend|tusental|tys|tis(?=\\.)|ribu|тыс
    тысяч(?:ах|[аи])?|тис(?=\\.)|хил(?=\\.)|tuhatta|tusen|tusinde?|tisíc|ezer|mii|χιλ(?:ιάδες)?|nghìn|bin(?= (?:tl|ton|adet|kişi|dolar|[$€₺]))
    ${arabic('[أا]لف|[آا]لاف')}`,
  ],
  [100, 'hundreds?'],
  [10, 'ten(?=[ -](?:thousand|million))'],
];
const SCALE_WORD = compile(`(?:${SCALE_WORDS.map(([, words]) => `(${anyWord(words)})`).join('|')})(?!${LETTER})`, 'y');

/** A letter is a scale only beside a currency: `£m`, `k€`, `TEUR`. */
const LETTER_FACTORS: Record<string, number> = {
  k: 1e3,
  t: 1e3,
  m: 1e6,
  mm: 1e6,
  mn: 1e6,
  mi: 1e6,
  b: 1e9,
  bn: 1e9,
  bi: 1e9,
  md: 1e9,
  mds: 1e9,
  tn: 1e12,
  tri: 1e12,
};
const SCALE_LETTERS = 'mds?|m[mni]?|b[ni]?|tn|tri|k';
const SHORT_CURRENCY = `(?:${CURRENCY_SIGN}|(?<![a-z]{4})(?:eur|usd|gbp|chf|sek|nok|dkk|pln|czk|cad|aud|jpy|kr))`;

/** Chinese, Japanese and Korean signs, by their power of ten. They multiply: `百万` is a million. */
const SIGNS = ['', '十십', '百백', '千천仟', '万萬만', '', '', '', '亿億억', '', '', '', '兆조'];
/** `千克` is a kilogram, and `百分比` a percentage. The Korean signs are also syllables of names. */
const SCALE_SIGNS =
  '[十百千]?[万萬亿億]+(?![克米瓦卡焦分])|[千仟](?![克米瓦卡焦分])|兆(?![瓦焦])|(?<![가-힣])(?:[십백천]?[만억조]|천)(?=$|[^가-힣]|[원명톤개대건불호주배]|달러)';

/** `1,000` and `'000`, but not a part of `21,000`. */
const FIGURES =
  "(?<![\\d,.]|\\d )(?:[x×] ?)?(?:10{0,2}|['’‘]?000)(?:[ ,.'’]?000)*(?:['’]?s|['’])?(?![,.]?\\d| \\d(?!\\d*-[a-z]))";

const SCALE = compile(
  `(?:${wholeWord(`(${SCALE_WORDS.map(([, words]) => words).join('|')})`)}|` +
    `((?=[mbtk])(?:(?<=${SHORT_CURRENCY}[ '’]?)(?:${SCALE_LETTERS})(?!${LETTER}|\\d)|(?<!${LETTER})(?:${SCALE_LETTERS}|t)(?= ?(?:us|r)?${SHORT_CURRENCY}(?!${LETTER}))))|` +
    `(${SCALE_SIGNS})|10(?:\\^([369])|([³⁶⁹]))|${FIGURES})\\.?`,
  'g',
);

function findFactor(found: RegExpExecArray): number {
  const [match, word, letters, signs, power, raisedPower] = found;
  // With a dot, after a bare `$`, or before an English unit, `mil` is no Spanish or Portuguese thousand.
  if (
    /^mil$/i.test(word ?? '') &&
    /(?<![rs])\$ ?mil|rm ?mil|mil(?:\.| (?:doz|lbs?|bu|dol|gal|cwt|acres|head|metric|pounds)\b)/i.test(found.input)
  )
    return 1e6;
  SCALE_WORD.lastIndex = found.index;
  if (word) return SCALE_WORDS[SCALE_WORD.exec(found.input)!.slice(1).findIndex(Boolean)]![0];
  if (letters) return LETTER_FACTORS[letters.toLowerCase()]!;
  if (signs) return 10 ** [...signs].reduce((sum, sign) => sum + SIGNS.findIndex((same) => same.includes(sign)), 0);
  return 10 ** Number((power ?? raisedPower)?.normalize('NFKC') ?? match.replace(/[^0]/g, '').length);
}

/** What follows is the denominator, whose scale is not the value's: `dollars per million Btu`. */
export const PER = compile(`${wholeWord('per(?! ?cent)|par|pro|por|pour|je|на|за')} ?|/(?!000)`);
const OF = compile(
  `^(?:${wholeWord('of|de|di|in|en|[ivw](?= )')} ?|d['’])+|^[ ,]+|(?:[ ,/'’]| [-–—])+$|[ ,]+(?:in|en)$|\\((?:[ie]n)?\\s*\\)`,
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
  if (!mayHaveScale(unit)) return { scale: 1, rest: unit };
  const head = unit.slice(0, PER.exec(unit)?.index);
  /** Neighbours multiply, as in `thousand million`. A scale that is said again, in another language, counts once. */
  let scale = 1;
  let end = 0;
  for (const found of head.matchAll(SCALE)) {
    const factor = findFactor(found);
    if (scale > 1 && (factor === scale || /\S/.test(head.slice(end, found.index).replace(/ (?:of|de) /, '')))) {
      if (scale >= 1000) break;
      scale = 1;
    }
    scale *= factor;
    end = found.index + found[0].length;
  }
  // `100 kg` is a unit of its own.
  if (scale < 1000) return { scale: 1, rest: unit };
  const rest = head.replace(SCALE, ' ').replace(/(?<=[币幣]) /, '') + unit.slice(head.length);
  return { scale, rest: rest.replace(/ +/g, ' ').trim().replace(OF, '').trim() };
});

const SCALE_NAMES: Record<number, string> = { 1e3: 'thousand', 1e6: 'million', 1e9: 'billion' };

/** The unit of a stored number that is shown in `unit` once it is divided by `divisor`. It may be empty. */
export function divideScale(unit: string, divisor: number): string {
  const { scale, rest } = splitScale(unit);
  if (scale === 1) return unit;
  return scale > divisor ? `${SCALE_NAMES[scale / divisor] ?? scale / divisor} ${rest}`.trim() : rest;
}
