import { holdsText, type Value, valueOf } from '@eparse/workbook/internal';
import type { Body } from '../body';
import { LEADING_DOTS } from './indent';

const NUMBERING = /^((?:\d{1,2}|[A-Z]|[IVX]{1,4})(?:\.\d{1,2})*)(?:\.?$|[.)]? +\p{L}{3}|\.\p{L}{3})/u;

/** `<--- Tonnes --->`, `*** Costs ***` */
const TYPED_FRAME = /^[</|]?[-=*~][-=*~ ]+([^-=*~ ].{0,80}?) ?[-=*~][-=*~ ]*[-=*~][>\\/|]?$/;
const ENDS_IN_LEADER = /[. …]{4}$/;

export const hasTypedFrame = (text: string): boolean => TYPED_FRAME.test(text);

/** Without the dots that lead the eye from a label to its figures. */
function removeLeader(text: string): string {
  if (!ENDS_IN_LEADER.test(text)) return text;
  let end = text.length;
  while (end > 0 && '. …'.includes(text[end - 1]!)) end--;
  return end > 0 ? text.slice(0, end) : text;
}

/** A value as a label. The line breaks and padding that shaped it in its cell are no part of the label. */
export function toLabel(value: Value): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = /[^\S ]|^ | $| {2}/.test(value) ? value.replace(/\s+/g, ' ').trim() : value;
  return removeLeader(TYPED_FRAME.exec(text)?.[1] ?? text);
}

/** `toLabel` for a cell of a table's grid. The blank cell -1 has the empty label. */
export function labelAt({ grid, types: { pool } }: Body, cell: number): string {
  if (cell < 0) return '';
  if (!holdsText(grid.kinds[cell]!)) return String(valueOf(grid, cell));
  const text = grid.values[cell]! | 0;
  if (text >= pool.labels.length) return toLabel(pool.trimmedText(grid, cell));
  return (pool.labels[text] ??= toLabel(pool.trimmedText(grid, cell)));
}

/** A label as a step of a row's path: also without the dots that indent it, and without a short leader. */
export function toStep(label: string): string {
  if (!/^\.|[.…]$/.test(label)) return label;
  return label.replace(LEADING_DOTS, '').replace(/(?<=\p{L}\S*) ?(?:[.…] ?){2,}$|(?<=\p{L}) ?…$/u, '') || label;
}

/** `1.2.` for the label `1.2 Clinics`. */
export const findNumbering = (label: string): string | undefined => NUMBERING.exec(label)?.[1]!.concat('.');

/** The form in which a rule's `roles` and a row's label are compared: `Net  sales ....` and `net sales` are one. */
export const toRoleKey = (label: string): string => toStep(toLabel(label)).toLowerCase();

/** Without the spaces that spread Chinese or Japanese signs over their cell: `行 次`. */
export const closeUp = (label: string): string => label.replace(/(?<=[一-鿿]) (?=[一-鿿])/g, '');
