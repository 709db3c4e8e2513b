import type { Table } from '@eparse/core';
import { labelKey, timeless } from './keys';

/** The header above a table's labels, which often names what it is about: `CORN`. */
export function cornerOf({ columns }: Table): string {
  return timeless(columns.find(({ role }) => role === 'label')?.path[0] ?? '');
}

const rowOf = (address: string): number => Number(/\d+/.exec(address)?.[0]);

/** The first line over a table, other than its title, that says more than a period or a unit. */
export function subtitleOf({ data: { captions, found } }: Table): string {
  const above = captions.filter(({ role, address }) => role === 'note' && rowOf(address) < rowOf(found.range));
  return above.map(({ text }) => timeless(text)).find(Boolean) ?? '';
}

/** The fields that hold a name and no date: `{ Branch: 'Leeds' }`. */
export function namedFields({ fields }: Table): Map<string, string> {
  const texts = Object.entries(fields).filter((field): field is [string, string] => typeof field[1] === 'string');
  return new Map(texts.filter(([, text]) => timeless(text)).map(([name, text]) => [labelKey(name), text]));
}
