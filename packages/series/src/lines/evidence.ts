import { levelsApart } from '../figures';
import { isMonthKey, labelKey } from '../labels/keys';
import { isRespelling, shareOfWords } from '../labels/spelling';
import { findSameFigures, haveSameShape, levelGap, listSteps } from './compare-figures';
import { ownLabel, type Sighting } from './line';

/** A revision rarely moves a line's figures by more than this. */
const REVISION = levelsApart(1.1);
/** Nor does the time between two editions move them by more than this. */
const DRIFT = levelsApart(3);
/** Lines with other labels are one if this share of their figures is the same, and those have so many digits. */
const MIN_SAME_SHARE = 0.5;
const MIN_TELLING_DIGITS = 4;
/** Fewer will do where one stands in the place of the other. */
const MIN_DIGITS_IN_PLACE = 3;
const MIN_TELLING_TEXTS = 2;
/** With this many digits a smaller share will do: of a forecast, only the history stays the same. */
const CONCLUSIVE = { digits: 7, share: 0.2 };
const MIN_SHARE_OF_WORDS = 0.5;
/** A line with half the words of another is the same if so many periods each differ by no more than this. */
const MIN_TOUCHED_UP_PERIODS = 3;
const TOUCH_UP = levelsApart(1.02);
/** A count of members, or something left out: `Euro area (20)`, `Total excl. Malta`. */
const NARROWS = /\d|(?<!\p{L})(?:ex|ex[ck]l\p{L}*|except|without|less|non|not|other|hors|ohne|sin|sem|без)(?!\p{L})/iu;
/** `1042`, `A-17`: another id is another record, unless all else is the same. */
const ID = /^\S*\d$/;

/** Whether the figures of `now` could be a later state of those of `before`. */
export function couldContinue(now: Sighting, before: Sighting): boolean {
  const { gap, overlaps } = levelGap(now.line, before.line);
  return gap <= (overlaps ? REVISION : DRIFT);
}

/** Whether each stands under a heading that the other has nowhere above it. */
function hasOtherParent(now: Sighting, before: Sighting): boolean {
  const isStrangeTo = ({ line }: Sighting, other: Sighting): boolean =>
    line.wording.length > 1 && !other.context.has(labelKey(line.wording.at(-2)!));
  return isStrangeTo(now, before) && isStrangeTo(before, now);
}

/** So many of the lines of a crossed table have a namesake: more than a `Total` and an `Other` in each section. */
const MIN_CROSSED_SHARE = 0.4;
const crossedHeadings = new WeakMap<readonly Sighting[], Set<string | undefined>>();

/** The headings of a crossed table. Any other has none. */
function listCrossedHeadings({ lineUp }: Sighting): Set<string | undefined> {
  if (!crossedHeadings.has(lineUp)) {
    const isCrossed = lineUp.filter(({ identity }) => identity.length > 1).length >= MIN_CROSSED_SHARE * lineUp.length;
    crossedHeadings.set(lineUp, new Set(isCrossed ? lineUp.map(({ keys }) => keys.at(-2)) : []));
  }
  return crossedHeadings.get(lineUp)!;
}

/** Rows that have lost their own heading lie together under the last, and have no namesakes. */
const isAmongCrossed = ({ lineUp, index }: Sighting): boolean =>
  [lineUp[index - 1], lineUp[index + 1]].every(
    (other) => !other || other.identity.length > 1 || other.keys.at(-2) !== lineUp[index]!.keys.at(-2),
  );

/** Where sections list the same things, a label under another of them is another line, and has not moved. */
export const isOtherCrossing = (now: Sighting, before: Sighting): boolean =>
  hasOtherParent(now, before) &&
  [now, before].some(isAmongCrossed) &&
  [now, before]
    .map(listCrossedHeadings)
    .some((headings) => headings.has(now.keys.at(-2)) && headings.has(before.keys.at(-2)));

/** Whether the figures are of another size, and neither the time between them nor the same heading excuses that. */
export function contradicts(now: Sighting, before: Sighting): boolean {
  const { gap, overlaps } = levelGap(now.line, before.line);
  return gap > DRIFT && (overlaps || hasOtherParent(now, before));
}

const CURRENCY_SPELLINGS = [/^[A-Z]{3}$/, /^\p{Sc}$/u];

/**
 * Units are respelled and misread too, so the figures must confirm that it changed: cents became dollars. Only two
 * codes or two signs of currencies differ for sure.
 */
export function hasOtherUnit(now: Sighting, before: Sighting): boolean {
  const [unit, former] = [now.line.unit, before.line.unit];
  if (unit === null || former === null || unit === former) return false;
  return (
    CURRENCY_SPELLINGS.some((spelling) => spelling.test(unit) && spelling.test(former)) || !couldContinue(now, before)
  );
}

export const hasOtherCode = ({ codeKey }: Sighting, before: Sighting): boolean =>
  codeKey !== null && before.codeKey !== null && codeKey !== before.codeKey;

/** The forecast made in March is not the one made in February, even if no figure has moved. */
export const hasOtherMonth = (now: Sighting, before: Sighting): boolean =>
  now.keys.filter(isMonthKey).join() !== before.keys.filter(isMonthKey).join();

/** Whether `other` has all the outer labels that were needed to tell a line from its namesakes. */
export const fits = (identity: readonly string[], other: Sighting): boolean =>
  identity.every((key, index) => index === 0 || other.context.has(key));

export const hasSameLabel = (now: Sighting, before: Sighting): boolean => now.identity[0] === before.identity[0];

/** The same label, under headings of which at most one side has more to say. */
const isNamesake = (now: Sighting, before: Sighting): boolean =>
  hasSameLabel(now, before) && now.identity[0] !== '' && (fits(now.identity, before) || fits(before.identity, now));

