import type { Parameter } from '@eparse/adapter-kit';

/** Only a text that needs no escaping is ever written into SQL. */
const PLAIN_WORD = /^[a-z]{0,16}$/;

function toLiteral(value: Parameter): string | undefined {
  if (value === null) return 'null';
  if (typeof value === 'string') return PLAIN_WORD.test(value) ? `'${value}'` : undefined;
  // The client binds every number as a real.
  return Number.isSafeInteger(value) && !Object.is(value, -0) ? `${value}.0` : undefined;
}

function isConstant(values: Parameter[], first: number, stride: number): boolean {
  const value = values[first];
  for (let index = first + stride; index < values.length; index += stride)
    if (!Object.is(values[index], value)) return false;
  return true;
}

/** For each of `stride` values from `start` on: its SQL, if it comes again every `stride` values to the end. */
export function findLiterals(values: Parameter[], start: number, stride: number): (string | undefined)[] {
  return values
    .slice(start, start + stride)
    .map((value, place) => (isConstant(values, start + place, stride) ? toLiteral(value) : undefined));
}
