import { CellKind, findPeriod, type Table } from '@eparse/core/internal';

/** Codes stand at the left, before or right after the names. */
const MAX_CODE_COLUMN = 2;
const MIN_ROWS = 3;
/** Of the rows with figures, this share has a code that no other row has. */
const MIN_CODED_SHARE = 0.7;
/** Beside codes, names may repeat: `Total` in each section. If most do, they name groups and not rows. */
const MIN_NAMED_SHARE = 0.2;
/** `NG_EAST`, `0113`, `C10.1`, `DEU`: one word, with a digit or an underscore or in capitals. */
export const CODE = /^(?=.*[\d_]|[A-Z]+$)[\w.$#/-]+$/;

/** A cell's text under its alias, if a rule gives it one. */
export const aliased = ({ data: { aliases } }: Table, text: string): string =>
  aliases && Object.hasOwn(aliases, text) ? aliases[text]! : text;

const distinctShare = (texts: readonly string[], rows: number): number => new Set(texts).size / rows;

/**
 * The code of each of these rows, if the table has a column of codes. A row without one has an empty text.
 * A column that is all that names the rows is their wording, and no code.
 */
export function readCodes(table: Table, rows: readonly { row: number; steps: string[] }[]): string[] | null {
  if (rows.length < MIN_ROWS) return null;
  const reader = table.reader();
  for (const [column, { role, type }] of table.columns.slice(0, MAX_CODE_COLUMN + 1).entries()) {
    if (role !== 'label' && type !== 'text') continue;
    const codes = rows.map(({ row, steps }) => {
      const kind = reader.read(row).kinds[column];
      const text =
        kind === CellKind.Text || kind === CellKind.Number ? aliased(table, String(reader.value(column)).trim()) : '';
      // A year looks like a code, but is not left among the labels.
      return CODE.test(text) && (steps.includes(text) || !findPeriod(text)) ? text : '';
    });
    if (distinctShare(codes.filter(Boolean), rows.length) < MIN_CODED_SHARE) continue;
    const names = rows.map(({ steps }, index) => steps.findLast((step) => step !== codes[index]) ?? '');
    if (distinctShare(names.filter(Boolean), rows.length) >= MIN_NAMED_SHARE) return codes;
  }
  return null;
}
