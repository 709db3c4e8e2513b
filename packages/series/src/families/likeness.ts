import { median } from '@eparse/core/internal';
import { containment, countShared, dice, type Keys } from '../collections';
import type { Source } from '../editions/source';
import { levelsApart, scaleShift } from '../figures';
import { labelKey, wordsOf } from '../labels/keys';
import type { Outline } from './outline';

/** A table, with the file that it is in. */
export interface Member {
  source: Source;
  outline: Outline;
}

/** What each kind of evidence counts. One that either table lacks is left out of the mean. */
const WEIGHTS = { labels: 4, title: 3, columns: 1.5, sheet: 1, corner: 1, stem: 0.5 };
/** Figures that are the same, or at least of the same size, add up to this much. */
const SAME_FIGURES_BONUS = 0.5;
const SAME_LEVELS_BONUS = 0.1;
/** Two tables are one in two editions from this likeness on. */
export const MIN_LIKENESS = 0.5;
/** Names alone make no family: this share of the labels or of the figures must be the same, or else all the columns. */
const MIN_SHARED_CONTENT = 0.2;
const MIN_SHARED_CONTENT_IF_RETITLED = 0.5;
const MIN_TELLING_COLUMNS = 2;
const MIN_TELLING_FIGURES = 8;
const MIN_SHARE_OF_TITLE = 0.5;
/** How far the figures of a table whose title has changed may move: in periods that both have, and otherwise. */
const REVISION = levelsApart(1.15);
const DRIFT = levelsApart(2);
const NEVER = -1;
/** A table with other names altogether needs this share of the labels, and so many of them, to be a successor. */
const SUCCESSOR = { share: 0.5, labels: 6 };
/** Tables of one file whose labels overlap this much, in the same periods, are two tables and not two parts of one. */
const MIN_CLASHING_SHARE = 0.5;

/** A table that was split still lies within the whole, so this is the mean of containment and Dice's measure. */
const overlap = <Key>(one: Keys<Key>, other: Keys<Key>): number | undefined =>
  one.size > 0 && other.size > 0
    ? countShared(one, other) * (0.5 / Math.min(one.size, other.size) + 1 / (one.size + other.size))
    : undefined;

const sameName = (one: string, other: string): number | undefined =>
  one && other ? Number(labelKey(one) === labelKey(other)) : undefined;

/** How far apart the figures under the same labels typically are, but for the part that `shiftOf` excuses. NaN if there are none. */
function levelGap(one: Outline, other: Outline, shiftOf = scaleShift): number {
  const differences = [...one.labels]
    .map(([label, level]) => level - (other.labels.get(label) ?? NaN))
    .filter(Number.isFinite);
  const shift = shiftOf(median(differences));
  return median(differences.map((difference) => Math.abs(difference - shift)));
}

/** Tables without periods are taken to be about the same time. */
export function sharePeriods(one: Outline, other: Outline): boolean {
  if (one.periods.length === 0 || other.periods.length === 0) return one.periods.length === other.periods.length;
  return countShared(new Set(one.periods), new Set(other.periods)) > 0;
}

const haveOtherTitles = (one: Outline, other: Outline): boolean => sameName(one.title, other.title) === 0;

/** Whether two tables of one file say different things under the same labels, such as imports and exports. */
export const clash = (one: Outline, other: Outline): boolean =>
  haveOtherTitles(one, other) &&
  sharePeriods(one, other) &&
  (one.labels.size === 0 || containment(one.labels, other.labels) >= MIN_CLASHING_SHARE);

/** The rows of a list of records are new in each edition, and so are those of a table's next page. */
function haveSameColumns({ outline: one, source }: Member, { outline: other, source: otherSource }: Member): boolean {
  if (one.columns.size !== other.columns.size || countShared(one.columns, other.columns) < one.columns.size)
    return false;
  const goesOn =
    source === otherSource &&
    sameName(one.title, other.title) === 1 &&
    one.periods.length > 0 &&
    one.periods.join() === other.periods.join();
  return goesOn || one.columns.size + (sameName(one.corner, other.corner) ?? 0) >= MIN_TELLING_COLUMNS;
}

/**
 * How far the figures of two tables may be apart, if none is the same. The less their names vouch for them, the nearer
 * they must be: any two tables of countries have the same labels.
 */
