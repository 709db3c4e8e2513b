import type { Table } from '@eparse/core';
import { labelKey, timeless } from './keys';

/** The header above a table's labels, which often names what it is about: `CORN`. */
export function cornerOf({ columns }: Table): string {
  return timeless(columns.find(({ role }) => role === 'label')?.path[0] ?? '');
}

/** The fields that hold a name and no date: `{ Branch: 'Leeds' }`. */
export function namedFields({ fields }: Table): Map<string, string> {
  const texts = Object.entries(fields).filter((field): field is [string, string] => typeof field[1] === 'string');
  return new Map(texts.filter(([, text]) => timeless(text)).map(([name, text]) => [labelKey(name), text]));
}
