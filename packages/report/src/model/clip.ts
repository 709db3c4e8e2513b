import type { Value } from '@eparse/workbook';

const MAX_TEXT_LENGTH = 1000;

/** A cell may hold pages of text, and a path repeats it for each row. */
export const clipText = (text: string): string =>
  text.length > MAX_TEXT_LENGTH
    ? `${text.slice(0, MAX_TEXT_LENGTH).replace(/\p{Surrogate}$/u, '')}… (shortened)`
    : text;

export const clipValue = (value: Value): Value => (typeof value === 'string' ? clipText(value) : value);
