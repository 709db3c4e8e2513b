// Rows that stand apart and add up rows that are not all next to them: `=B5+B12`, a subtotal less a discount plus tax,
// or a whole column past other totals.
import { TotalWord } from '../../words/totals';
import type { Evidence } from '../evidence';
import { countDigitBits, measureFit, roundingError } from '../fit';
import { isBolder } from '../row-items';
import { listRange } from '../series';
import type { Finder, Search } from './finder';

/** How far back parts are sought, and for how many rows of a table. */
const MAX_REACH = 40;
const MAX_COLUMN_REACH = 5000;
const MAX_TRIED_ROWS = 40;
const MAX_COMBINED = 7;
const MAX_ADJUSTMENTS = 5;
const MIN_COLUMN_PARTS = 3;
/** Some two thousand choices of rows are tried for each row, and rows near one another are often related. */
const CHOICE_BITS = 16;
const MIN_RUNNING_STEPS = 2;
const MAX_RUNNING_DISTANCE = 3;

/** The rows of data on one side of an item: those of its group, those up to the next total or gap, and all. */
function listColumnParts({ items, known }: Search, item: number, step: 1 | -1): number[][] {
  const choices: number[][] = [];
  const rows: number[] = [];
  for (let other = item + step; items[other] && rows.length < MAX_COLUMN_REACH; other += step) {
    if (!known.has(other)) rows.push(other);
    const endsGroup =
      choices.length < 2 &&
      !known.has(other) &&
      (items[Math.max(other, other + step)]?.followsBreak || known.has(other + step));
    if ((endsGroup || !items[other + step]) && rows.length >= MIN_COLUMN_PARTS)
      choices.push(rows.toSorted((a, b) => a - b));
  }
  return choices;
}

/** A first or last row may add up only one or two columns, or follow another total that adds up different ones. */
export const findColumnSums: Finder = (search) => {
  const { items, series, known, clues } = search;
  const standsApart = (item: number): boolean => {
    const { label, followsBreak, followsSection, word } = items[item]!;
    if (known.has(item)) return false;
    if (item === 0) return clues.isMarked(0) || items[1]?.followsBreak === true;
    const isUnlabelled = label < 0 && items[item - 1]!.label >= 0;
    const endsGroup = label < 0 || (items[item + 1]?.followsBreak ?? true);
    return (
      endsGroup && (word >= TotalWord.All || (!followsSection && (followsBreak || isUnlabelled || known.has(item - 1))))
    );
  };
  return listRange(0, items.length - 1)
    .filter(standsApart)
    .slice(-MAX_TRIED_ROWS)
    .flatMap((item) =>
      listColumnParts(search, item, item === 0 ? 1 : -1).flatMap((parts) => {
        const fit = measureFit(series, item, parts);
        // A row with no label may hold other things beside its sums.
        const isUnlabelled = items[item]!.label < 0;
        if (fit.bits === 0 || (!isUnlabelled && fit.matches < fit.misses)) return [];
        const tries = Math.log2(items.length);
        return clues.describeSum(item, parts, isUnlabelled ? { ...fit, misses: 0, rates: 0 } : fit, tries, ['atEdge']);
      }),
    );
};

interface Choice {
  added: number[];
  subtracted: number[];
  /** The log2 of how many such choices there are. */
  tries: number;
}

/** The choices of rows above an item that give its number in one measure. */
function listChoices({ series, known }: Search, item: number, measure: number): Choice[] {
  const total = series.get(item, measure);
  const allowed = roundingError(total, 2, series.step(measure));
  const value = (other: number): number => series.get(other, measure) || 0;
  const above = listRange(Math.max(0, item - MAX_REACH), item - 1).filter((other) => value(other) !== 0);
  const choices: Choice[] = [];
  above.forEach((first, at) => {
    let sum = value(first);
    for (const last of above.slice(at + 1)) {
      sum += value(last);
      const added =
        Math.abs(total - sum) <= allowed
          ? listRange(first, last)
          : Math.abs(total - value(first) - value(last)) <= allowed
            ? [first, last]
            : undefined;
      if (added) choices.push({ added, subtracted: [], tries: CHOICE_BITS });
    }
  });
  /** Each of `rest` is left out or added, or with `signs` of 3 subtracted. */
  const combine = (start: number[], rest: number[], signs: number, tries: number): void => {
    const base = start.reduce((sum, other) => sum + value(other), 0);
    for (let choice = 1; choice < signs ** rest.length; choice++) {
      let sum = base;
      for (let at = 0, digits = choice; digits > 0; at++, digits = Math.floor(digits / signs))
        if (digits % signs > 0) sum += digits % signs === 1 ? value(rest[at]!) : -value(rest[at]!);
      if (Math.abs(total - sum) > allowed) continue;
      const pick = (digit: number): number[] =>
        rest.filter((_, at) => Math.floor(choice / signs ** at) % signs === digit);
      choices.push({ added: [...start, ...pick(1)], subtracted: pick(2), tries });
    }
  };
  const subtotals = [...known.keys()]
    .filter((other) => other < item)
    .sort((a, b) => a - b)
    .slice(-MAX_COMBINED);
  combine([], subtotals, 2, CHOICE_BITS);
  for (const subtotal of subtotals) {
    const between = above.filter((other) => other > subtotal);
    if (between.length <= MAX_ADJUSTMENTS && above.includes(subtotal))
      combine([subtotal], between, 3, Math.log2(3 ** (between.length + 1)));
  }
  return choices;
}

