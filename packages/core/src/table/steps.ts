import { CellKind, holdsText, toValue } from '@eparse/workbook/internal';

/**
 * The steps of a table's row paths. A path is its last step, which leads through `parents` to the outermost, so paths
 * share their beginnings and are never joined and split again. Each array but `texts` has an entry for each step.
 */
export interface Steps {
  /** The step before it, which has a lower index; or -1. */
  parents: Int32Array;
  /** The table's row that it stands in, counted with the header rows. */
  rows: Int32Array;
  /** The label column that it stands in, or -1, as for a banner. */
  columns: Int32Array;
  /** As in a `Grid`, so a label that is a number or a date stays one, and needs no string. */
  kinds: Uint8Array;
  /** As in a `Grid`: for a text, its index in `texts`. */
  values: Float64Array;
  texts: string[];
}

/** A step as text. The step -1 has the empty one. */
export function stepText({ kinds, values, texts }: Steps, step: number): string {
  if (step < 0) return '';
  const [kind, value] = [kinds[step]!, values[step]!];
  return holdsText(kind) ? texts[value]! : String(toValue(kind, value, '') ?? '');
}

/** The steps of the path that ends in `last`, outermost first. */
export function pathSteps({ parents }: Steps, last: number): number[] {
  const path: number[] = [];
  for (let step = last; step >= 0; step = parents[step]!) path.push(step);
  return path.reverse();
}

/** A path as people read it: a label that only repeats the one before it stands once. */
export function pathTexts(steps: Steps, last: number): string[] {
  const texts: string[] = [];
  for (const step of pathSteps(steps, last)) {
    const text = stepText(steps, step);
    if (text !== '' && text !== texts.at(-1)) texts.push(text);
  }
  return texts;
}

const FIRST_ROOM = 16;

/** A copy that holds just so many steps. */
function withRoom(steps: Steps | undefined, room: number): Steps {
  const copy = {
    parents: new Int32Array(room),
    rows: new Int32Array(room),
    columns: new Int32Array(room),
    kinds: new Uint8Array(room),
    values: new Float64Array(room),
    texts: steps?.texts ?? [],
  };
  if (steps)
    for (const key of ['parents', 'rows', 'columns', 'kinds', 'values'] as const)
      copy[key].set(steps[key].subarray(0, room));
  return copy;
}

export class StepsBuilder {
  private steps = withRoom(undefined, FIRST_ROOM);
  private length = 0;

  /** Starts with the steps of `earlier`, under their indexes. */
  constructor(earlier?: Steps) {
    earlier?.parents.forEach((parent, step) => {
      const kind = earlier.kinds[step]!;
      const value = holdsText(kind) ? stepText(earlier, step) : earlier.values[step]!;
      this.add(parent, earlier.rows[step]!, earlier.columns[step]!, value, kind);
    });
  }

  /** Adds a step and returns its index. Its `value` is a text, or a number of the given kind. */
  add(parent: number, row: number, column: number, value: string | number, kind: number = CellKind.Text): number {
    if (this.length === this.steps.parents.length) this.steps = withRoom(this.steps, 2 * this.length);
    const { parents, rows, columns, kinds, values, texts } = this.steps;
    const step = this.length++;
    parents[step] = parent;
    rows[step] = row;
    columns[step] = column;
    kinds[step] = kind;
    values[step] = typeof value === 'string' ? texts.push(value) - 1 : value;
    return step;
  }

  /** Adds texts that stand in no label column as one path, and returns its last step. */
  addPath(row: number, texts: readonly string[]): number {
    return texts.reduce((parent, text) => this.add(parent, row, -1, text), -1);
  }

  finish(): Steps {
    return withRoom(this.steps, this.length);
  }
}
