// The model is a sum of small decision trees. `npm run train` writes it to model.json.
import shipped from './model.json';

/** A leaf's log-odds, or a question: `low` is for a feature that is at most `threshold`. */
export type Tree = number | [feature: number, threshold: number, low: Tree, high: Tree];

export interface Model {
  trees: Tree[];
  /** The confidence of a plain table that fills its sheet. It needs no trees. */
  plainTable: number;
}

export const SHIPPED_MODEL = shipped as Model;

export function sumLogOdds(trees: Tree[], features: number[]): number {
  let logOdds = 0;
  for (let tree of trees) {
    while (typeof tree !== 'number') tree = features[tree[0]]! <= tree[1] ? tree[2] : tree[3];
    logOdds += tree;
  }
  return logOdds;
}

export const toProbability = (logOdds: number): number => 1 / (1 + Math.exp(-logOdds));
