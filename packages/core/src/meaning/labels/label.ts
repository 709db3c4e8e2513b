import { type Grid, holdsText, type Value, valueOf } from '@eparse/workbook';
import { getPoolCache } from '../../cell-text/pool-cache';
import { LEADING_DOTS } from './indent';

const MIN_LEADER_LENGTH = 4;
const NUMBERING = /^((?:\d{1,2}|[A-Z]|[IVX]{1,4})(?:\.\d{1,2})*)(?:\.?$|[.)]? +\p{L}{3}|\.\p{L}{3})/u;

const isLeader = (character: string): boolean => character === '.' || character === ' ' || character === '…';

/** Without the dots that lead the eye from a label to its figures. */
function removeLeader(text: string): string {
  let end = text.length;
  while (end > 0 && isLeader(text[end - 1]!)) end--;
  return end > 0 && text.length - end >= MIN_LEADER_LENGTH ? text.slice(0, end) : text;
}

/** A value as a label. The line breaks and padding that shaped it in its cell are no part of the label. */
export function toLabel(value: Value): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = /[^\S ]|^ | $| {2}/.test(value) ? value.replace(/\s+/g, ' ').trim() : value;
  return removeLeader(text);
}

/** Returns `toLabel` for the cells of a grid. The blank cell -1 has the empty label. */
export function createLabelFinder(grid: Grid): (cell: number) => string {
  const pool = getPoolCache(grid);
  return (cell) => {
    if (cell < 0) return '';
    return toLabel(holdsText(grid.kinds[cell]!) ? pool.trimmedText(grid, cell) : valueOf(grid, cell));
  };
}

/** A label as a step of a row's path: also without the dots that indent it, and without a short leader. */
export function toStep(label: string): string {
  if (!label.startsWith('.') && !label.endsWith('.') && !label.endsWith('…')) return label;
  return label.replace(LEADING_DOTS, '').replace(/(?<=\p{L}\S*) ?(?:[.…] ?){2,}$|(?<=\p{L}) ?…$/u, '') || label;
}

/** `1.2.` for the label `1.2 Clinics`. */
export const findNumbering = (label: string): string | undefined => NUMBERING.exec(label)?.[1]!.concat('.');

/**
 * The form in which a rule's `roles` and a row's label are compared: `Net  sales ....` and `net sales` are one.
 * @internal
 */
export const toRoleKey = (label: string): string => toStep(toLabel(label)).toLowerCase();