/** A row that says "total" or "net", is bold, or ends the table after a subtotal, and that some rows above it give. */
export const findChosenSums: Finder = (search) => {
  const { items, series, known, clues } = search;
  const isWorthTrying = (item: number): boolean =>
    !known.has(item) &&
    (items[item]!.word >= TotalWord.InPhrase ||
      items[item]!.word === TotalWord.Difference ||
      isBolder(items[item]!, items[item - 2]!) ||
      (item === items.length - 1 && known.size > 0));
  return listRange(2, items.length - 1)
    .filter(isWorthTrying)
    .slice(0, MAX_TRIED_ROWS)
    .flatMap((item) => {
      const sizes = series.map((measure) => Math.abs(series.get(item, measure)) || 0);
      if (!sizes.some(Boolean)) return [];
      return listChoices(search, item, sizes.indexOf(Math.max(...sizes)))
        .slice(0, MAX_REACH)
        .flatMap(({ added, subtracted, tries }): Evidence[] => {
          const parts = [...added, ...subtracted];
          const fit = measureFit(series, item, parts, subtracted.length);
          if (fit.bits === 0 || fit.matches <= 2 * fit.misses + fit.rates / 2) return [];
          // What is left of a total is one of its parts, unless it says otherwise.
          const isRest =
            subtracted.length > 0 &&
            added.length === 1 &&
            items[item]!.word === TotalWord.None &&
            !isBolder(items[item]!, items[item - 1]!);
          const evidence = clues.describeSum(
            item,
            parts.sort((a, b) => a - b),
            fit,
            tries,
            tries < CHOICE_BITS ? ['ofSubtotals'] : [],
          );
          return isRest ? [] : [{ ...evidence, relation: subtracted.length > 0 ? 'difference' : 'sum' }];
        });
    });
};

/** A row that grows from each column to the next by the number of a row just above it, as "Year to date" does. */
export const findRunningSums: Finder = ({ items, series, columns, known, clues }) => {
  const steps = listRange(1, columns.length - 1).filter((measure) => columns[measure]! - columns[measure - 1]! <= 1);
  const evidence: Evidence[] = [];
  for (let item = 1; item < items.length && steps.length >= MIN_RUNNING_STEPS; item++)
    for (let part = Math.max(0, item - MAX_RUNNING_DISTANCE); part < item; part++) {
      if (!known.has(part) && series.get(item, 0) !== series.get(part, 0)) continue;
      const sizes = new Set<number>();
      let misses = 0;
      for (let at = 0; at < steps.length && misses <= 1; at++) {
        const measure = steps[at]!;
        const size = series.get(part, measure);
        const error = Math.abs(series.get(item, measure) - series.get(item, measure - 1) - size);
        if (error > roundingError(size, 1, series.step(measure))) misses++;
        else if (size && error >= 0) sizes.add(size);
      }
      // One column may be the year's total, or start a new year.
      if (sizes.size < MIN_RUNNING_STEPS || misses > 1) continue;
      const bits = [...sizes].reduce(
        (sum, size) => sum + countDigitBits(size),
        -Math.log2(MAX_RUNNING_DISTANCE * items.length),
      );
      evidence.push({
        item,
        relation: 'running-sum',
        parts: [part],
        bits,
        clues: clues.read(item, [part], known.has(part) ? ['ofSubtotals'] : []),
      });
    }
  return evidence;
};
