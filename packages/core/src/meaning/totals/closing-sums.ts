// A last row may add up only one or two columns, or follow another total that adds up different ones.
import { measureFit } from './fit';
import type { RowItems } from './row-items';

const MIN_ADDENDS = 3;
const MAX_TRIED_ROWS = 20;
const MAX_REACH = 5000;
/** In bits: see `Fit.bits`. */
const REQUIRED = { unlabelled: 10, labelled: 22 };

/** The rows of data above an item: those of its group, those back to the total or section before them, and all. */
function listAddends({ items }: RowItems, item: number, totals: Set<number>): number[][] {
  const choices: number[][] = [];
  const rows: number[] = [];
  for (let index = item - 1; index >= 0 && rows.length < MAX_REACH; index--) {
    if (totals.has(index)) continue;
    rows.push(index);
    const isStart = index === 0 || (choices.length < 2 && (items[index]!.followsBreak || totals.has(index - 1)));
    if (isStart && rows.length >= MIN_ADDENDS) choices.push(rows.slice());
  }
  return choices;
}

/** The items outside `totals` that stand apart at the end of a group, with a number that is the sum of its column. */
export function findClosingSums(rows: RowItems, totals: Set<number>): number[] {
  const { items, series } = rows;
  const found: number[] = [];
  for (let index = items.length - 1, tried = 0; index >= MIN_ADDENDS && tried < MAX_TRIED_ROWS; index--) {
    const item = items[index]!;
    const next = items[index + 1];
    const isUnlabelled = item.label < 0;
    const standsApart =
      item.followsBreak || (isUnlabelled && items[index - 1]!.label >= 0) || (!item.hasDate && totals.has(index - 1));
    const endsGroup = !next || next.followsBreak || isUnlabelled;
    if (!standsApart || !endsGroup || item.followsSection || totals.has(index)) continue;
    tried++;
    const addsUp = (addends: number[]): boolean => {
      const { bits, matches, misses } = measureFit(series, index, addends);
      return isUnlabelled ? bits >= REQUIRED.unlabelled : bits >= REQUIRED.labelled && matches >= misses;
    };
    if (listAddends(rows, index, totals).some(addsUp)) found.push(index);
  }
  return found;
}
