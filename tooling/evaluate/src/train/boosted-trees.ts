// Gradient-boosted trees for a yes or no, on binned features, as in LightGBM. Nothing in it is random.
import { LEAF, sumLogOdds, toProbability } from './detector';

export interface Example {
  features: number[];
  isRight: boolean;
  /** How many times it counts. */
  weight: number;
}

// More or deeper trees scored no better in cross-validation, and every web page that detects tables loads them.
const ROUNDS = 85;
const DEPTH = 6;
const LEARNING_RATE = 0.13;
const MAX_BINS = 24;
/** Pulls the value of a leaf with little evidence towards 0. */
const L2_PENALTY = 10;
const MIN_LEAF_HESSIAN = 3;
/** Each tree sees one feature in so many, and other ones than the tree before. */
const FEATURE_STRIDE = 6;

/** One feature of all examples. A value in bin `n` is at most `thresholds[n]`. */
interface BinnedFeature {
  index: number;
  thresholds: number[];
  bins: Uint8Array;
}

/** The derivatives of the log loss at each example. */
interface Loss {
  gradients: number[];
  hessians: number[];
}

/** Keeps the model's file short. */
export const round = (number: number): number => Math.round(1000 * number) / 1000;

function binFeature(examples: Example[], index: number): BinnedFeature {
  const values = examples.map(({ features }) => features[index]!);
  const sorted = values.toSorted((a, b) => a - b);
  const distinct = [...new Set(sorted)];
  const quantiles = Array.from({ length: MAX_BINS }, (_, bin) => sorted[Math.floor((bin * sorted.length) / MAX_BINS)]!);
  const thresholds = [...new Set((distinct.length <= MAX_BINS ? distinct : quantiles).map(round))];
  const findBin = (value: number): number => {
    const bin = thresholds.findIndex((threshold) => value <= threshold);
    return bin < 0 ? thresholds.length : bin;
  };
  return { index, thresholds, bins: Uint8Array.from(values, findBin) };
}

const sumAt = (values: number[], members: number[]): number => members.reduce((sum, at) => sum + values[at]!, 0);

const scoreLeaf = (gradient: number, hessian: number): number => gradient ** 2 / (hessian + L2_PENALTY);

function findBestSplit(
  members: number[],
  features: BinnedFeature[],
  { gradients, hessians }: Loss,
): { feature: BinnedFeature; bin: number } | undefined {
  const [gradient, hessian] = [sumAt(gradients, members), sumAt(hessians, members)];
  let [best, bestScore]: [ReturnType<typeof findBestSplit>, number] = [undefined, scoreLeaf(gradient, hessian)];
  for (const feature of features) {
    const [binGradients, binHessians] = [new Float64Array(MAX_BINS + 1), new Float64Array(MAX_BINS + 1)];
    for (const at of members) {
      binGradients[feature.bins[at]!]! += gradients[at]!;
      binHessians[feature.bins[at]!]! += hessians[at]!;
    }
    let [lowGradient, lowHessian] = [0, 0];
    for (let bin = 0; bin < feature.thresholds.length; bin++) {
      lowGradient += binGradients[bin]!;
      lowHessian += binHessians[bin]!;
      if (Math.min(lowHessian, hessian - lowHessian) < MIN_LEAF_HESSIAN) continue;
      const score = scoreLeaf(lowGradient, lowHessian) + scoreLeaf(gradient - lowGradient, hessian - lowHessian);
      if (score > bestScore) [best, bestScore] = [{ feature, bin }, score];
    }
  }
  return best;
}

/** The nodes of one tree, as `Model.trees` lists them. */
function growTree(members: number[], features: BinnedFeature[], loss: Loss, depth: number): number[] {
  const split = depth > 0 ? findBestSplit(members, features, loss) : undefined;
  if (!split) {
    const step = -sumAt(loss.gradients, members) / (sumAt(loss.hessians, members) + L2_PENALTY);
    return [LEAF, round(LEARNING_RATE * step)];
  }
  const { feature, bin } = split;
  const growBranch = (isLow: boolean): number[] =>
    growTree(
      members.filter((at) => feature.bins[at]! <= bin === isLow),
      features,
      loss,
      depth - 1,
    );
  const low = growBranch(true);
  return [feature.index, feature.thresholds[bin]!, low.length, ...low, ...growBranch(false)];
}

/** Trees whose leaves add up to the log-odds that an example is right. Every tree sees the first `keyFeatures`. */
export function trainTrees(examples: Example[], keyFeatures: number): number[] {
  const features = (examples[0]?.features ?? []).map((_, index) => binFeature(examples, index));
  const members = examples.map((_, at) => at);
  let logOdds = examples.map(() => 0);
  const trees: number[] = [];
  for (let step = 0; step < ROUNDS; step++) {
    const probabilities = logOdds.map(toProbability);
    const loss = {
      gradients: probabilities.map(
        (probability, at) => examples[at]!.weight * (probability - Number(examples[at]!.isRight)),
      ),
      hessians: probabilities.map((probability, at) => examples[at]!.weight * probability * (1 - probability)),
    };
    const seen = features.filter(({ index }) => index < keyFeatures || (index + step) % FEATURE_STRIDE === 0);
    const nodes = growTree(members, seen, loss, DEPTH);
    const tree = [nodes.length, ...nodes];
    logOdds = logOdds.map((sum, at) => sum + sumLogOdds(tree, examples[at]!.features));
    trees.push(...tree);
  }
  return trees;
}
