import type { Value } from './model';

const LONGEST_TEXT = 1000;

/** A cell may hold pages of text, and a path repeats it for each row. */
export const clipText = (text: string): string =>
  text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT).replace(/\p{Surrogate}$/u, '')}… (shortened)` : text;

export const clipValue = (value: Value): Value => (typeof value === 'string' ? clipText(value) : value);
