// Totals that the arithmetic did not find, but that show what they are: those of rates, and those that are wrong.
import { CellKind } from '@eparse/workbook';
import { addTo, count } from '../../../counting';
import type { Clue } from '../../weights';
import { namesMeasure } from '../../words/captions';
import { namesQuantity } from '../../words/headers';
import { couldBeName, TotalWord } from '../../words/totals';
import { createEvidence, type Evidence } from '../evidence';
import { type Addends, addUp, holdsMostly } from '../fit';
import { listNeighbours } from '../row-items';
import { listRange } from '../series';
import type { Finder, Search } from './finder';

const MIN_LABELLED_ROWS = 4;
/** A last row may also add up rows from earlier pages. A number still larger is something else. */
const MAX_SUM_FACTOR = 30;
const NEAR_SHARE = 0.25;
const MIN_PROVEN_SHARE = 0.1;

/** No smaller than all its parts, and not far above their sum. */
const isImplausible = (value: number, { sum, least, greatest }: Addends): boolean =>
  value < Math.min(least, sum) || value > Math.max(greatest, 2 * sum);

const isAboveParts = (value: number, { greatest }: Addends): boolean => value > greatest;

const isNearSum = (value: number, { sum, greatest }: Addends): boolean =>
  value > greatest && Math.abs(value - sum) <= NEAR_SHARE * sum;

const reachesSum = (value: number, { sum, greatest }: Addends): boolean =>
  value >= Math.max(0.9 * sum, 1.5 * greatest) && value <= MAX_SUM_FACTOR * sum;

/** Whether a bare `Total` is far too small for a sum, in a column that is no rate by its header or by that number. */
function isSizeOfRecord({ table, items, series, columns }: Search, item: number, parts: number[]): boolean {
  const { wordCell } = items[item]!;
  if (wordCell < 0 || !couldBeName(table.body.content(wordCell))) return false;
  return holdsMostly(series, item, parts, (value, { sum, least, greatest }, measure) => {
    const header = table.lastHeaders[columns[measure]!] ?? '';
    const isAmount = namesQuantity(header) || (!header.includes(' ') && namesMeasure(header));
    if (!isAmount && value >= least && value <= greatest) return undefined;
    return least > 0 && value < (1 - NEAR_SHARE) * sum && value < (1 + NEAR_SHARE) * greatest;
  });
}

function describeNamed(search: Search, item: number): Evidence[] {
  const { items, series, known } = search;
  const { word, followsBreak, followsSection, depth, textCount } = items[item]!;
  const isTotal = (other: number): boolean => known.has(other) || items[other]!.word === TotalWord.Alone;
  const isNamedAlike = (other: number): boolean =>
    isTotal(other) || items[other]!.word >= Math.min(word, TotalWord.InPhrase);
  const next = items[item + 1];
  const followsItsLike = items[item - 1]?.depth === next?.depth && (!followsBreak || next?.followsBreak);
  const isParent = !!next && next.depth > depth && !next.followsSection && !followsItsLike;
  const endsGroup = !next || (!isParent && next.followsBreak) || (isTotal(item + 1) && next.depth <= depth);
  const above = followsSection ? [] : listNeighbours(items, item, -1, isNamedAlike);
  const leads = (item === 0 && !!next) || (!endsGroup && (above.length === 0 || followsBreak || isParent));
  const parts = leads
    ? listNeighbours(items, item, 1, (other) => (isParent ? items[other]!.depth <= depth : isNamedAlike(other)))
    : above;

  const found: Clue[] = ['unproven'];
  if (leads ? followsBreak : endsGroup) found.push('atEdge');
  const isLarge =
    !leads && parts.length > 2 && (textCount === 1 || followsBreak) && holdsMostly(series, item, parts, isAboveParts);
  const isNear = (measure: number): boolean => isNearSum(series.get(item, measure), addUp(series, parts, measure));
  if (!leads && (isLarge || listRange(0, series.measureCount - 1).some(isNear))) found.push('sizeOfTotal');
  if (isLarge && holdsMostly(series, item, parts, reachesSum)) found.push('holdsParts');
  // A total under a total may add up rows of other tables as well.
  const followsTotal = parts.length === 0 && endsGroup && known.has(item - 1);
  if (followsTotal && (!next || (!followsSection && holdsMostly(series, item, [item - 1], isAboveParts))))
    found.push('ofSubtotals');
  const clues = search.clues.read(item, parts, found.slice());
  const hasOnlyWord = clues.length === found.length + 1;
  if (hasOnlyWord && !leads && !followsBreak && isSizeOfRecord(search, item, parts)) return [];
  // Only a row that says no more than "total", and is no full record, may be of any size.
  const mayBeAnything =
    clues.includes('ofSubtotals') ||
    (isParent && parts.length > 1 && holdsMostly(series, item, parts, isAboveParts)) ||
    (clues.includes('onlyTotal') && (textCount < 2 || parts.length === 0 || !hasOnlyWord));
  const isPlausible = parts.length > Number(word < TotalWord.Alone) && !holdsMostly(series, item, parts, isImplausible);
  if (!mayBeAnything && !isPlausible) return [];
  const span = !leads && parts.length > 0 ? { first: parts[0]!, last: parts.at(-1)! } : undefined;
  return [createEvidence(item, 'name', parts, 0, clues, span)];
}

