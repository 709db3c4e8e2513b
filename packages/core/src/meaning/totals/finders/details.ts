// Rows that show a part of the row above them: "of which barley". A total adds up the wholes and leaves these out.
import { addTo } from '../../../counting';
import { TotalWord } from '../../words/totals';
import { createEvidence, weigh } from '../evidence';
import { type Addends, holdsMostly } from '../fit';
import { isBolder, listNeighbours, MAX_GROUP_TEXTS, saysOfWhich } from '../row-items';
import { listRange } from '../series';
import { findSumsAmong } from './adjacent';
import type { Finder, Search } from './finder';
import { findColumnSums } from './scattered';

/** More rows than this under one, with no word to mark them, are a list in their own right. */
const MAX_UNNAMED_DETAILS = 3;
const MIN_COVERED_SHARE = 0.5;
/** Rounding may take the parts a little past their whole. */
const MAX_COVERED_SHARE = 1.02;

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
  const subordinates = listSubordinates(search);
  const skipped = new Set(subordinates.map(({ item }) => item));
  const wholes = skipped.size > 0 ? search.all.filter((item) => !skipped.has(item)) : [];
  const sums = wholes.length > 1 ? findSumsAmong(search, wholes) : [];
  if (sums.length > 0 || !subordinates.some(({ isNamed }) => isNamed)) return sums;
  // Where the indents are lost, only the total shows how far a list of parts goes on.
  const known = new Map(search.known);
  for (const { item, whole } of subordinates) known.set(item, createEvidence(item, 'part', [whole], 0, []));
  return findColumnSums({ ...search, known }, true).flatMap((sum) => {
    const skips = weigh(sum) > 0 ? listRange(sum.parts[0]!, sum.item - 1) : [];
    const details = skips
      .filter((item) => !known.has(item) && !sum.parts.includes(item))
      .map((item) => createEvidence(item, 'part', [sum.parts.findLast((part) => part < item)!], 0, ['leftOutOfSum']));
    return details.some(({ item, parts }) => holdsMostly(search.series, item, parts, exceeds)) ? [] : [sum, ...details];
  });
};

export const findDetails: Finder = (search) => {
  const { items, known } = search;
  const groups = new Map<number, Subordinate[]>();
  for (const subordinate of listSubordinates(search)) addTo(groups, subordinate.whole, subordinate);
  const summed = new Set<number>();
  const counted = new Set<number>();
  for (const { item, relation, parts, span } of groups.size > 0 ? known.values() : []) {
    if (relation === 'sum') for (const part of parts) summed.add(part);
    if (relation === 'sum' && span) for (const part of [item, ...parts]) counted.add(part);
  }
  return [...groups].flatMap(([whole, group]) => {
    const own = known.get(whole);
    // A total that shows no other parts would leave no data at all.
    if (own?.relation === 'name' && !(own.parts[0]! < whole) && !summed.has(whole)) return [];
    const isLeftOut = (item: number): boolean =>
      counted.has(whole) && group.length <= MAX_UNNAMED_DETAILS && items[item]!.section === items[whole]!.section;
    return group
      .filter(({ item, isNamed }) => !summed.has(item) && (isNamed || isLeftOut(item)))
      .map(({ item, isNamed }) => createEvidence(item, 'part', [whole], 0, [isNamed ? 'ofWhich' : 'leftOutOfSum']));
  });
};

const isCovered = (value: number, { sum }: Addends): boolean | undefined =>
  value === 0 ? undefined : sum / value >= MIN_COVERED_SHARE && sum / value <= MAX_COVERED_SHARE;

/** A group whose main members are indented under it. Were it data as they are, most of it would count twice. */
export const findCoveringRows: Finder = ({ table: { body }, items, series, known, clues }) =>
  clues.marked.flatMap((item) => {
    const { depth, indent, textCount, section, label } = items[item]!;
    if (known.has(item) || textCount > MAX_GROUP_TEXTS || !(depth < (items.at(item + 1)?.depth ?? 0))) return [];
    // The next row may be deeper only because this one follows a group of another label.
    const next = items[item + 1]!;
    if (label < 0 || next.label < 0 || (body.column(next.label) <= body.column(label) && next.indent <= indent))
      return [];
    const under = listNeighbours(
      items,
      item,
      1,
      (other) => items[other]!.depth <= depth || items[other]!.section !== section,
    );
    const parts = under.filter((part) => items[part]!.depth === next.depth);
    if (parts.length < 2 || known.get(item + 1)?.relation === 'part' || !holdsMostly(series, item, parts, isCovered))
      return [];
    return createEvidence(item, 'cover', parts, 0, ['mostlyShown'], { first: item + 1, last: under.at(-1)! });
  });
