// Rows that add up, or take from one another, the rows right above or below them.
import type { Clue } from '../../weights';
import { namesDeduction, namesSide, TotalWord } from '../../words/totals';
import { addWholeClues, saysTotal } from '../clues';
import { createEvidence, type Evidence } from '../evidence';
import { type Addends, addsUp, countDigitBits, holdsMostly, measureFit } from '../fit';
import { isBolder, MAX_GROUP_TEXTS } from '../row-items';
import { type Candidate, findSums } from '../search';
import { Series } from '../series';
import { type Finder, MAX_COPY_BITS, type Search } from './finder';
import { findRegularGroups } from './patterns';

/** What the matches must prove for each measure that does not add up. */
const BITS_PER_MISS = 3;
/** Items, their sums, and the sums of those. */
const MAX_FOLDED_COLUMNS = 3;

/** Whether the addends reach to the end of their group, or to another total. */
function fillsGroup({ items, clues }: Search, { total, first, last }: Candidate): boolean {
  const edge = total > last ? first : last + 1;
  return clues.startsGroup[edge] === 1 || items[total > last ? edge - 1 : edge]!.word >= TotalWord.InPhrase;
}

/** In a balance sheet, the last part of the equity is also the assets less all else. The total under it shows it to be a part. */
function isLastPart({ items, series }: Search, { total, addends }: Candidate): boolean {
  const plain = addends.slice(addends.findLastIndex((addend) => items[addend]!.word >= TotalWord.InPhrase) + 1);
  const isNamed = (items[total + 1]?.word ?? TotalWord.None) >= TotalWord.InPhrase;
  return isNamed && plain.length > 0 && addsUp(measureFit(series, total + 1, [...plain, total]));
}

function describeDifference(search: Search, candidate: Candidate, found: Clue[]): Evidence | undefined {
  const { items, clues, table } = search;
  const { total, addends, fit } = candidate;
  const item = items[total]!;
  const minuend = items[addends[0]!]!;
  const { label } = items[addends.at(-1)!]!;
  const isDeducted = label >= 0 && namesDeduction(table.body.content(label));
  const isNamed = item.word === TotalWord.Difference || item.word >= TotalWord.InPhrase || isDeducted;
  if (isDeducted && item.word === TotalWord.None) found.push('relatedWord');
  const standsOut = addends.slice(1).every((addend) => isBolder(item, items[addend]!));
  const areTotals = candidate.subtotals === addends.length;
  // The last part of a whole is also the whole less the other parts.
  const isResult =
    item.word === TotalWord.Difference || isDeducted || standsOut || (areTotals && total === items.length - 1);
  const isPart = (minuend.label >= 0 && item.depth > minuend.depth) || (minuend.word >= TotalWord.All && !isResult);
  // Movements that have their own signs are added to a balance, never taken from it.
  if ((item.isEntry && fit.cancelling > 0) || isLastPart(search, candidate)) return undefined;
  if (!(isNamed || standsOut || areTotals) || isPart || fit.matches <= fit.misses + fit.rates) return undefined;
  return createEvidence(total, 'difference', addends, fit.bits, clues.read(total, addends, found));
}

const marksCopy = (clue: Clue): boolean =>
  saysTotal(clue) || clue === 'bold' || clue === 'sumRule' || clue === 'outerColumn';
const isEqual = (value: number, { sum }: Addends): boolean => Math.abs(value - sum) < 1e-9;

/** One row is the total of another only where the sheet shows it, or where it repeats a total, as on a new page. */
function describeCopy(search: Search, candidate: Candidate, found: Clue[]): Evidence | undefined {
  const { items, series } = search;
  const { total, addends, fit, first, subtotals } = candidate;
  const part = addends[0]!;
  const isOfNamed = addends.length === 1 && part > total && items[part]!.word >= TotalWord.InPhrase;
  if (isOfNamed || fit.misses > 0 || fit.rates >= fit.matches) return undefined;
  const isGroup = fillsGroup(search, candidate) || candidate.reachesTotal;
  const repeatsTotal = subtotals > 0 && first < part && part < total;
  if (isGroup && !repeatsTotal) found.push('wholeGroup');
  const clues = search.clues.read(total, addends, found);
  const { isLabelDisplaced, isInFoot, textCount } = items[total]!;
  const isMarked =
    clues.some(marksCopy) || (clues.includes('noLabel') && fit.matches > 1) || (isLabelDisplaced && isInFoot);
  const isParent = clues.includes('outlineParent') && textCount <= MAX_GROUP_TEXTS;
  const isShown = isParent || (isMarked && (isGroup || subtotals > 0));
  if (!(isShown || repeatsTotal) || (addends.length === 1 && !holdsMostly(series, total, addends, isEqual)))
    return undefined;
  let bits = 0;
  for (let measure = 0; measure < series.measureCount; measure++)
    bits = Math.max(bits, countDigitBits(series.get(total, measure)));
  return createEvidence(total, 'copy', addends, Math.min(bits, MAX_COPY_BITS), clues);
}