/** A row with no label that closes a group of labelled ones, and is at least about as large as their sum. */
function describeUnlabelled({ items, series, known, clues }: Search, item: number): Evidence[] {
  if (items[item]!.followsSection || items[item + 1]?.followsBreak === false) return [];
  const parts = listNeighbours(items, item, -1, (other) => known.has(other) || items[other]!.label < 0);
  const first = parts[0] ?? item;
  const isWholeGroup = parts.length >= MIN_LABELLED_ROWS && (items[first]!.followsBreak || known.has(first - 1));
  if (!isWholeGroup || !holdsMostly(series, item, parts, reachesSum)) return [];
  return [createEvidence(item, 'name', parts, 0, clues.read(item, parts, ['atEdge']), { first, last: item - 1 })];
}

export const findNamedTotals: Finder = (search) =>
  search.clues.marked.flatMap((item) => {
    const { word, label } = search.items[item]!;
    if (search.known.has(item)) return [];
    return word >= TotalWord.All ? describeNamed(search, item) : label < 0 ? describeUnlabelled(search, item) : [];
  });

/** A row whose label has proved to be a balance's elsewhere, such as a `Daily balance` on a day when it is 0. */
export const findNamesakes: Finder = ({ table: { body }, items, known, all }) => {
  const byLabel = new Map<string, number[]>();
  for (const item of known.size > 1 ? all : [])
    if (items[item]!.word === TotalWord.Difference) addTo(byLabel, body.content(items[item]!.label), item);
  return [...byLabel.values()]
    .filter((same) => count(same, (item) => known.has(item)) > Math.max(1, MIN_PROVEN_SHARE * same.length))
    .flatMap((same) => same.map((item) => createEvidence(item, 'name', [], 0, ['provenLabel'])));
};

/** The rows in which formulas add up other rows. One formula at the side of a record does not make it a total. */
export const findFormulaRows: Finder = ({ table: { body, cells }, items, formulas }) =>
  (formulas.size > 0 ? items : []).flatMap(({ row, line, word }, item): Evidence[] => {
    const own = formulas.get(row);
    const isValue = (cell: number): boolean =>
      body.grid.kinds[cell] === CellKind.Number && body.column(cell) >= cells.headerColumns;
    const isTotal = own && (3 * own.length > count(body.cells(line), isValue) || word >= TotalWord.InPhrase);
    return isTotal ? [createEvidence(item, 'formula', [], 0, ['formula'])] : [];
  });
