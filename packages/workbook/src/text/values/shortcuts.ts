// The commonest texts are told from their bytes, since a string for each would triple a large file's time.
// Each function returns false where it cannot tell, and otherwise agrees with `ValueParser`.
import { word } from '../../words';
import { COLON, DOLLAR, isDigit, isLetter, LETTER_T, MINUS, SPACE, ZERO } from '../ascii';
import { dayValue } from './dates';
import { KEYWORDS } from './keywords';
import { Form, type Glance, setGlance } from './reading';

const DAY_LENGTH = '2025-03-31'.length;
const MOMENT_LENGTH = '2025-03-31 09:30:00'.length;

/** Too large for any part of a date unless both are digits. */
function twoDigits(bytes: Uint8Array, at: number): number {
  const tens = bytes[at]!;
  const ones = bytes[at + 1]!;
  return isDigit(tens) && isDigit(ones) ? (tens - ZERO) * 10 + ones - ZERO : 10_000;
}

/** `2025-03-31`, alone or with `09:30:00`. */
export function glanceAtDate(bytes: Uint8Array, start: number, end: number, glance: Glance): boolean {
  const length = end - start;
  if ((length !== DAY_LENGTH && length !== MOMENT_LENGTH) || bytes[start + 4] !== MINUS || bytes[start + 7] !== MINUS)
    return false;
  const year = twoDigits(bytes, start) * 100 + twoDigits(bytes, start + 2);
  const day = dayValue(year, twoDigits(bytes, start + 5), twoDigits(bytes, start + 8));
  if (Number.isNaN(day)) return false;
  if (length === DAY_LENGTH) return setGlance(glance, Form.Date, 1, day);

  const at = start + DAY_LENGTH;
  if ((bytes[at] !== SPACE && bytes[at] !== LETTER_T) || bytes[at + 3] !== COLON || bytes[at + 6] !== COLON)
    return false;
  const hours = twoDigits(bytes, at + 1);
  const minutes = twoDigits(bytes, at + 4);
  const seconds = twoDigits(bytes, at + 7);
  const time = ((hours * 60 + minutes) * 60 + seconds) * 1000;
  return hours < 24 && minutes < 60 && seconds < 60 && setGlance(glance, Form.Date, 1, day + time);
}

const outlineOf = (first: number, last: number): number => (first & 31) * 32 + (last & 31);

/** For each first and last byte, the lengths that keywords have, as bits. */
const KEYWORD_LENGTHS = new Uint32Array(32 * 32);
for (const keyword of KEYWORDS.map((word) => Buffer.from(word)))
  KEYWORD_LENGTHS[outlineOf(keyword[0]!, keyword.at(-1)!)]! |= 1 << keyword.length;

/** In UTF-8, these bytes start the letters of Latin, Greek, Cyrillic, Hebrew and Arabic, and East Asian characters. */
export const startsLetter = (byte: number): boolean =>
  byte < 0x80 ? isLetter(byte) : (byte >= 0xc3 && byte <= 0xdf) || (byte >= 0xe4 && byte <= 0xed);

const [TRUE, FALS] = [word('true'), word('fals')];
/** The bits that make four letters small, and those of them that are set in `TRUE`, `True` and `true`. */
const SMALL = word('    ');
const [CAPITALS, ONE_CAPITAL] = [0, word('\0   ')];
const [CAPITAL_E, SMALL_E] = [0x45, 0x65];

/** `true` and `false`, in small letters, in capitals, or with one. */
export function glanceAtBoolean(bytes: Uint8Array, start: number, end: number, glance: Glance): boolean {
  const length = end - start;
  if (length !== 4 && length !== 5) return false;
  const four = bytes[start]! | (bytes[start + 1]! << 8) | (bytes[start + 2]! << 16) | (bytes[start + 3]! << 24);
  const cases = four & SMALL;
  if ((four | SMALL) !== (length === 4 ? TRUE : FALS)) return false;
  if (cases !== SMALL && cases !== CAPITALS && cases !== ONE_CAPITAL) return false;
  return (
    bytes[end - 1] === (cases === CAPITALS ? CAPITAL_E : SMALL_E) && setGlance(glance, Form.Boolean, 1, 5 - length)
  );
}

/** The longest name that a value starts with. */
const MOST_NAME_LENGTH = 'September'.length;

/** For text that starts with a letter. Beside keywords, only `USD 5`, `R$5`, `May 1, 2025` and `May-01-2025` are values. */
export function glanceAtWord(bytes: Uint8Array, start: number, end: number, glance: Glance): boolean {
  const last = bytes[end - 1]!;
  if (end - start < 32 && KEYWORD_LENGTHS[outlineOf(bytes[start]!, last)]! & (1 << (end - start))) return false;
  // A space at the end may hide a keyword. Beyond ASCII, a space's last byte but one is C2 or less.
  if (last <= SPACE || (last > 0x7f && end - start < 32 && bytes[end - 2]! <= 0xc2)) return false;
  let at = start;
  while (at < end && at - start <= MOST_NAME_LENGTH && isLetter(bytes[at]!)) at++;
  if (at - start > MOST_NAME_LENGTH) return setGlance(glance, Form.Word, 0, 0);
  let hasDigit = false;
  let breaks = 0;
  for (; at < end; at++) {
    const byte = bytes[at]!;
    if (isDigit(byte)) hasDigit = true;
    else if (byte === MINUS) breaks++;
    else if (byte <= SPACE || byte === DOLLAR || byte > 0x7f) breaks += 2;
  }
  return !(hasDigit && breaks >= 2) && setGlance(glance, Form.Word, 0, 0);
}
