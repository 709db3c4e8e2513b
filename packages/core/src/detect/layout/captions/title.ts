// Of the texts above a table, the title is the one that is prominent, near, alone in its row and not a remark.
import { type Cell, isWord } from '../cells/row';
import { endsInColon, isBracketed, isNumbered, isProse, lengthOf, startsNote } from '../cells/wording';

const SHORTEST_PAIRED_TITLE = 30;

function prominence({ text, style }: Cell, isPaired: boolean): number {
  const isAside = !isNumbered(text) && startsNote(text) && !endsInColon(text);
  const gains = (style.bold ? 3 : 0) + (isNumbered(text) ? 3 : 0) + style.fontSize / 100;
  return gains - (isAside ? 2.5 : 0) - (isPaired ? 2.5 : 0) - (isProse(text) ? 0.5 : 0);
}

function couldBeTitle(cell: Cell, partner: Cell | undefined): boolean {
  const { text, role, left } = cell;
  const isLabelOrValue =
    partner && [cell, partner].some((one) => endsInColon(one.text) || Math.abs(partner.left - left) === 1);
  if (isLabelOrValue && lengthOf(text) < SHORTEST_PAIRED_TITLE) return false;
  return text !== '' && (isWord(cell) || role === 'period') && !isBracketed(text);
}

/**
 * `cells` are in reading order. Of equal lines the highest is the title, but where the sheet has other tables that one
 * is likely the title of them all, so nearness counts for more.
 */
export function chooseTitle(cells: Cell[], hasOtherTables: boolean): Cell | undefined {
  const [costOfGap, costOfLine] = hasOtherTables ? [3.5, 0.2] : [2, 0];
  let best: { cell: Cell; merit: number } | undefined;
  let distance = 0;
  for (let index = cells.length - 1; index >= 0; index--) {
    const [cell, before, after] = [cells[index]!, cells[index - 1], cells[index + 1]];
    if (after && after.top > cell.bottom + 1) distance += costOfGap;
    else if (after && after.top > cell.top && after.style.bold) distance += costOfLine;
    const partner = [before, after].find((other) => other?.top === cell.top);
    const merit = prominence(cell, partner !== undefined) - distance;
    if (couldBeTitle(cell, partner) && (!best || merit >= best.merit)) best = { cell, merit };
  }
  return best?.cell;
}
