// Rows that stand apart and add up rows that are not all next to them: `=B5+B12`, a subtotal less a discount plus tax,
// or a whole column past other totals.
import type { Clue } from '../../weights';
import { TotalWord } from '../../words/totals';
import { addWholeClues } from '../clues';
import { type Evidence, weigh } from '../evidence';
import { addUp, type Fit, measureFit, roundingError } from '../fit';
import { isBolder } from '../row-items';
import { ascending, listRange, type Series } from '../series';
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

const fitsWell = ({ bits, matches, misses, rates }: Fit): boolean => bits > 0 && matches > 2 * misses + rates / 2;

interface Choice {
  /** Those that are subtracted come last. */
  parts: number[];
  subtracted: number;
  /** The log2 of how many such choices there are. */
  tries: number;
}

/** An item's largest number, which is sought, and the choices so far that give it. */
interface Goal {
  series: Series;
  measure: number;
  total: number;
  allowed: number;
  choices: Choice[];
}

function createGoal(series: Series, item: number): Goal {
  let measure = 0;
  for (let other = 1; other < series.measureCount; other++)
    if (Math.abs(series.get(item, other)) > (Math.abs(series.get(item, measure)) || 0)) measure = other;
  const total = series.get(item, measure);
  return { series, measure, total, allowed: roundingError(total, 2, series.step(measure)), choices: [] };
}

/** The rows of data on one side of an item: those of its group, and if it stands apart, those up to a later gap or total. */
function listColumnParts({ items, known }: Search, item: number, goal: Goal, isApart: boolean): number[][] {
  const choices: number[][] = [];
  const rows: number[] = [];
  const step = item === 0 ? 1 : -1;
  let rest = goal.total;
  const reach = isApart ? MAX_COLUMN_REACH : MAX_REACH;
  for (let other = item + step; other >= 0 && other < items.length && rows.length < reach; other += step) {
    const isEnd = other + step < 0 || other + step === items.length;
    const isData = !known.has(other);
    if (isData) rows.push(other);
    rest -= (isData && goal.series.get(other, goal.measure)) || 0;
    const endsGroup =
      !isEnd && isData && (items[Math.max(other, other + step)]!.followsBreak || known.has(other + step));
    const isChoice = isEnd || (endsGroup && (choices.length < 2 || Math.abs(rest) <= goal.allowed));
    if (isChoice && rows.length >= MIN_COLUMN_PARTS) choices.push(rows.slice().sort(ascending));
    if (endsGroup && !isApart) break;
  }
  return choices;
}

function standsApart({ items, known, clues }: Search, item: number): boolean {
  const { label, followsBreak, followsSection, word } = items[item]!;
  if (item === 0) return clues.isMarked[0] === 1 || clues.groupEnds[0] === 0;
  const isUnlabelled = label < 0 && items[item - 1]!.label >= 0;
  return word >= TotalWord.All || (!followsSection && (followsBreak || isUnlabelled || known.has(item - 1)));
}

/** Some rows without the one or two that make their sum too large, or all of them where there are none such. */
function dropExcess({ series, measure, total, allowed }: Goal, rows: number[]): number[] {
  const values = series.pick(rows, measure);
  const excess = addUp(series, rows, measure).sum - total;
  for (let first = 0; first < rows.length && Math.abs(excess) > allowed; first++)
    for (let second = first; second < rows.length; second++)
      if (Math.abs(excess - values[first]! - (second > first ? values[second]! : 0)) <= allowed)
        return rows.filter((_, at) => at !== first && at !== second);
  return rows;
}

/**
 * The first row, or the last of a group, may add up only one or two columns, follow another total that adds up
 * different ones, or leave out a row or two. In a table that has details, a total is expected to.
 */
export const findColumnSums = (search: Search, hasDetails = false): Evidence[] => {
  const { items, series, clues, known } = search;
  // A total of a few rows that starts in the middle of a group goes on from the sum of that group.
  const carried = [...known.values()]
    .filter(({ item, parts }) => parts.length > 1 && parts.length <= MAX_ADJUSTMENTS && parts[0]! < item)
    .map(({ parts }) => parts[0]!)
    .filter((item) => !clues.startsGroup[item] && !known.has(item - 1));
  const edges = new Set([0, ...carried, ...clues.groupEnds, ...clues.marked.filter((item) => items[item]!.label < 0)]);
  return [...edges]
    .filter((item) => !known.has(item))
    .sort(ascending)
    .slice(-MAX_TRIED_ROWS)
    .flatMap((item) => {
      const isApart = standsApart(search, item) || carried.includes(item);
      const isNamed = hasDetails && items[item]!.word >= TotalWord.All;
      const goal = createGoal(series, item);
      return listColumnParts(search, item, goal, isApart).flatMap((rows) => {
        const parts = rows.length <= MAX_REACH ? dropExcess(goal, rows) : rows;
        const dropped = rows.length - parts.length;
        if (dropped === 0 ? !isApart : parts.length <= (isNamed ? 1 : 2) * dropped) return [];
        const fit = measureFit(series, item, parts);
        // A row with no label may hold other things beside its sums.
        if (items[item]!.label < 0 && dropped === 0) fit.misses = fit.rates = 0;
        if (
          fit.bits === 0 ||
          fit.matches < fit.misses ||
          (dropped > 0 && !(fitsWell(fit) && fit.bits > dropped * Math.log2(rows.length)))
        )
          return [];
        const tries =
          dropped === 0 ? Math.log2(items.length) : isNamed ? dropped * Math.log2(rows.length) : CHOICE_BITS;
        return hasDetails && dropped === 0 ? [] : clues.describeSum(item, parts, fit, tries, ['atEdge']);
      });
    });
};

