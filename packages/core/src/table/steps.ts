import { CellKind, holdsText, toValue } from '@eparse/workbook';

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

export class StepsBuilder {
  private readonly parents: number[] = [];
  private readonly rows: number[] = [];
  private readonly columns: number[] = [];
  private readonly kinds: number[] = [];
  private readonly values: number[] = [];
  private readonly texts: string[] = [];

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
    this.rows.push(row);
    this.columns.push(column);
    this.kinds.push(kind);
    this.values.push(typeof value === 'string' ? this.texts.push(value) - 1 : value);
    return this.parents.push(parent) - 1;
  }

  /** Adds texts that stand in no label column as one path, and returns its last step. */
  addPath(row: number, texts: readonly string[]): number {
    return texts.reduce((parent, text) => this.add(parent, row, -1, text), -1);
  }

  finish(): Steps {
    return {
      parents: new Int32Array(this.parents),
      rows: new Int32Array(this.rows),
      columns: new Int32Array(this.columns),
      kinds: new Uint8Array(this.kinds),
      values: new Float64Array(this.values),
      texts: this.texts,
    };
  }
}
