// How well an item is the sum of others, and how unlikely that is to be chance.
import { findStep, type Series } from './series';

/** Published figures are rounded, or perturbed on purpose, by about this share. */
const NEAR = 1e-3;
/** Rounding explains no larger share of a total, so that 10 + 20 + 30 is not 61. */
const MAX_ROUNDING_SHARE = 0.015;
const FLOAT_NOISE = 1e-9;
const MAX_BITS_PER_MEASURE = 20;
/** For a measure that only one of the addends has. */
const MAX_LONE_BITS = 2;
const COMPARED_DIGITS = 6;

export interface Fit {
  /** The measures that add up. */
  matches: number;
  /** Those that do not, but lie between their least and greatest addend, as a rate or an average does. */
  rates: number;
  /** All others that could be compared. */
  misses: number;
  /** The matches whose addends are of both signs. */
  cancelling: number;
  /** The matches would happen by chance about once in 2 to the power of this. */
  bits: number;
}

/** How far a sum of `count` rounded numbers may lie from their rounded total. */
export function roundingError(total: number, count: number, step: number): number {
  const allowed = Math.max(MAX_ROUNDING_SHARE * Math.abs(total), step < 1 ? step : 0);
  return Math.min((step * (count + 1)) / 2, allowed) + FLOAT_NOISE * (Math.abs(total) + step);
}

export const tolerance = (total: number, count: number, step: number): number =>
  Math.max(roundingError(total, count, step), NEAR * Math.abs(total));

export interface Addends {
  sum: number;
  least: number;
  greatest: number;
  /** How many have the measure at all, and how many of those are not 0. */
  count: number;
  nonZero: number;
  squares: number;
}

/** The last `subtracted` addends are taken away. */
export function addUp(series: Series, addends: number[], measure: number, subtracted = 0): Addends {
  const { values, measureCount } = series;
  let sum = 0;
  let least = Infinity;
  let greatest = -Infinity;
  let count = 0;
  let nonZero = 0;
  let squares = 0;
  for (let index = 0; index < addends.length; index++) {
    const value = values[addends[index]! * measureCount + measure]!;
    if (Number.isNaN(value)) continue;
    sum += index >= addends.length - subtracted ? -value : value;
    if (value < least) least = value;
    if (value > greatest) greatest = value;
    squares += value * value;
    count++;
    if (value !== 0) nonZero++;
  }
  return { sum, least, greatest, count, nonZero, squares };
}

/** 100 + 200 = 300 is no more surprising than 1 + 2 = 3, so a match is measured in the addends' common divisor. */
function countBits(series: Series, addends: number[], measure: number, size: number, error: number): number {
  // Round numbers may stand in a column of unrounded ones.
  const step = series.step(measure) || findStep(series.pick(addends, measure));
  let divisor = 0;
  for (let index = 0; step > 0 && divisor !== 1 && index < addends.length; index++)
    for (let other = Math.round(Math.abs(series.get(addends[index]!, measure)) / step); other > 0;) {
      const rest = divisor % other;
      divisor = other;
      other = rest;
    }
  const bits = Math.log2(size / (divisor * step + 4 * error));
  return Math.max(0, Math.min(bits, MAX_BITS_PER_MEASURE));
}

/** How unlikely it is that another number is the same as this one: by its digits, less the zeros at its end. */
export function countDigitBits(value: number): number {
  const size = Math.abs(value);
  let digits = size > 0 ? Math.round(size * 10 ** (COMPARED_DIGITS - 1 - Math.floor(Math.log10(size)))) : 1;
  while (digits % 10 === 0) digits /= 10;
  return Math.log2(digits);
}

export const addsUp = ({ matches, misses, rates }: Fit): boolean => matches > misses && matches >= rates;

/** Whether `test` holds for more of an item's numbers than not. It gives undefined where it cannot tell. */
export function holdsMostly(
  series: Series,
  item: number,
  parts: number[],
  test: (value: number, addends: Addends, measure: number) => boolean | undefined,
): boolean {
  let balance = 0;
  for (let measure = 0; measure < series.measureCount; measure++) {
    const value = series.get(item, measure);
    const addends = Number.isNaN(value) ? undefined : addUp(series, parts, measure);
    const holds = addends?.count ? test(value, addends, measure) : undefined;
    if (holds !== undefined) balance += holds ? 1 : -1;
  }
  return balance > 0;
}

export function measureFit(series: Series, item: number, addends: number[], subtracted = 0): Fit {
  const fit = { matches: 0, rates: 0, misses: 0, cancelling: 0, bits: 0 };
  const shapes: number[] = [];
  const proofs: number[] = [];
  let loneBits = 0;
  for (let measure = 0; measure < series.measureCount; measure++) {
    const total = series.get(item, measure);
    if (Number.isNaN(total)) continue;
    const { sum, least, greatest, count, nonZero } = addUp(series, addends, measure, subtracted);
    if (count === 0 || (total === 0 && nonZero === 0)) continue;
    const error = Math.abs(total - sum);
    if (error > tolerance(total, count, series.step(measure))) {
      if (series.exempt.includes(measure)) continue;
      if (total >= least && total <= greatest) fit.rates++;
      else fit.misses++;
      continue;
    }
    fit.matches++;
    // A measure in proportion to another, as tax is to price, adds up whenever that one does, and proves nothing more.
    const shape = Math.max(greatest, -least) / Math.abs(total);
    if (nonZero === 1) loneBits += Math.min(MAX_LONE_BITS, countDigitBits(total));
    if (nonZero < 2 || total === 0) continue;
    // A row is often about as large as its neighbour, so a near match proves only what the smaller addends fill in.
    const isNear = error > roundingError(total, count, series.step(measure));
    const size = Math.abs(isNear && least >= 0 ? Math.min(total, 2 * (total - greatest)) : total);
    const bits = countBits(series, addends, measure, size, error);
    let like = 0;
    while (like < shapes.length && Math.abs(shapes[like]! - shape) > 1e-4 * shape) like++;
    if (like === shapes.length && least < 0 && greatest > 0) fit.cancelling++;
    if (like === shapes.length) shapes.push(shape);
    proofs[like] = like < proofs.length ? Math.min(proofs[like]!, bits) : bits;
  }
  for (let at = 0; at < proofs.length; at++) fit.bits += proofs[at]!;
  // Alone, such columns show only a copy of a row.
  if (fit.bits > 0 && fit.misses + fit.rates === 0) fit.bits += loneBits;
  return fit;
}