/** Adds the choices that give `total`: each of `others` is left out or added to `start`, or with `signs` of 3 subtracted. */
function combine(goal: Goal, start: number[], others: number[], signs: number, tries: number): void {
  const { series, measure, total, allowed, choices } = goal;
  const rests = new Float64Array(signs ** others.length);
  rests[0] = total - addUp(series, start, measure).sum;
  for (let at = 0, length = 1; at < others.length; at++, length *= signs) {
    const value = series.get(others[at]!, measure) || 0;
    for (let choice = length; choice < signs * length; choice++) {
      rests[choice] = rests[choice % length]! + (choice < 2 * length ? -value : value);
      if (Math.abs(rests[choice]!) > allowed || choices.length >= MAX_REACH) continue;
      const pick = (digit: number): number[] =>
        others.filter((_, place) => Math.floor(choice / signs ** place) % signs === digit);
      choices.push({ parts: start.concat(pick(1), pick(2)), subtracted: pick(2).length, tries });
    }
  }
}

/** Adds the runs and the pairs of rows that give `total`. */
function addRunsAndPairs({ series, measure, total, allowed, choices }: Goal, rows: number[]): void {
  const values = series.pick(rows, measure);
  for (let first = 0; first < rows.length && choices.length < MAX_REACH; first++)
    for (let last = first + 1, rest = total - values[first]!; last < rows.length; last++) {
      const isRun = Math.abs((rest -= values[last]!)) <= allowed;
      if (!isRun && Math.abs(total - values[first]! - values[last]!) > allowed) continue;
      const parts = isRun ? listRange(rows[first]!, rows[last]!) : [rows[first]!, rows[last]!];
      choices.push({ parts, subtracted: 0, tries: CHOICE_BITS });
    }
}

/** The choices of rows above an item that give its largest number. */
function listChoices({ series, known }: Search, item: number, subtotals: number[]): Choice[] {
  const goal = createGoal(series, item);
  if (!goal.total) return [];
  const above: number[] = [];
  for (let other = Math.max(0, item - MAX_REACH); other < item; other++)
    if (series.get(other, goal.measure)) above.push(other);
  addRunsAndPairs(goal, above);
  combine(goal, [], subtotals, 2, CHOICE_BITS / 2 + subtotals.length);
  for (const subtotal of subtotals) {
    const at = above.indexOf(subtotal);
    if (at >= 0 && above.length - at - 1 <= MAX_ADJUSTMENTS)
      combine(goal, [subtotal], above.slice(at + 1), 3, Math.log2(3 ** (above.length - at)));
  }
  // An opening stock, with what came in and what went out, though neither has a sign.
  const open = above.filter((row) => !subtotals.some((total) => known.get(total)?.parts.includes(row)));
  if (open.length > MAX_ADJUSTMENTS + 1) return goal.choices;
  const others = goal.choices.splice(0);
  combine(goal, open.slice(0, 1), open.slice(1), 3, open.length - 1);
  return others.concat(goal.choices.filter(({ parts }) => parts.length === open.length));
}

function describeChoice({ items, series, clues, known }: Search, item: number, choice: Choice): Evidence[] {
  const { parts, subtracted, tries } = choice;
  const fit = measureFit(series, item, parts, subtracted);
  if (!fitsWell(fit)) return [];
  // What is left of a total is one of its parts, unless it says otherwise.
  const isPlain =
    items[item]!.word === TotalWord.None && !items[item]!.isInFoot && !isBolder(items[item]!, items[item - 1]!);
  if (subtracted > 0 && parts.length === subtracted + 1 && isPlain) return [];
  // Where two sides balance, any part of one is the other less the remaining parts.
  if (subtracted > 0 && [...known.values()].some((total) => total.parts.indexOf(item) > 0 && total.relation === 'sum'))
    return [];
  const found: Clue[] = parts.length === item ? addWholeClues([], parts) : [];
  if (tries < CHOICE_BITS && known.size > 0) found.push('ofSubtotals');
  const evidence = clues.describeSum(item, parts.sort(ascending), fit, tries, found);
  if (subtracted > 0) evidence.relation = 'difference';
  return [evidence];
}

/** A row that says "total" or "net", is bold, or ends the table after a subtotal, and that some rows above it give. */
export const findChosenSums: Finder = (search) => {
  const { items, known, clues } = search;
  const totals = [...known.keys()];
  // The last few rows, under a total, may group its parts in another way.
  const lastRows = listRange(Math.max(0, items.length - MAX_ADJUSTMENTS), items.length - 1);
  const tail = lastRows.filter(
    (item) => !known.has(item) && lastRows.some((other) => other < item && known.has(other)),
  );
  const isWorthTrying = (item: number): boolean => {
    const { word } = items[item]!;
    if (item < 2 || known.has(item)) return false;
    if (word >= TotalWord.InPhrase || word === TotalWord.Difference) return true;
    return (
      isBolder(items[item]!, items[item - 2]!) ||
      ((item === items.length - 1 || items[item]!.isInFoot) && known.size > 0)
    );
  };
  const open = [...new Set([...clues.marked, ...tail, items.length - 1])]
    .sort(ascending)
    .filter((item) => isWorthTrying(item) || tail.includes(item));
  return open.slice(0, MAX_TRIED_ROWS).flatMap((item) => {
    const subtotals = totals.filter((total) => total < item).sort(ascending);
    const choices = listChoices(search, item, subtotals.slice(-MAX_COMBINED)).filter(
      ({ subtracted, tries }) => (subtracted === 0 && tries === CHOICE_BITS) || isWorthTrying(item),
    );
    const found = choices.flatMap((choice) => describeChoice(search, item, choice));
    // The foot of an invoice goes on from each sum to the next.
    if (found.some((one) => weigh(one) > 0)) totals.push(item);
    return found;
  });
};
