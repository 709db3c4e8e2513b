import { EparseError, optionName, type Warning } from '@eparse/workbook/internal';

export const EPARSE_MODES = ['unstructured', 'eparse', 'digest', 'table-digest', 'markdown'] as const;
export type EparseMode = (typeof EPARSE_MODES)[number];

/** How tables become elements. */
export interface ElementOptions {
  /** What a `Table`'s text holds. `unstructured`, its plain cell text, by default. */
  eparseMode?: EparseMode;
  /** The rows, header rows too, that `eparse` and `table-digest` lay out. 75 by default. */
  eparseMaxRows?: number;
  /** The columns that `eparse` and `table-digest` lay out. 20 by default. */
  eparseMaxCols?: number;
  /** The column names, and the row names, that a digest lists. 100 by default, and all under the `corners` detector. */
  eparseMaxNames?: number;
  /** The longest `text`. A longer table is split between rows, and a longer note between words. */
  maxCharacters?: number;
  /** Measures a text against `maxCharacters`, for a limit in tokens. By default, its `length`. */
  lengthFunction?: (text: string) => number;
  /** Also give the elements of hidden sheets. By default a warning counts those sheets instead. */
  includeHidden?: boolean;
  /** Hears of what was read with doubt or does not fit. By default each is a process warning, `EparseWarning`. */
  onWarning?: (warning: Warning) => void;
}

/** Throws an `EparseError` for an option that cannot be followed, so that no file is read in vain. */
export function checkElementOptions(options: ElementOptions): void {
  const { eparseMode } = options;
  if (eparseMode !== undefined && !EPARSE_MODES.includes(eparseMode)) {
    throw new EparseError(
      'bad-option',
      `there is no mode ${JSON.stringify(eparseMode)}. Choose from: ${EPARSE_MODES.join(', ')}.`,
    );
  }
  if (options.lengthFunction !== undefined && typeof options.lengthFunction !== 'function')
    throw new EparseError('bad-option', 'lengthFunction must be a function from a text to a number.');
  for (const name of ['eparseMaxRows', 'eparseMaxCols', 'eparseMaxNames', 'maxCharacters'] as const) {
    const value = options[name] ?? Infinity;
    if (value !== Infinity && !(Number.isInteger(value) && value > 0))
      throw new EparseError('bad-option', `${optionName(name)} must be a whole number, 1 or more.`);
  }
}

export const measure = (text: string, { lengthFunction }: ElementOptions): number =>
  lengthFunction?.(text) ?? text.length;

/** The caller's listener, or Node's own channel, where a warning is seen unless the program opts out. */
export function warningListener({ onWarning }: ElementOptions, file: string | null): (warning: Warning) => void {
  return (
    onWarning ??
    (({ code, message }) =>
      process.emitWarning(file === null ? message : `${file}: ${message}`, { type: 'EparseWarning', code }))
  );
}
