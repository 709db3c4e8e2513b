// Rows that show a part of the row above them: "of which barley". A total adds up the wholes and leaves these out.
import { count } from '../../../counting';
import { TotalWord } from '../../words/totals';
import { createEvidence, type Evidence } from '../evidence';
import { type Addends, holdsMostly } from '../fit';
import { isBolder, saysOfWhich } from '../row-items';
import { findSumsAmong } from './adjacent';
import type { Finder, Search } from './finder';

/** More rows than this under one, with no word to mark them, are a list in their own right. */
const MAX_UNNAMED_DETAILS = 3;

interface Subordinate {
  item: number;
  whole: number;
  isNamed: boolean;
}

const exceeds = (value: number, { sum }: Addends): boolean => Math.abs(value) > Math.abs(sum);

/** The rows that are indented under a larger one or say "of which", and that it does not add up. */
function listSubordinates({ table, items, series, known }: Search): Subordinate[] {
  const found: Subordinate[] = [];
  let whole = 0;
  let isInList = false;
  for (let item = 1; item < items.length; item++) {
    const own = items[item]!;
    const above = items[whole]!;
    const isDeeper =
      own.label >= 0 && above.label >= 0 && (own.depth > above.depth || (own.isLabelMinor && !above.isLabelMinor));
    const isNamed: boolean =
      own.saysOfWhich ||
      (own.followsSection
        ? saysOfWhich(table, own.section)
        : isInList && (isDeeper || (isBolder(above, own) && saysOfWhich(table, own.section))));
    isInList = isNamed;
    const parts = isNamed || isDeeper ? known.get(whole)?.parts : undefined;
    const mayBePart = isNamed || (isDeeper && own.word < TotalWord.InPhrase && (parts?.[0] ?? item) >= item);
    if (mayBePart && !parts?.includes(item) && !holdsMostly(series, item, [whole], exceeds))
      found.push({ item, whole, isNamed });
    else whole = item;
  }
  return found;
}

export const findSumsPastDetails: Finder = (search) => {
  const skipped = new Set(listSubordinates(search).map(({ item }) => item));
  const wholes = skipped.size > 0 ? search.all.filter((item) => !skipped.has(item)) : [];
  return wholes.length > 1 ? findSumsAmong(search, wholes) : [];
};

export const findDetails: Finder = (search) => {
  const { items, known } = search;
  const subordinates = listSubordinates(search);
  if (subordinates.length === 0) return [];
  const sums = [...known.values()].filter(({ relation, span }) => relation === 'sum' && span);
  const summed = new Set([...known.values()].flatMap(({ relation, parts }) => (relation === 'sum' ? parts : [])));
  const counted = new Set(sums.flatMap(({ item, parts }) => [item, ...parts]));
  return subordinates.flatMap(({ item, whole, isNamed }, at): Evidence[] => {
    const near = subordinates.slice(Math.max(0, at - MAX_UNNAMED_DETAILS), at + MAX_UNNAMED_DETAILS + 1);
    const isLeftOut =
      counted.has(whole) &&
      items[item]!.section === items[whole]!.section &&
      count(near, (other) => other.whole === whole) <= MAX_UNNAMED_DETAILS;
    // A total that shows no other parts would leave no data at all.
    const isAllThereIs =
      known.get(whole)?.relation === 'name' && !(known.get(whole)!.parts[0]! < whole) && !summed.has(whole);
    if (summed.has(item) || isAllThereIs || !(isNamed || isLeftOut)) return [];
    return [createEvidence(item, 'part', [whole], 0, [isNamed ? 'ofWhich' : 'leftOutOfSum'])];
  });
};
