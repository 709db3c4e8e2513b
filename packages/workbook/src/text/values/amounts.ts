import { CURRENCY_CODES, currencyName, WORD_LIKE_CURRENCIES } from './currencies';
import { CREDIT, MAY_BE_CODE, QUANTITY, unitTrait } from './traits';

export const SPACES = ' \u00a0\u202f\u2009';
export const APOSTROPHES = "'’";

/** What stands before a number, its digits, its exponent, and what stands after it. */
const PARTS = new RegExp(
  String.raw`^(\D*?)((?:(?<![A-Za-z])[.,])?\d(?:[\d.,_${APOSTROPHES}${SPACES}]*\d)?)(?:[eE]([-+]?\d{1,3}))?(\D*)$`,
);
const SYMBOL = String.raw`[A-Z]{0,2}\$|[¢-¥฿₠-₿￥﷼֏]`;
const ARABIC_AND_HEBREW = String.raw`ر\.س\.?|د\.إ\.?|ج\.م\.?|ש["״]ח`;
/** In each pattern, the groups are a sign or bracket, a debit or credit mark, a unit, and letters that may be a code. */
const TOKEN_BEFORE = new RegExp(
  String.raw`\s*(?:([-+−–(])|(DR|CR|Dr|Cr)\.?(?=\s)|(%|${SYMBOL}|${ARABIC_AND_HEBREW}|Rs\b\.?|(?:kr\.?|Fr\.|S\/\.?|R)(?=\s))|([A-Za-z]{2,3})(?![A-Za-z]))\s*`,
  'y',
);
const TOKEN_AFTER = new RegExp(
  String.raw`\s*(?:([-+−)]|[.,][-–]{1,2})|(\((?:DR|CR|Dr|Cr)\)|(?:DR|DB|CR|Dr|Cr|dr|cr)\b)\.?|(%|${SYMBOL}|${ARABIC_AND_HEBREW}|[円元원]|zł|Kč|руб\.?|грн\.?|лв\.?|(?<=\s)(?:kr\.?|Ft|lei|TL))|([A-Z]{3}))`,
  'y',
);
const MAX_REMEMBERED_AFFIXES = 1000;

/** What the text around a number says of it. */
interface Affixes {
  isNegative: boolean;
  /** A currency, or `%`. */
  unit: string | undefined;
  /** The currency is one whose users write a decimal point. */
  impliesDecimalPoint: boolean;
  /** The sign that follows the digits. */
  trailingSign: string | undefined;
  traits: number;
}

export interface Amount extends Omit<Affixes, 'trailingSign'> {
  /** With their decimal and thousands marks. */
  digits: string;
  exponent: string | undefined;
}

interface Tokens {
  signs: string[];
  /** `DR`, `DB` and `CR`, in capitals. */
  sides: string[];
  units: string[];
}

function tokenize(affix: string, pattern: RegExp): Tokens | undefined {
  const tokens: Tokens = { signs: [], sides: [], units: [] };
  for (pattern.lastIndex = 0; pattern.lastIndex < affix.length;) {
    const [match, sign, side, unit, code] = pattern.exec(affix) ?? [];
    if (match === undefined || (code !== undefined && !CURRENCY_CODES.has(code))) return undefined;
    if (side) tokens.sides.push(side.replace(/[()]/g, '').toUpperCase());
    else if (!sign) tokens.units.push((unit ?? code)!);
    // The dash of `12,–` stands for no cents.
    else if (sign.length === 1) tokens.signs.push(sign);
  }
  return tokens;
}

function readAffixes(prefix: string, suffix: string): Affixes | undefined {
  const before = tokenize(prefix, TOKEN_BEFORE);
  const after = tokenize(suffix, TOKEN_AFTER);
  if (!before || !after || before.signs.includes('(') !== after.signs.includes(')')) return undefined;
  const trailingSigns = after.signs.filter((sign) => sign !== ')');
  const [sign, ...otherSigns] = [...before.signs, ...trailingSigns, ...before.sides, ...after.sides];
  const [unit, ...otherUnits] = [...before.units, ...after.units];
  // `$5.00 USD` names one currency twice.
  const isNamedTwice = otherUnits.length === 1 && /^[$£¥€]$/.test(unit!) && CURRENCY_CODES.has(otherUnits[0]!);
  if (otherSigns.length > 0 || after.signs.length > 1 || (otherUnits.length > 0 && !isNamedTwice)) return undefined;
  // `USD-5` and `CAD-101` are ids more often than amounts.
  const touchesLetters = /[A-Za-z]-?$/.test(prefix) || /^[A-Z]{3}/.test(suffix);
  const mayBeCode =
    touchesLetters || WORD_LIKE_CURRENCIES.has(unit ?? '') || before.sides.length > 0 || sign === 'CR' || sign === 'DB';
  const unitTraits = unit === undefined ? 0 : unitTrait(currencyName(otherUnits[0] ?? unit));
  const isQuantity = mayBeCode ? before.signs.length > 0 && !/[A-Za-z]-$/.test(prefix) : prefix + suffix !== '';
  return {
    isNegative: sign !== undefined && sign !== '+' && sign !== 'CR',
    unit,
    impliesDecimalPoint: /^[$£¥]$/.test(before.units[0] ?? ''),
    trailingSign: trailingSigns[0],
    traits: unitTraits | (sign === 'CR' ? CREDIT : 0) | (mayBeCode ? MAY_BE_CODE : 0) | (isQuantity ? QUANTITY : 0),
  };
}

/** A column repeats a few affixes many times. */
const rememberedAffixes = new Map<string, Affixes | undefined>();

function recallAffixes(prefix: string, suffix: string): Affixes | undefined {
  const key = `${prefix}0${suffix}`;
  const known = rememberedAffixes.get(key);
  if (known || rememberedAffixes.has(key)) return known;
  if (rememberedAffixes.size === MAX_REMEMBERED_AFFIXES) rememberedAffixes.clear();
  const affixes = readAffixes(prefix, suffix);
  rememberedAffixes.set(key, affixes);
  return affixes;
}

/** Separates a number's digits from its sign and unit, as banks write them: `+ £1,100.00`, `(5 EUR)`, `40.00 DR`. */
export function splitAmount(text: string): Amount | undefined {
  const parts = PARTS.exec(text);
  const affixes = parts && recallAffixes(parts[1]!, parts[4]!);
  if (!affixes) return undefined;
  const digits = parts[2]!;
  const { isNegative, unit, impliesDecimalPoint, trailingSign, traits } = affixes;
  // `65-` and `1,000+` are open ranges.
  if (trailingSign && !(trailingSign === '+' ? /[.,]\d\d$/ : /\D/).test(digits)) return undefined;
  return { digits, exponent: parts[3], isNegative, unit, impliesDecimalPoint, traits };
}
