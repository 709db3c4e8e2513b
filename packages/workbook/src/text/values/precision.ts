/** A double, and Excel, hold this many digits of any whole number. */
export const MAX_EXACT_DIGITS = 15;

const LONG_WHOLE_NUMBER = /^(-?[1-9]\d{15,})(?:\.0*)?$/;

/**
 * Whether a whole number that a file spells out has digits that a double would change, as the id
 * `7300451298760031001` has. Such a value must stay text. A text of up to `MAX_EXACT_DIGITS` characters never does.
 */
export function losesDigits(text: string): boolean {
  const digits = LONG_WHOLE_NUMBER.exec(text)?.[1];
  if (digits === undefined) return false;
  // Programs print a double as its shortest digits followed by zeros, and so does JSON.
  const [mantissa = ''] = Math.abs(Number(digits)).toExponential().split('e');
  return mantissa.replace('.', '') !== digits.replace(/^-|0+$/g, '');
}

/** Programs print a double with up to this many digits. */
const MAX_PRINTED_DIGITS = 17;
const MAX_AMOUNT_PLACES = 4;

/** Whether two decimals of this size may be one double. A printed double is safe, and has more places than an amount. */
export const hasExcessDigits = (significantDigits: number, places: number): boolean =>
  significantDigits > (places > MAX_AMOUNT_PLACES ? MAX_PRINTED_DIGITS : MAX_EXACT_DIGITS);
