import { splitScale } from '../meaning/words/scales';
import { isPercentage } from '../meaning/words/units';
import { removeMarks } from './labels';

/** A value times `scale` is in `unit`. */
export interface Measure {
  unit: string | null;
  scale: number;
}

export const NO_MEASURE: Measure = { unit: null, scale: 1 };
/** Of a number that is stored as 0.081 and shown as 8.1%. */
export const FRACTION: Measure = { unit: '%', scale: 1 };

/** A unit as a sheet writes it, parted into the plain unit and the scale: `£ thousand` gives `£` and 1000. */
export function parseUnit(text: string): Measure {
  if (isPercentage(text)) return { unit: '%', scale: 0.01 };
  const { scale, rest } = splitScale(text);
  return { unit: removeMarks(rest) || null, scale };
}
