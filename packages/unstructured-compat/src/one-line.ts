import type { Value } from '@eparse/core';

/** Tabs and line breaks part the cells and the rows, so a cell keeps none of its own. */
export const oneLine = (value: Value): string =>
  typeof value === 'string' ? value.replace(/\s+/g, ' ').trim() : String(value ?? '');
