import { CellKind } from '@eparse/workbook';

/** The text that pandas reads as a missing value by default. */
const MISSING_TEXTS = new Set([
  ...['#N/A', '#N/A N/A', '#NA', '-1.#IND', '-1.#QNAN', '-NaN', '-nan', '1.#IND', '1.#QNAN'],
  ...['<NA>', 'N/A', 'NA', 'NULL', 'NaN', 'None', 'n/a', 'nan', 'null'],
]);

/** Whether Python eparse, and so the corner rule, sees a cell as blank. */
export function isMissingValue(kind: number, text: string): boolean {
  return kind === CellKind.Blank || kind === CellKind.Error || (kind === CellKind.Text && MISSING_TEXTS.has(text));
}