function describe(search: Search, candidate: Candidate, indents: number[] | undefined): Evidence | undefined {
  const { items, clues } = search;
  const { total, addends, fit, subtotals } = candidate;
  // No sum takes a row and then its part.
  if (!items[addends[0]!]!.saysOfWhich && addends.some((addend) => items[addend]!.saysOfWhich)) return undefined;
  const isOuter = !!indents && addends.every((addend) => indents[addend]! < indents[total]!);
  // A plain row that stands left of what it adds up is a debit beside its credits.
  const isInner = indents && addends.some((addend) => indents[addend]! > indents[total]!);
  if (isInner && items[total]!.word === TotalWord.None) return undefined;
  const found: Clue[] = isOuter ? ['outerColumn'] : [];
  if (2 * subtotals >= addends.length || (candidate.isWhole && subtotals > 0)) found.push('ofSubtotals');
  if (candidate.subtracts) return describeDifference(search, candidate, found);
  // A difference is no part of the row that it was taken from.
  const isMinuend = total < addends[0]! && addends.length === 2 && items[addends[1]!]!.word === TotalWord.Difference;
  if (isMinuend && !clues.isMarked[total]) return undefined;
  if (fit.bits === 0 && addends.length < 3) return describeCopy(search, candidate, found);
  // Formatting alone does not make a sum of numbers that prove nothing, and mostly do not add up.
  if (fit.bits === 0 && fit.matches < fit.misses + fit.rates && items[total]!.word === TotalWord.None) return undefined;
  if (candidate.isWhole) return clues.describeSum(total, addends, fit, 0, addWholeClues(found, addends));

  // The fewer places a sum could have stood in, the more it proves.
  const places = Math.log2(items.length);
  const lengths = Math.log2(addends.length);
  const isGroup = fillsGroup(search, candidate) || (isOuter && indents[candidate.first - 1]! >= indents[total]!);
  // Some run of rows often gives one number of many. A label may still make the row a total, but not of those rows.
  const failures = BITS_PER_MISS * fit.misses + fit.rates;
  const isShown =
    (total > candidate.last && (items[candidate.first]!.followsBreak || candidate.reachesTotal)) ||
    (isGroup && isBolder(items[total]!, items[addends[0]!]!));
  if (!isShown && fit.misses + fit.rates / 2 > fit.matches && fit.bits - places < failures) return undefined;
  const standsApart = clues.isMarked[total] === 1 || items[total]!.followsBreak || isOuter;
  if (!(isGroup && standsApart) && !candidate.reachesTotal)
    return clues.describeSum(total, addends, fit, places + (isGroup ? 2 - lengths : lengths), found);
  found.push('wholeGroup');
  return clues.describeSum(total, addends, fit, places / 2, found);
}

/** The sums among some of the items, taken as if they lay next to one another. `indents` places each item's numbers. */
export function findSumsAmong(search: Search, among: number[], indents?: number[]): Evidence[] {
  const { isMarked, startsGroup } = search.clues;
  const sums = findSums(search.series, among, {
    isMarked: indents ? isMarked.map((own, item) => (indents[item]! > 0 ? 1 : own)) : isMarked,
    startsGroup,
    describe: (sum) => describe(search, sum, indents),
  });
  const found: Evidence[] = [];
  for (const { evidence, first, last } of sums.values()) {
    evidence!.span = { first, last };
    found.push(evidence!);
  }
  return found;
}

export const findAdjacentSums: Finder = (search) => findSumsAmong(search, search.all);

/**
 * Accounts list their items in one column and the sums in the next. Columns that no row shares are read as one. A credit
 * is then the opposite of a debit, and only a balance adds up the two.
 */
export const findOuterSums: Finder = (search) => {
  const { items, series, columns, table } = search;
  if (columns.length > 2 * MAX_FOLDED_COLUMNS) return [];
  const isFull = (item: number): boolean => items[item]!.numberCount === columns.length;
  // The sums of both sides may stand between the postings and their balance.
  const isPassed = (item: number): boolean => isFull(item) && items[item]!.word >= TotalWord.InPhrase;
  if (search.all.some((item) => isFull(item) && !isPassed(item))) return [];
  const all = search.all.filter((item) => !isPassed(item));
  const has = (item: number, measure: number): boolean => !Number.isNaN(series.get(item, measure));
  const folds: number[][] = [];
  columns.forEach((_, measure) => {
    const fold = folds.at(-1);
    const isFree = fold && all.every((item) => !has(item, measure) || !fold.some((other) => has(item, other)));
    if (isFree) fold.push(measure);
    else folds.push([measure]);
  });
  if (folds.length === columns.length || folds.some((fold) => fold.length > MAX_FOLDED_COLUMNS)) return [];
  const folded = new Series(items.length, folds.length);
  const isCredit = (measure: number): boolean => namesSide(table.lastHeaders[columns[measure]!] ?? '');
  for (const [at, fold] of folds.entries())
    for (const measure of fold) {
      const sign = measure > fold[0]! && isCredit(measure) ? -1 : 1;
      for (const item of search.all) if (has(item, measure)) folded.set(item, at, sign * series.get(item, measure));
    }
  const indents = search.all.map((item) => columns.findIndex((_, measure) => has(item, measure)));
  const sums = findSumsAmong({ ...search, series: folded }, all, indents);
  // Small sums confirm one another if they account for every row.
  const groups = findRegularGroups({ ...search, series: folded });
  if (groups.every(({ item }) => indents[item]! > 0))
    for (const group of groups) sums.push({ ...group, clues: [...group.clues, 'outerColumn'] });
  const hasSides = folds.some((fold) => fold.slice(1).some(isCredit));
  if (!hasSides && all.length < items.length) return [];
  return hasSides ? sums.filter(({ item }) => items[item]!.word === TotalWord.Difference) : sums;
};
