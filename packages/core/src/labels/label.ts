import type { Value } from '@eparse/workbook';

/** A value as a step of a path. The line breaks and padding that shaped it in its cell are no part of the label. */
export const labelOf = (value: Value): string => (value === null ? '' : String(value).replace(/\s+/g, ' ').trim());
