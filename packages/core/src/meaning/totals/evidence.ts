// Finders only collect evidence. Whether it is enough is decided here.
import type { Span } from '@eparse/workbook/internal';
import { type Clue, weighClues } from '../weights';

/** How a row or a column follows from its parts. A `part` is a detail: its only "part" is the row that it belongs to. */
export type Relation =
  | 'sum'
  | 'difference'
  | 'copy'
  | 'carried'
  | 'sum-of-tables'
  | 'formula'
  | 'running-sum'
  | 'statistic'
  | 'cover'
  | 'name'
  | 'part';

export interface Evidence {
  item: number;
  relation: Relation;
  parts: number[];
  /** Chance would give such numbers about once in 2 to the power of this, counting all that was tried. */
  bits: number;
  clues: Clue[];
  /** The first and last item under it, with those under its subtotals. Only where they lie together, next to it. */
  span: Span | undefined;
}

/** The evidence that was accepted, by its item. */
export type Verdicts = Map<number, Evidence>;

export const createEvidence = (
  item: number,
  relation: Relation,
  parts: number[],
  bits: number,
  clues: Clue[],
  span?: Span,
): Evidence => ({ item, relation, parts, bits, clues, span });

export function addClue(clues: Clue[], clue: Clue, times: number): Clue[] {
  for (let time = 0; time < times; time++) clues.push(clue);
  return clues;
}

/** Above 0 where the evidence is enough. */
export const weigh = ({ bits, clues }: Evidence): number => bits + weighClues(clues);

/** A part is also its total less the other parts, but only one of the two follows from the other. */
function isCircular({ item, parts }: Evidence, verdicts: Verdicts): boolean {
  const holdsItem = (other: Evidence | undefined): boolean =>
    other !== undefined && other.relation !== 'name' && other.parts.includes(item);
  return parts.some((part) => {
    const other = verdicts.get(part);
    // The total of a group of one stands for that one.
    return holdsItem(other) || (other?.relation === 'copy' && holdsItem(verdicts.get(other.parts[0]!)));
  });
}

/** Adds to the verdicts the best evidence for each other item, if it is enough. The order of the evidence is of no account. */
export function decide(evidence: Evidence[], verdicts: Verdicts): Verdicts {
  const ranked = evidence.filter((one) => !verdicts.has(one.item) && weigh(one) > 0);
  for (const one of ranked.sort((a, b) => weigh(b) - weigh(a))) {
    if (!verdicts.has(one.item) && !isCircular(one, verdicts)) verdicts.set(one.item, one);
  }
  return verdicts;
}

/** The same verdicts with their items counted another way, such as by the table's rows. */
export function placeVerdicts(verdicts: Verdicts, place: (item: number) => number): Verdicts {
  const placed: Verdicts = new Map();
  for (const { item, relation, parts, bits, clues, span } of verdicts.values()) {
    const placedSpan = span && { first: place(span.first), last: place(span.last) };
    placed.set(place(item), createEvidence(place(item), relation, parts.map(place), bits, clues, placedSpan));
  }
  return placed;
}
