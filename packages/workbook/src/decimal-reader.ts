import { isDigit, MINUS, POINT, SMALL_DIGITS, ZERO } from './text/ascii';

/** This many digits always fit a double exactly. */
const EXACT_DIGITS = 15;
const MAX_DIGITS = 20;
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
  // After many leading zeros the correction is not small beside the quotient, so its own rounding counts.
  const doubt = quotient * 2 ** -80 + Math.abs(correction) * 2 ** -50;
  const result = quotient + (correction - doubt);
  return result === quotient + (correction + doubt) ? result : NaN;
}

/** Reads numbers without making strings, to the very double that `Number` gives. */
export class DecimalReader {
  /** The number last read, or NaN where there was none, or one that must be left to `Number`. */
  value = NaN;

  /** Reads digits with an optional sign and point, at most up to `end`, and returns where it stopped. */
  read(bytes: Uint8Array, start: number, end: number): number {
    const first = bytes[start] === MINUS ? start + 1 : start;
    let at = first;
    let point = -1;
    // Two small integers add up faster than one double.
    let high = 0;
    let low = 0;
    let count = 0;
    for (; at < end && count < EXACT_DIGITS; at++) {
      const digit = bytes[at]! - ZERO;
      if (digit >>> 0 > 9) {
        if (digit !== POINT - ZERO || point >= 0) break;
        point = at;
      } else if (count++ < SMALL_DIGITS) high = (high * 10 + digit) | 0;
      else low = (low * 10 + digit) | 0;
    }
    const head = count > SMALL_DIGITS ? high * POWERS[count - SMALL_DIGITS]! + low : high;
    const tailStart = at;
    let tail = 0;
    for (; at < end && isDigit(bytes[at]!); at++) tail = tail * 10 + (bytes[at]! - ZERO);

    const digits = at - first - (point < 0 ? 0 : 1);
    if (digits === 0 || digits > MAX_DIGITS) this.value = NaN;
    else {
      const divisor = POWERS[point < 0 ? 0 : at - point - 1]!;
      const size = at === tailStart ? head / divisor : longQuotient(head, POWERS[at - tailStart]!, tail, divisor);
      this.value = first === start ? size : -size;
    }
    return at;
  }
}
