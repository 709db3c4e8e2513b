// Finders only collect evidence. Whether it is enough is decided here.
import { type Clue, REQUIRED_BITS, WEIGHTS } from '../weights';

/** How a row or a column follows from its parts. A `part` is a detail: its only "part" is the row that it belongs to. */
export type Relation = 'sum' | 'difference' | 'copy' | 'formula' | 'running-sum' | 'statistic' | 'name' | 'part';

export interface Evidence {
  item: number;
  relation: Relation;
  parts: number[];
  /** The first and last item under it, with those under its subtotals. Only where they lie together, next to it. */
  span?: { first: number; last: number };
  /** Chance would give such numbers about once in 2 to the power of this, counting all that was tried. */
  bits: number;
  clues: Clue[];
}

/** The evidence that was accepted, by its item. */
export type Verdicts = ReadonlyMap<number, Evidence>;

export const repeatClue = (clue: Clue, times: number): Clue[] => new Array<Clue>(times).fill(clue);

/** Above 0 where the evidence is enough. */
export const weigh = ({ bits, clues }: Evidence): number =>
  clues.reduce((sum, clue) => sum + WEIGHTS[clue], bits - REQUIRED_BITS);

/** Adds to what is known the best evidence for each other item, if it is enough. The order of the evidence is of no account. */
export function decide(evidence: Evidence[], known: Verdicts = new Map()): Verdicts {
  const verdicts = new Map(known);
  const ranked = evidence
    .map((one) => ({ one, weight: weigh(one) }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight);
  for (const { one } of ranked) {
    // A part is also its total less the other parts, but only one of the two follows from the other.
    const isCircular = one.parts.some((part) => {
      const other = verdicts.get(part);
      return other !== undefined && other.relation !== 'name' && other.parts.includes(one.item);
    });
    if (!verdicts.has(one.item) && !isCircular) verdicts.set(one.item, one);
  }
  return verdicts;
}

/** The same evidence with its items counted another way, such as by the table's rows. */
export const placeEvidence = (evidence: Evidence, place: (item: number) => number): Evidence => ({
  ...evidence,
  item: place(evidence.item),
  parts: evidence.parts.map(place),
  span: evidence.span && { first: place(evidence.span.first), last: place(evidence.span.last) },
});
