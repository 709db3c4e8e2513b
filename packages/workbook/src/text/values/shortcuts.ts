// The commonest texts are classified from their bytes, since a string for each would triple a large file's time.
// Each function returns false where it cannot tell, and otherwise agrees with `ValueParser`.
import { word } from '../../words';
import { COLON, DOLLAR, isDigit, isLetter, LETTER_T, MINUS, SPACE, ZERO } from '../ascii';
import { encodeLatin1, encodeUtf8 } from '../bytes';
import { CURRENCY_CODES } from './currencies';
import { dayValue, WEEKDAYS } from './dates';
import { KEYWORDS } from './keywords';
import { Form, type Classification, setClassification } from './parsed-text';
import { LOCAL_TIME } from './traits';

const DAY_LENGTH = '2025-03-31'.length;
const MOMENT_LENGTH = '2025-03-31 09:30:00'.length;

/** The number that two digits spell. Other bytes give a number too large for any part of a date. */
function twoDigits(bytes: Uint8Array, at: number): number {
  const tens = bytes[at]!;
  const ones = bytes[at + 1]!;
  return isDigit(tens) && isDigit(ones) ? (tens - ZERO) * 10 + ones - ZERO : 10_000;
}

/** `2025-03-31`, alone or with `09:30:00`. */
export function classifyDate(bytes: Uint8Array, start: number, end: number, result: Classification): boolean {
  const length = end - start;
  if ((length !== DAY_LENGTH && length !== MOMENT_LENGTH) || bytes[start + 4] !== MINUS || bytes[start + 7] !== MINUS)
    return false;
  const year = twoDigits(bytes, start) * 100 + twoDigits(bytes, start + 2);
  const day = dayValue(year, twoDigits(bytes, start + 5), twoDigits(bytes, start + 8));
  if (Number.isNaN(day)) return false;
  if (length === DAY_LENGTH) return setClassification(result, Form.Date, 1, day);

  const at = start + DAY_LENGTH;
  if ((bytes[at] !== SPACE && bytes[at] !== LETTER_T) || bytes[at + 3] !== COLON || bytes[at + 6] !== COLON)
    return false;
  const hours = twoDigits(bytes, at + 1);
  const minutes = twoDigits(bytes, at + 4);
  const seconds = twoDigits(bytes, at + 7);
  const time = ((hours * 60 + minutes) * 60 + seconds) * 1000;
  return hours < 24 && minutes < 60 && seconds < 60 && setClassification(result, Form.Date, 1 | LOCAL_TIME, day + time);
}

const endBytesKey = (first: number, last: number): number => (first & 31) * 32 + (last & 31);

/** For each first and last byte, the lengths that keywords have, as bits. */
const KEYWORD_LENGTHS = new Uint32Array(32 * 32);
for (const keyword of KEYWORDS.map(encodeUtf8))
  KEYWORD_LENGTHS[endBytesKey(keyword[0]!, keyword.at(-1)!)]! |= 1 << keyword.length;

/** In UTF-8, these bytes start the letters of Latin, Greek, Cyrillic, Hebrew and Arabic, and East Asian characters. */
export const startsLetter = (byte: number): boolean =>
  byte < 0x80 ? isLetter(byte) : (byte >= 0xc3 && byte <= 0xdf) || (byte >= 0xe4 && byte <= 0xed);

const [TRUE, FALS] = [word('true'), word('fals')];
/** The bits that make four letters lower case, and those of them that are set in `TRUE`, `True` and `true`. */
const LOWER_CASE = word('    ');
const [CAPITALS, ONE_CAPITAL] = [0, word('\0   ')];
const [CAPITAL_E, SMALL_E] = [0x45, 0x65];

/** `true` and `false`, in lower case, in upper case, or capitalised. */
export function classifyBoolean(bytes: Uint8Array, start: number, end: number, result: Classification): boolean {
  const length = end - start;
  if (length !== 4 && length !== 5) return false;
  const four = bytes[start]! | (bytes[start + 1]! << 8) | (bytes[start + 2]! << 16) | (bytes[start + 3]! << 24);
  const cases = four & LOWER_CASE;
  if ((four | LOWER_CASE) !== (length === 4 ? TRUE : FALS)) return false;
  if (cases !== LOWER_CASE && cases !== CAPITALS && cases !== ONE_CAPITAL) return false;
  return (
    bytes[end - 1] === (cases === CAPITALS ? CAPITAL_E : SMALL_E) &&
    setClassification(result, Form.Boolean, 1, 5 - length)
  );
}

/** Two or three letters as one number, without regard to case. */
const lettersKey = (bytes: Uint8Array, start: number, length: number): number =>
  ((bytes[start]! & 31) << 10) | ((bytes[start + 1]! & 31) << 5) | (length === 3 ? bytes[start + 2]! & 31 : 0);

const [CURRENCY, WEEKDAY] = [1, 2];
/** By `lettersKey`: whether these letters are a currency or start a weekday. */
const NAME_KINDS = new Uint8Array(2 ** 15);
for (const code of CURRENCY_CODES) NAME_KINDS[lettersKey(encodeLatin1(code), 0, code.length)] = CURRENCY;
for (const day of WEEKDAYS) NAME_KINDS[lettersKey(encodeLatin1(day), 0, 3)]! |= WEEKDAY;

/** Whether the text has a run of exactly four digits. */
function hasYear(bytes: Uint8Array, start: number, end: number): boolean {
  let digits = 0;
  for (let at = start; at < end; at++) {
    if (isDigit(bytes[at]!)) digits++;
    else if (digits === 4) return true;
    else digits = 0;
  }
  return digits === 4;
}

/** The longest name that a value starts with. */
const MAX_NAME_LENGTH = 'September'.length;

/** For text that starts with a letter. Beside keywords, only `USD 5`, `USD5`, `R$5`, `May 1, 2025` and `May-01-2025` are values. */
export function classifyWord(bytes: Uint8Array, start: number, end: number, result: Classification): boolean {
  const last = bytes[end - 1]!;
  if (end - start < 32 && KEYWORD_LENGTHS[endBytesKey(bytes[start]!, last)]! & (1 << (end - start))) return false;
  // A space at the end may hide a keyword. Beyond ASCII, a space's last byte but one is C2 or less.
  if (last <= SPACE || (last > 0x7f && end - start < 32 && bytes[end - 2]! <= 0xc2)) return false;
  let at = start;
  while (at < end && at - start <= MAX_NAME_LENGTH && isLetter(bytes[at]!)) at++;
  const nameLength = at - start;
  if (at === end || nameLength > MAX_NAME_LENGTH) return setClassification(result, Form.Word, 0, 0);
  const kinds = nameLength < 2 ? 0 : NAME_KINDS[lettersKey(bytes, start, Math.min(nameLength, 3))]!;
  if (nameLength <= 3 && kinds & CURRENCY) return false;
  // A longer name can only be a month, which a year follows, or a weekday.
  if (nameLength > 3 && !(kinds & WEEKDAY) && !hasYear(bytes, at, end))
    return setClassification(result, Form.Word, 0, 0);
  let hasDigit = false;
  let separators = 0;
  for (; at < end; at++) {
    const byte = bytes[at]!;
    if (isDigit(byte)) hasDigit = true;
    else if (byte === MINUS) separators++;
    else if (byte <= SPACE || byte === DOLLAR || byte > 0x7f) separators += 2;
  }
  return !(hasDigit && separators >= 2) && setClassification(result, Form.Word, 0, 0);
}
