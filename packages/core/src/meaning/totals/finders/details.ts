// Rows that show a part of the row above them: "of which barley". A total adds up the wholes and leaves these out.
import { count } from '../../../counting';
import { OF_WHICH, TotalWord } from '../../words/totals';
import type { Evidence } from '../evidence';
import { holdsMostly } from '../fit';
import { isBolder } from '../row-items';
import { listRange } from '../series';
import { findSumsAmong } from './adjacent';
import type { Finder, Search } from './finder';

/** More rows than this under one, with no word to mark them, are a list in their own right. */
const MAX_UNNAMED_DETAILS = 3;

interface Subordinate {
  item: number;
  whole: number;
  isNamed: boolean;
}

/** The rows that are indented under a larger one or say "of which", and that it does not add up. */
function listSubordinates({ table: { body }, items, series, known }: Search): Subordinate[] {
  const says = (cell: number): boolean => cell >= 0 && body.isWord(cell) && OF_WHICH.test(body.content(cell));
  // Where a file has no indents, a part may still start in lower case, or be in italics.
  const isMinor = (cell: number): boolean => body.style(cell).italic || /^\p{Ll}/u.test(body.content(cell));
  const partsByTotal: Set<number>[] = [];
  const isPartOf = (total: number, item: number): boolean =>
    (partsByTotal[total] ??= new Set(known.get(total)?.parts)).has(item);
  const found: Subordinate[] = [];
  let whole = 0;
  let isInList = false;
  for (let item = 1; item < items.length; item++) {
    const { label, section, followsSection, depth, word, line, textCount } = items[item]!;
    const isDeeper =
      label >= 0 &&
      items[whole]!.label >= 0 &&
      (depth > items[whole]!.depth || (isMinor(label) && !isMinor(items[whole]!.label)));
    const saysSo = says(label) || (textCount > 1 && says(body.firstCell(line))) || (followsSection && says(section));
    const isNamed: boolean =
      saysSo || (isInList && !followsSection && (isDeeper || (says(section) && isBolder(items[whole]!, items[item]!))));
    const exceedsWhole = (): boolean =>
      holdsMostly(series, item, [whole], (value, { sum }) => Math.abs(value) > Math.abs(sum));
    const mayBePart =
      isNamed || (isDeeper && word < TotalWord.InPhrase && (known.get(whole)?.parts[0] ?? item) >= item);
    isInList = isNamed;
    if (mayBePart && !isPartOf(whole, item) && !exceedsWhole()) found.push({ item, whole, isNamed });
    else whole = item;
  }
  return found;
}

export const findSumsPastDetails: Finder = (search) => {
  const skipped = new Set(listSubordinates(search).map(({ item }) => item));
  if (skipped.size === 0) return [];
  return findSumsAmong(
    search,
    listRange(0, search.items.length - 1).filter((item) => !skipped.has(item)),
  );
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
    return [{ item, relation: 'part', parts: [whole], bits: 0, clues: [isNamed ? 'ofWhich' : 'leftOutOfSum'] }];
  });
};
