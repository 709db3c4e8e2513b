// A field is a label with its value, standing with a table: `Account | K-1042`, or `Month: March` in one cell.
import { type Grid, type Value, valueOf } from '@eparse/workbook';
import { endsInColon, measureText } from '../../cell-text/wording';
import { uniqueNames } from '../../table/column-names';
import { isLinkText, isTableNumber } from '../words/captions';
import { isBeside, type LooseCell } from './loose-cells';

const MAX_LABEL_LENGTH = 40;
const IN_ONE_CELL = /^([^:：\d]{2,24}?) ?(?:: |：) ?(\S.{0,79})$/u;

/** A footnote's mark, such as `(a)` or `*`, is no label. */
const isLabel = ({ type, text }: LooseCell): boolean =>
  type === 'word' &&
  measureText(text) <= MAX_LABEL_LENGTH &&
  /\p{L}{2}|\p{sc=Han}/u.test(text) &&
  !isTableNumber(text) &&
  !isLinkText(text);

/** `cells` are a table's captions in reading order, without its title. Those from the row `top` on are under it. */
export function findFields(grid: Grid, cells: LooseCell[], top: number): Record<string, Value> {
  const fields: [string, Value][] = [];
  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index]!;
    const next = cells[index + 1];
    const inOneCell = IN_ONE_CELL.exec(cell.text);
    if (inOneCell) {
      // Under a table, `Source: …` and `Note: …` are prose.
      if (cell.top < top && inOneCell[1]!.split(' ').length <= 3 && !isTableNumber(inOneCell[1]!))
        fields.push([inOneCell[1]!, inOneCell[2]!]);
      continue;
    }
    if (
      !next ||
      next.top !== cell.top ||
      !isLabel(cell) ||
      endsInColon(next.text) ||
      (isLinkText(next.text) && !next.text.includes('.'))
    )
      continue;
    const isPair =
      endsInColon(cell.text) ||
      (isBeside(cell, next) && !IN_ONE_CELL.test(next.text) && (next.left === cell.right + 1 || next.type !== 'word'));
    if (!isPair) continue;
    fields.push([cell.text.replace(/ ?[:：]$/, ''), next.text || valueOf(grid, next.cell)]);
    index++;
  }
  const names = uniqueNames(fields.map(([label]) => label));
  return Object.fromEntries(fields.map(([, value], index) => [names[index]!, value]));
}
