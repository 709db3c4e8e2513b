import { ZERO } from '../xml/bytes';

const MINUS = 0x2d;
const POINT = 0x2e;
/** This many digits always fit a double exactly. */
const EXACT_DIGITS = 15;
const MOST_DIGITS = 20;
/** The powers of ten that a double holds exactly. */
const POWERS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const SPLITTER = 2 ** 27 + 1;

/** What rounding took from `a * b` (Dekker's exact product). */
function productError(a: number, b: number): number {
  const aHigh = a * SPLITTER - (a * SPLITTER - a);
  const bHigh = b * SPLITTER - (b * SPLITTER - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** `(head * shift + tail) / divisor`, worked out in twice a double's precision. NaN where that leaves the rounding in doubt. */
function longQuotient(head: number, shift: number, tail: number, divisor: number): number {
  const high = head * shift;
  const low = productError(head, shift) + tail;
  const quotient = high / divisor;
  const correction = (high - quotient * divisor - productError(quotient, divisor) + low) / divisor;
  const doubt = quotient * 2 ** -80;
  const result = quotient + (correction - doubt);
  return result === quotient + (correction + doubt) ? result : NaN;
}

/**
 * Reads digits with an optional sign and point, without making a string, to the very double that `Number` gives.
 * Returns NaN for anything else, which the caller then gives to `Number`.
 */
export function parseDecimal(bytes: Uint8Array, start: number, end: number): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  let head = 0;
  let tail = 0;
  let digits = 0;
  let point = -1;
  for (let at = first; at < end; at++) {
    const digit = bytes[at]! - ZERO;
    if (digit < 0 || digit > 9) {
      if (bytes[at] !== POINT || point >= 0) return NaN;
      point = digits;
    } else if (++digits <= EXACT_DIGITS) head = head * 10 + digit;
    else tail = tail * 10 + digit;
  }
  if (digits === 0 || digits > MOST_DIGITS) return NaN;
  const divisor = POWERS[point < 0 ? 0 : digits - point]!;
  const size =
    digits <= EXACT_DIGITS ? head / divisor : longQuotient(head, POWERS[digits - EXACT_DIGITS]!, tail, divisor);
  return first === start ? size : -size;
}
