import { type Grid, holdsText, type Value, valueOf } from '@eparse/workbook/internal';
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

/** The labels of a workbook's latest texts, each in the slot that its index gives. A long list repeats most of its labels. */
interface LabelCache {
  /** 1 + the index of the text in each slot. */
  keys: Int32Array;
  labels: string[];
}

const MAX_CACHED_LABELS = 2 ** 14;
const caches = new WeakMap<Grid['texts'], LabelCache>();

/** Returns `toLabel` for the cells of a grid. The blank cell -1 has the empty label. */
export function createLabelFinder(grid: Grid): (cell: number) => string {
  const pool = getPoolCache(grid);
  const size = Math.min(grid.texts.count + 1, MAX_CACHED_LABELS);
  const cache = caches.get(grid.texts) ?? { keys: new Int32Array(size), labels: new Array<string>(size).fill('') };
  caches.set(grid.texts, cache);
  const { keys, labels } = cache;
  return (cell) => {
    if (cell < 0) return '';
    if (!holdsText(grid.kinds[cell]!)) return toLabel(valueOf(grid, cell));
    const key = (grid.values[cell]! | 0) + 1;
    const slot = key % keys.length;
    if (keys[slot] !== key) {
      keys[slot] = key;
      labels[slot] = toLabel(pool.trimmedText(grid, cell));
    }
    return labels[slot]!;
  };
}

/** A label as a step of a row's path: also without the dots that indent it, and without a short leader. */
export function toStep(label: string): string {
  const last = label[label.length - 1];
  if (label[0] !== '.' && last !== '.' && last !== '…') return label;
  return label.replace(LEADING_DOTS, '').replace(/(?<=\p{L}\S*) ?(?:[.…] ?){2,}$|(?<=\p{L}) ?…$/u, '') || label;
}

/** `1.2.` for the label `1.2 Clinics`. */
export const findNumbering = (label: string): string | undefined => NUMBERING.exec(label)?.[1]!.concat('.');

/** The form in which a rule's `roles` and a row's label are compared: `Net  sales ....` and `net sales` are one. */
export const toRoleKey = (label: string): string => toStep(toLabel(label)).toLowerCase();
