// A column of changes is often headed by the period that it compares with: `Change from` over `April 2024`.
import { memoize } from '../../memoize';
import type { LabelTree } from '../label-tree';
import type { StepPeriods } from './axis';
import { agrees, hasPartOfYear, type PeriodParts, toPeriod } from './period';
import { BEFORE_OTHER_PERIOD, CHANGE } from './words';

const MAX_KNOWN_HEADERS = 5000;

export const comparesPeriods = memoize(MAX_KNOWN_HEADERS, (text: string): boolean => CHANGE.test(text));

const isBefore = (one: PeriodParts, other: PeriodParts): boolean =>
  hasPartOfYear(one) && hasPartOfYear(other) && toPeriod(one).end! < toPeriod(other).start!;

/** Takes the periods from the `steps` that name what is compared with, and not when. `own` gives the table's period. */
export function dropComparisons(tree: LabelTree, steps: StepPeriods, title: string, own: () => PeriodParts): void {
  const { parents } = tree;
  /** By the heading of the changes, the periods under it. */
  const underChange = new Map<string, number[]>();
  for (let step = 0; step < steps.length; step++) {
    const parent = parents[step]!;
    // In `Last week / Difference`, the change stands under the period.
    if (steps[parent]?.found?.parts.lag && comparesPeriods(tree.text(step))) steps[parent] = undefined;
    const found = steps[step]?.found;
    if (!found) continue;
    let heading = found.rest;
    for (let outer = parent; outer >= 0 && !comparesPeriods(heading); outer = parents[outer]!)
      heading = tree.text(outer);
    const isChange = comparesPeriods(heading);
    // Nor is an `Annual` change that of a calendar year.
    const isRelative = found.parts.lag ?? (found.parts.months === 12 && !found.parts.month);
    const isLedTo = isChange && !found.parts.lastYear && !steps[parent]?.found && BEFORE_OTHER_PERIOD.test(heading);
    if (isLedTo || (isRelative && (isChange || comparesPeriods(title)))) steps[step] = undefined;
    else if (isChange) underChange.set(heading, [...(underChange.get(heading) ?? []), step]);
  }
  // `Monthly change` has the one month before the table's under it, and not a run of months.
  const partsOf = (step: number): PeriodParts => steps[step]!.found!.parts;
  for (const [first, ...others] of underChange.values())
    if (
      others.every((step) => agrees(partsOf(step), partsOf(first!))) &&
      partsOf(first!).year &&
      isBefore(partsOf(first!), own())
    )
      for (const step of [first!, ...others]) steps[step] = undefined;
}