function allowedGap(member: Member, model: Member, hasSameColumns: boolean): number {
  const [one, other] = [member.outline, model.outline];
  const isSameFile = member.source === model.source;
  const hasSameSheet = one.sheetKey === other.sheetKey;
  const hasSameStem = labelKey(member.source.stem) === labelKey(model.source.stem);
  if (!haveOtherTitles(one, other))
    return (one.title && other.title) || hasSameSheet || hasSameStem ? Infinity : REVISION;
  const hasLikeTitle = dice(one.titleWords, other.titleWords) >= MIN_SHARE_OF_TITLE;
  if (isSameFile) return hasLikeTitle && !sharePeriods(one, other) ? REVISION : NEVER;
  if (sharePeriods(one, other)) return REVISION;
  const isInPlace = hasSameSheet && (hasSameStem || hasSameColumns);
  if (isInPlace && hasLikeTitle) return Infinity;
  return isInPlace || hasLikeTitle ? DRIFT : REVISION;
}

/**
 * A table of one period shares no figure with the next edition's. If it is renamed as well, it is known by its place in
 * a file of much the same name, and by figures that have all moved alike under the same labels.
 */
function isSuccessor({ outline, source }: Member, model: Member, gap: number): boolean {
  const wordsInName = ({ stem }: Source): Set<string> => new Set(wordsOf(stem).filter((word) => !/\d/.test(word)));
  const shared = countShared(outline.labels, model.outline.labels);
  return (
    gap <= DRIFT &&
    shared >= Math.max(SUCCESSOR.labels, SUCCESSOR.share * outline.labels.size) &&
    source !== model.source &&
    !sharePeriods(outline, model.outline) &&
    levelGap(outline, model.outline, (shift) => shift) <= REVISION &&
    source.tables.indexOf(outline) === model.source.tables.indexOf(model.outline) &&
    (source.stem === model.source.stem || dice(wordsInName(source), wordsInName(model.source)) >= MIN_SHARE_OF_TITLE)
  );
}

function weightedMean(evidence: Record<keyof typeof WEIGHTS, number | undefined>): number {
  let [sum, weights] = [0, 0];
  for (const [kind, weight] of Object.entries(WEIGHTS)) {
    const value = evidence[kind as keyof typeof WEIGHTS];
    if (value === undefined) continue;
    sum += weight * value;
    weights += weight;
  }
  return sum / weights;
}

/** How much two tables look like one in two editions: about 1 if nothing has changed, and 0 if they cannot be. */
export function likeness(member: Member, model: Member): number {
  const [one, other] = [member.outline, model.outline];
  const labels = overlap(one.labels, other.labels);
  const comparable = Math.max(MIN_TELLING_FIGURES, Math.min(one.prints.size, other.prints.size));
  const sameFigures = countShared(one.prints, other.prints) / comparable;
  const hasSameColumns = haveSameColumns(member, model);
  const needed = haveOtherTitles(one, other) ? MIN_SHARED_CONTENT_IF_RETITLED : MIN_SHARED_CONTENT;
  if (!hasSameColumns && (labels ?? 1) < needed && sameFigures < MIN_SHARED_CONTENT) return 0;

  const gap = levelGap(one, other);
  const isVouchedFor = sameFigures > 0 && member.source !== model.source;
  const least = isSuccessor(member, model, gap) ? MIN_LIKENESS : 0;
  if (!isVouchedFor && (gap || 0) > allowedGap(member, model, hasSameColumns)) return least;

  const names = weightedMean({
    labels,
    columns: overlap(one.columns, other.columns),
    // Squared, since one word is often the whole difference between two tables of a report.
    title: one.title && other.title ? dice(one.titleWords, other.titleWords) ** 2 : undefined,
    sheet: Number(one.sheetKey === other.sheetKey),
    corner: sameName(one.corner, other.corner),
    stem: member.source === model.source ? undefined : sameName(member.source.stem, model.source.stem),
  });
  const sameLevels = Math.max(0, 1 - gap / DRIFT) || 0;
  const score = names + SAME_FIGURES_BONUS * sameFigures + SAME_LEVELS_BONUS * sameLevels;
  return Math.max(score, hasSameColumns && !haveOtherTitles(one, other) ? MIN_LIKENESS : least);
}
