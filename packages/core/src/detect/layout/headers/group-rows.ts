// A group's row may have words in the columns of values: a unit, or facts of the group. It is no header.
import { startsNote } from '../../../cell-text/wording';
import { isWord } from '../cells/cell';
import { haveSameColumns, isBold, type Row } from '../cells/row';

/** One word in each column, or a label with its value. */
const describesGroup = ({ cells: [, ...cells] }: Row): boolean =>
  (cells.length > 1 && cells.every((cell) => cell.equals(cells[0]))) || cells.some(({ text }) => startsNote(text));

/**
 * Whether two rows under a header start groups of its records.
 *
 *     Item       | 2023   | 2024
 *     **Output** | tonnes | tonnes
 *     Coal       | 100    | 104
 *     **Sales**  | EUR    | EUR
 */
export const startGroups = (header: Row, first: Row, other: Row): boolean =>
  first.left <= header.left &&
  first.cells.every(isWord) &&
  haveSameColumns(first, other) &&
  isBold(first) === isBold(other) &&
  !first.cells[0]!.equals(other.cells[0]) &&
  describesGroup(first) &&
  describesGroup(other);
