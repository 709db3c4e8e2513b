import { CellKind, type Grid } from '../../grid/grid';
import { pooledText } from '../../grid/text-pool';
import type { TextClassifier } from '../values/classifier';
import { Form, USUAL_KINDS } from '../values/parsed-text';
import { UNIT_SHIFT } from '../values/traits';

/** What each cell of a grid looks like, taken alone. The grid is given the kind and value that this suggests. */
export class ClassifiedCells {
  readonly forms: Uint8Array;
  /** The conventions that fit each cell, and `AMBIGUOUS`. */
  readonly fits: Uint8Array;
  /** For each cell of the row last read, its conventions and its traits. */
  rowFlags = new Int32Array(64);
  /** For each cell, the number of its currency or `%`. Absent until one has any. */
  units: Uint16Array | undefined;
  /** Not needed for a `FieldPool`, where a cell's text follows from its number. */
  private readonly textIndexes: Uint32Array | undefined;

  constructor(
    private readonly grid: Grid,
    private readonly classifier: TextClassifier,
    holdsFields: boolean,
  ) {
    const count = grid.columns.length;
    this.forms = new Uint8Array(count);
    this.fits = new Uint8Array(count);
    this.textIndexes = holdsFields ? undefined : new Uint32Array(count);
  }

  /** The index of a cell's text in the pool. */
  textIndex(cell: number): number {
    return this.textIndexes ? this.textIndexes[cell]! : 2 * cell;
  }

  textOf(cell: number): string {
    return pooledText(this.grid.texts, this.textIndex(cell));
  }

  keepAsText(cell: number): void {
    this.grid.kinds[cell] = CellKind.Text;
    this.grid.values[cell] = this.textIndex(cell);
  }

  /** Reads the cells of one row, and returns whether they hold a value. */
  readRow(start: number, end: number): boolean {
    if (end - start > this.rowFlags.length) this.rowFlags = new Int32Array(2 * (end - start));
    const { forms, fits, rowFlags, textIndexes, classifier } = this;
    const { kinds, values } = this.grid;
    let hasValue = false;
    for (let cell = start; cell < end; cell++) {
      const kind = kinds[cell];
      let form: Form;
      if (kind === CellKind.Text) {
        if (textIndexes) textIndexes[cell] = values[cell]! >>> 0;
        const result = classifier.classify(this.textIndex(cell));
        form = result.form;
        fits[cell] = rowFlags[cell - start] = result.flags;
        if (result.flags >> UNIT_SHIFT !== 0)
          (this.units ??= new Uint16Array(forms.length))[cell] = result.flags >> UNIT_SHIFT;
        kinds[cell] = USUAL_KINDS[form]!;
        if (form >= Form.Digits) values[cell] = result.value;
      } else form = kind === CellKind.Error || kind === CellKind.Blank ? Form.Placeholder : Form.Typed;
      forms[cell] = form;
      if (form > Form.Error) hasValue = true;
    }
    return hasValue && !this.keepMarkersAsText(start, end);
  }

  /** The number in a text such as `(2)`, or 0. */
  private markerAt(cell: number): number {
    const value = this.grid.values[cell]!;
    const isSmall = this.forms[cell] === Form.Number && value < 0 && value > -100;
    return isSmall && /^\(\d+\)$/.test(this.textOf(cell).trim()) ? -value : 0;
  }

  /** `(1) (2) (3)` numbers a table's columns, and `(1)` before a text is a footnote. Neither is a negative number. */
  private keepMarkersAsText(start: number, end: number): boolean {
    const { forms } = this;
    const isFootnote = end - start === 2 && forms[start + 1] === Form.Word;
    const last = isFootnote ? start : end - 1;
    const number = this.markerAt(last);
    if (number === 0) return false;
    let first = last;
    while (first > start && number > last - first + 1 && this.markerAt(first - 1) === number - (last - first) - 1)
      first--;
    // Two are enough where they are `(1) (2)`, and all that the row holds.
    const areEnough = last - first >= 2 || (number === 2 && first === start && first < last);
    if (!isFootnote && (!areEnough || forms.subarray(start, first).some((form) => form > Form.Error))) return false;
    forms.fill(Form.Placeholder, first, last + 1);
    for (let cell = first; cell <= last; cell++) this.keepAsText(cell);
    return true;
  }
}
