// The form of model.json. With like kept beside like, it compresses to little more than half of the flat list.
import { LEAF, type Model } from './model';

export interface PackedModel extends Pick<Model, 'plainTable'> {
  /** A character for the feature of each node, tree after tree, with the low branch first. */
  features: string;
  /** A character for each leaf: its log-odds in hundredths. */
  leaves: string;
  /** By feature, its distinct thresholds, and a character for each question that asks for it: the place of its own. */
  thresholds: Record<number, { values: number[]; places: string }>;
}

/** The code of the character that stands for 0. */
const [FEATURE_ZERO, LEAF_ZERO] = [36, 80];

export function packModel({ trees, plainTable }: Model): PackedModel {
  const packed: PackedModel = { plainTable, features: '', leaves: '', thresholds: {} };
  const asked: number[][] = [];
  for (let start = 0; start < trees.length; start += 1 + trees[start]!) {
    for (let node = start + 1; node <= start + trees[start]!; node += trees[node] === LEAF ? 2 : 3) {
      const [feature, number] = [trees[node]!, trees[node + 1]!];
      packed.features += String.fromCharCode(FEATURE_ZERO + feature);
      if (feature === LEAF) packed.leaves += String.fromCharCode(LEAF_ZERO + Math.round(100 * number));
      else (asked[feature] ??= []).push(number);
    }
  }
  asked.forEach((numbers, feature) => {
    const values = [...new Set(numbers)].sort((a, b) => a - b);
    const places = numbers.map((number) => String.fromCharCode(FEATURE_ZERO + values.indexOf(number)));
    packed.thresholds[feature] = { values, places: places.join('') };
  });
  return packed;
}

export function unpackModel({ features, leaves, thresholds, plainTable }: PackedModel): Model {
  const trees: number[] = [];
  const used: number[] = [];
  let [node, leaf] = [0, 0];
  /** Adds a branch, after its length. */
  function addSized(): void {
    const start = trees.push(0);
    addBranch();
    trees[start - 1] = trees.length - start;
  }
  function addBranch(): void {
    const feature = features.charCodeAt(node++) - FEATURE_ZERO;
    if (feature === LEAF) return void trees.push(LEAF, (leaves.charCodeAt(leaf++) - LEAF_ZERO) / 100);
    used[feature] = (used[feature] ?? -1) + 1;
    const { values, places } = thresholds[feature]!;
    trees.push(feature, values[places.charCodeAt(used[feature]) - FEATURE_ZERO]!);
    addSized();
    addBranch();
  }
  while (node < features.length) addSized();
  return { trees, plainTable };
}