const hasOtherId = (now: Sighting, before: Sighting): boolean =>
  !hasSameLabel(now, before) &&
  (hasOtherCode(now, before) || [now, before].every(({ line }) => ID.test(ownLabel(line))));

export function hasSameFigures(now: Sighting, before: Sighting): boolean {
  if (hasOtherMonth(now, before)) return false;
  const { share, digits, texts } = findSameFigures(now.line, before.line);
  const isTelling = digits >= MIN_TELLING_DIGITS || texts >= MIN_TELLING_TEXTS;
  if (isNamesake(now, before) && share >= MIN_SAME_SHARE) return true;
  if (hasOtherId(now, before)) return isTelling && share === 1;
  if (isTelling && share >= MIN_SAME_SHARE) return true;
  return digits >= CONCLUSIVE.digits && share >= CONCLUSIVE.share && couldContinue(now, before);
}

/** A header that was lost leaves nothing, or a figure in its place. */
const hasLostLabel = ({ line }: Sighting, other: Sighting): boolean =>
  labelKey(ownLabel(line)) === '' || (!/\p{L}/u.test(line.wording.join()) && /\p{L}/u.test(other.line.wording.join()));

/** One row of a header of several was lost. */
const hasLostStep = (one: Sighting, other: Sighting): boolean =>
  one.line.repeat !== null && !hasOtherMonth(one, other) && one.keys.every((key) => other.context.has(key));

/** Whether both stand beside a line that was matched, under the same parent as it: the parent was renamed. */
function hasMatchedSibling(now: Sighting, before: Sighting): boolean {
  const isSibling = (one: Sighting | undefined, other: Sighting): boolean => one?.keys.at(-2) === other.keys.at(-2);
  return [-1, 1].some((step) => {
    const [neighbour, former] = [now.lineUp[now.index + step], before.lineUp[before.index + step]];
    return isSibling(neighbour, now) && isSibling(former, before) && neighbour?.track === former?.track;
  });
}

/** The nearest labels in which two lines differ: their own, or those of their headings. Empty if there are none. */
export function findDifference(now: Sighting, before: Sighting): [label: string, former: string] {
  const [labels, formers] = [now.line.wording.toReversed(), before.line.wording.toReversed()];
  const depth = labels.findIndex((label, index) => labelKey(label) !== labelKey(formers[index] ?? ''));
  return [labels[depth] ?? '', formers[depth] ?? ''];
}

/** `Mining` became `Mining and quarrying`, and its figures were only touched up. */
function isReworded(now: Sighting, before: Sighting): boolean {
  const [label, former] = findDifference(now, before);
  if (shareOfWords(label, former) < MIN_SHARE_OF_WORDS || NARROWS.test(`${label} ${former}`)) return false;
  const steps = listSteps(now.line, before.line);
  return steps.length >= MIN_TOUCHED_UP_PERIODS && steps.every((step) => Math.abs(step) <= TOUCH_UP);
}

/** `Total` became `All shops`. It is the same total if its parts are, unless its label narrows it. */
export const isSameTotal = (now: Sighting, before: Sighting): boolean =>
  [now, before].every(({ line }) => line.entries[0]!.fact.role === 'total' && !NARROWS.test(ownLabel(line))) &&
  levelGap(now.line, before.line).gap <= DRIFT;

/** Whether two lines that stand in the same place among their neighbours are one. */
export function isSameInPlace(now: Sighting, before: Sighting, isOnlyOne: boolean): boolean {
  const isOfSameSize = (): boolean => levelGap(now.line, before.line).gap <= DRIFT;
  const hasLost = (one: Sighting, other: Sighting): boolean => hasLostLabel(one, other) || hasLostStep(one, other);
  const isMoved = hasOtherParent(now, before);
  if (isMoved && !isOfSameSize()) return false;
  const fitting = Number(fits(now.identity, before)) + Number(fits(before.identity, now));
  const isInSameGroup =
    (fitting >= (isMoved ? 2 : 1) && !isOtherCrossing(now, before)) || hasMatchedSibling(now, before);
  const isSameLabel = hasSameLabel(now, before);
  if (isSameLabel && isInSameGroup && !hasOtherMonth(now, before))
    return now.line.repeat === before.line.repeat || isOfSameSize();
  if (!isSameLabel && (hasLost(now, before) || hasLost(before, now)))
    return now.lineUp.length === before.lineUp.length && isOfSameSize();
  if (hasOtherMonth(now, before)) return false;

  const { share, digits } = findSameFigures(now.line, before.line);
  if (share >= MIN_SAME_SHARE && digits >= MIN_DIGITS_IN_PLACE && !hasOtherId(now, before)) return true;
  const isRespelled = (isInSameGroup || isSameLabel) && isRespelling(...findDifference(now, before));
  const isRevised = isSameLabel && levelGap(now.line, before.line).overlaps;
  return (
    ((isRespelled || isRevised) && couldContinue(now, before)) ||
    (isInSameGroup && !isSameLabel && isReworded(now, before)) ||
    haveSameShape(now.line, before.line, !isSameLabel && !isOnlyOne)
  );
}

/** From 0 to 2: how much a line that begins looks like one that ended. At 0 it is not worth a person's look. */
export function resemblance(now: Sighting, before: Sighting, isInPlace: boolean): number {
  // An alias for a label that many lines have, such as `Other`, would rename them all.
  if (hasOtherMonth(now, before) || (now.identity.length > 1 && now.variant === null && !hasSameLabel(now, before)))
    return 0;
  const [label, former] = findDifference(now, before);
  const words = label === former ? 1 : shareOfWords(label, former);
  const isAlike = words >= MIN_SHARE_OF_WORDS || (isInPlace && couldContinue(now, before));
  return isAlike ? words + Number(isInPlace) : 0;
}
