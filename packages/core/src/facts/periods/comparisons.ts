// A column of changes is often headed by the period that it compares with: `Change from` over `April 2024`.
import { addTo } from '../../counting';
import { memoize } from '../../memoize';
import { type LabelTree, textAt } from '../label-tree';
import { dated, type StepPeriods } from './axis';
import { agrees, hasPartOfYear, isBefore, type PeriodParts, toParts } from './period';
import { isBetweenMonths } from './period-text';
import { BEFORE_OTHER_PERIOD, CHANGE } from './words';

const MAX_KNOWN_HEADERS = 5000;

export const comparesPeriods = memoize(MAX_KNOWN_HEADERS, (text: string): boolean => CHANGE.test(text));

/** Takes the periods from the `steps` that name what is compared with, and not when. `own` gives the table's period. */
export function dropComparisons(tree: LabelTree, steps: StepPeriods, title: string, own: () => PeriodParts): void {
  const { parents } = tree;
  const wordsOf = (step: number): string => (step < 0 ? '' : (steps[step]?.found?.rest ?? textAt(tree, step)));
  const followsPartOfYear = (step: number): boolean => {
    const before = tree.levels.subarray(0, step).lastIndexOf(tree.levels[step]!);
    return (
      wordsOf(parents[before] ?? -1) === wordsOf(parents[step]!) && hasPartOfYear(steps[before]?.found?.parts ?? {})
    );
  };
  // The period of a first column that has no change of its own, as in `8 March | 1 March | Difference`.
  const [first = -1, second = -1] = tree.steps ? [] : tree.lines.filter((step) => step >= 0);
  const lead = parents[first] === -1 && parents[second] === -1 ? steps[first]?.found?.parts : undefined;
  /** By the heading of the changes, the periods under it. */
  const underChange = new Map<string, number[]>();
  /** The steps that follow `Change from`. */
  const ledTo = new Set<number>();
  for (let step = 0; step < steps.length; step++) {
    const parent = parents[step]!;
    // In `Last week / Difference`, the change stands under the period.
    const above = steps[parent]?.found?.parts;
    if (above && (above.lag || (lead && isBefore(above, lead))) && comparesPeriods(textAt(tree, step)))
      steps[parent] = undefined;
    const stated = steps[step];
    if (!stated?.found || stated.found.rest === stated.text) continue;
    const { parts } = stated.found;
    let outer = step;
    while (outer >= 0 && !comparesPeriods(wordsOf(outer))) outer = parents[outer]!;
    // Nor is an `Annual` change that of a calendar year.
    const isRelative = parts.lag ?? (parts.months === 12 && !parts.month && !followsPartOfYear(step));
    if (isRelative && (outer >= 0 || comparesPeriods(title))) steps[step] = undefined;
    else if (outer < 0) continue;
    else if (ledTo.has(parent) || (outer === parent && !parts.lastYear && BEFORE_OTHER_PERIOD.test(wordsOf(outer)))) {
      ledTo.add(step);
      steps[step] = undefined;
    } else if (isBetweenMonths(parts, stated.text))
      steps[step] = dated(stated.text, toParts({ year: parts.lastYear ?? parts.year, month: parts.month }));
    else addTo(underChange, wordsOf(outer) + wordsOf(parent), step);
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
