// How a value is written, as bits that lie above the conventions of `parsed-text.ts`. Converting a text discards these
// details, so `columns/lossless.ts` looks at them first. A column's traits are those of its cells, joined by `|`.

/** Two or more decimals, the last a zero: `1.10`. */
export const TRAILING_ZERO = 1 << 4;
/** A sign, a unit or a second mark shows that the number is a quantity: no label is written `-1.10` or `1.10%`. */
export const QUANTITY = 1 << 5;
/** An exponent with no sign or decimal mark, as ids have by chance: `1E5`. */
export const BARE_EXPONENT = 1 << 6;
/** More digits than a double tells apart. */
export const EXCESS_DIGITS = 1 << 7;
/** A date and time with no zone. */
export const LOCAL_TIME = 1 << 8;
export const UTC_TIME = 1 << 9;
/** Marked `CR`. */
export const CREDIT = 1 << 10;
/** Its letters may be a currency or the start of a code: `TOP 10`, `CAD101`. */
export const MAY_BE_CODE = 1 << 11;

const PLACES_SHIFT = 12;
/** One bit for each count of digits after the last mark, modulo 8. */
export const ALL_PLACES = 0xff << PLACES_SHIFT;
export const placesTrait = (places: number): number => 1 << (PLACES_SHIFT + (places & 7));

/** The remaining bits number the currency or `%`. They are 0 for a number with neither. */
export const UNIT_SHIFT = 20;
const unitNumbers = new Map<string, number>();

export function unitTrait(unit: string): number {
  if (!unitNumbers.has(unit)) unitNumbers.set(unit, unitNumbers.size + 1);
  return unitNumbers.get(unit)! << UNIT_SHIFT;
}

export const fractionTraits = (places: number, endsInZero: boolean): number =>
  placesTrait(places) | (endsInZero && places > 1 ? TRAILING_ZERO : 0);
