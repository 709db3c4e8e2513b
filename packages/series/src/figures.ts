import type { Fact } from '@eparse/core';

const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;
/** A double has almost 16 digits, and arithmetic spoils the last of them. */
const RELIABLE_DIGITS = 15;

/** FNV-1a. With the result of one call as the `seed` of the next, it hashes several texts. */
export function hashText(text: string, seed = FNV_OFFSET): number {
  let hash = seed;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), FNV_PRIME);
  return Math.imul(hash ^ (hash >>> 15), FNV_PRIME);
}

const double = new Float64Array(1);
const halves = new Int32Array(double.buffer);

export function hashNumber(number: number, seed: number): number {
  double[0] = number;
  const hash = Math.imul(Math.imul(seed ^ halves[0]!, FNV_PRIME) ^ halves[1]!, FNV_PRIME);
  return Math.imul(hash ^ (hash >>> 15), FNV_PRIME);
}

/** `value * scale`, without the noise of the multiplication: 0.081, not 0.08100000000000002. */
export function scaledValue({ value, scale }: Pick<Fact, 'value' | 'scale'>): number | null {
  if (value === null || scale === 1) return value;
  const product = value * scale;
  return Number.isInteger(product) ? product : Number(product.toPrecision(RELIABLE_DIGITS));
}

/** The order of magnitude of a figure that is not 0. Two levels that are 0.3 apart differ by a factor of two. */
export const levelOf = (figure: number): number => Math.log10(Math.abs(figure));

/** The distance between the levels of two figures that differ by this factor. */
export const levelsApart = (factor: number): number => Math.log10(factor);

const LEVELS_IN_A_THOUSAND = 3;

/** The part of a difference of levels that thousands, millions or billions would explain. */
export const scaleShift = (difference: number): number =>
  LEVELS_IN_A_THOUSAND * Math.round(difference / LEVELS_IN_A_THOUSAND);
