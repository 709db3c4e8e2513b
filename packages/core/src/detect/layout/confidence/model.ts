// The model is a sum of small decision trees. `npm run train` writes it to model.json.

/** In the place of a feature. */
export const LEAF = -1;

export interface Model {
  /**
   * One tree after the other, in a flat list, which loads and runs twice as fast as nested ones. A tree starts with its
   * length. A leaf is `LEAF, logOdds`. A question is `feature, threshold, lowLength`, then the branch for a feature that
   * is at most the threshold, then the other.
   */
  trees: number[];
  /** The confidence of a plain table that fills its sheet. It needs no trees. */
  plainTable: number;
}

export function sumLogOdds(trees: number[], features: ArrayLike<number>): number {
  let logOdds = 0;
  // The list holds doubles. `| 0` tells V8 that a place in it is an integer, which makes this several times as fast.
  for (let start = 0; start < trees.length; start += 1 + (trees[start]! | 0)) {
    let node = start + 1;
    for (let feature = trees[node]! | 0; feature !== LEAF; feature = trees[node]! | 0)
      node += features[feature]! <= trees[node + 1]! ? 3 : 3 + (trees[node + 2]! | 0);
    logOdds += trees[node + 1]!;
  }
  return logOdds;
}

export const toProbability = (logOdds: number): number => 1 / (1 + Math.exp(-logOdds));
