// Whether a total is wrong. Rates, standard errors and totals over suppressed figures do not add up, and are right.
import type { Sum as Formula } from '@eparse/workbook';
import { TotalWord } from '../words/totals';
import type { Evidence, Verdicts } from './evidence';
import { addUp, measureFit, roundingError } from './fit';
import { isTime } from './measures';
import { listNeighbours, type RowItems } from './row-items';
import { findStep, type Series } from './series';

export interface WrongTotal {
  row: number;
  column: number;
  value: number;
  sum: number;
}

interface Mismatch {
  item: number;
  measure: number;
  value: number;
  sum: number;
  addends: number[];
}

/** Where other columns add up, a number this far from its sum is something else than a sum. */
const MAX_SLIP = 0.5;

/** Statistics are rounded, or changed a little for privacy, so that a large total is off by a few in its last digit. */
function isPerturbed(total: number, error: number, step: number): boolean {
  const decimals = /\.(\d+)$/.exec(String(total))?.[1]!.length ?? 0;
  return step === 0 ? error <= 1e-4 * Math.abs(total) : error <= Math.min(1e-3 * Math.abs(total), 5 / 10 ** decimals);
}

function findWrongMeasure(series: Series, item: number, addends: number[], othersAddUp: boolean): Mismatch | undefined {
  for (let measure = 0; measure < series.measureCount; measure++) {
    const value = series.get(item, measure);
    const { sum, least, greatest, count, squares } = addUp(series, addends, measure);
    const error = Math.abs(value - sum);
    if (count < 2 || series.exempt.includes(measure) || !(error > 1e-6 * Math.abs(value))) continue;
    // Whole bushels may share their column with prices in cents.
    const step = findStep(series.pick([item, ...addends], measure));
    const allowed = othersAddUp ? (step * (count + 1)) / 2 : 0;
    if (error <= Math.max(allowed, roundingError(value, count, step)) || isPerturbed(value, error, step)) continue;
    const isRate = value >= least && value <= greatest;
    const hasUnknownAddends = count < addends.length && value > sum;
    // Standard errors combine by their squares.
    const isError = Math.abs(value - Math.sqrt(squares)) < 0.25 * error;
    const isOtherFigure = othersAddUp && (error > MAX_SLIP * Math.abs(sum) || least < 0);
    if (!isRate && !hasUnknownAddends && !isError && !isOtherFigure) return { item, measure, value, sum, addends };
  }
  return undefined;
}

/** For a total that no sum was found for: a number that shows that it is wrong. `beside` are the rows next to it. */
function findMismatch(series: Series, item: number, beside: number[]): Mismatch | undefined {
  const fit = measureFit(series, item, beside);
  const mismatch = fit.rates > fit.misses ? undefined : findWrongMeasure(series, item, beside, false);
  if (!mismatch) return undefined;
  // What follows a total need not be its parts at all, unless it comes near and only one number is off.
  const isSlip =
    fit.misses === 1 && fit.rates <= fit.matches && Math.abs(mismatch.value / mismatch.sum - 1) <= MAX_SLIP / 2;
  return beside[0]! < item || isSlip ? mismatch : undefined;
}

/** Whether the sum lacks rows in which all figures are suppressed. */
function isExplained({ table, items, columns }: RowItems, mismatch: Mismatch): boolean {
  const { body } = table;
  const { measure, value, sum, addends } = mismatch;
  const column = columns[measure]!;
  // A column of times may show a total of 26 hours as 2:00.
  if (isTime(body, body.cellAt(items[mismatch.item]!.line, column))) return true;
  const end = items[addends.at(-1)! + 1]?.line ?? body.length;
  for (let line = (items[addends[0]! - 1]?.line ?? -1) + 1; value > sum && line < end; line++) {
    const cell = body.cellAt(line, column);
    if (cell >= 0 && body.typeOf(cell) === 'mark') return true;
  }
  return false;
}

/** The totals that say so and do not add up, from the top down. */
export function listWrongTotals(
  rows: RowItems,
  verdicts: Verdicts,
  formulas: ReadonlyMap<number, Formula[]>,
): WrongTotal[] {
  const { table, items, series, columns } = rows;
  const isTotal = (item: number): boolean => verdicts.has(item);
  const summed = new Set([...verdicts.values()].flatMap(({ relation, parts }) => (relation === 'sum' ? parts : [])));
  const check = ({ item, relation, parts, span }: Evidence): Mismatch | undefined => {
    const { word, label, row } = items[item]!;
    if (relation === 'sum' && word >= TotalWord.InPhrase) {
      const { matches, misses } = measureFit(series, item, parts);
      return misses > matches && parts[0]! > item ? undefined : findWrongMeasure(series, item, parts, true);
    }
    if (relation !== 'name' || (word < TotalWord.InPhrase && label >= 0)) return undefined;
    // The rows under a total may be only some of its parts. It is right if the total over it adds up with it.
    if (!span && parts.length > 0 && (summed.has(item) || parts[0] !== item + 1)) return undefined;
    const spans = formulas.get(row)?.[0]!.spans;
    const addends = parts.filter((part) => verdicts.get(part)?.relation !== 'part');
    // Rows that stand out among the others may be subtotals that were not found.
    const isSubtotal = (part: number): boolean =>
      isTotal(part) || items[part]!.isLabelBold !== items[addends[0]!]!.isLabelBold;
    if (!spans) return addends.some(isSubtotal) ? undefined : findMismatch(series, item, addends);
    // A formula that picks its rows is right by its own account. One range that stops short of its total is not.
    const above = listNeighbours(items, item, -1, isTotal);
    const stopsShort =
      spans.length === 1 && above.length > 1 && spans[0]!.last - table.body.top < items[above.at(-1)!]!.row;
    return stopsShort ? findMismatch(series, item, above) : undefined;
  };
  return [...verdicts.values()]
    .flatMap((evidence) => check(evidence) ?? [])
    .filter((mismatch) => !isExplained(rows, mismatch))
    .map(({ item, measure, value, sum }) => ({ row: items[item]!.row, column: columns[measure]!, value, sum }))
    .sort((a, b) => a.row - b.row);
}
