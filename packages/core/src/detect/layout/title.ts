// Of the texts above a table, the title is the one that is prominent, near, alone in its row and not a remark.
import { type Cell, isWord } from './row';
import { endsInColon, isBracketed, isNumbered, isProse, lengthOf, startsNote } from './wording';

const SHORTEST_PAIRED_TITLE = 30;

function merit({ text, style }: Cell, isPaired: boolean, blocksAway: number): number {
  const isAside = !isNumbered(text) && startsNote(text) && !endsInColon(text);
  return (
    (style.bold ? 3 : 0) +
    (isNumbered(text) ? 3 : 0) -
    (isAside ? 2.5 : 0) -
    (isProse(text) ? 0.5 : 0) -
    (isPaired ? 1 : 0) -
    2 * blocksAway +
    style.fontSize / 100
  );
}

/** `cells` are in reading order. Of equal lines, the highest is the title. */
export function chooseTitle(cells: Cell[]): Cell | undefined {
  let best: { cell: Cell; merit: number } | undefined;
  let blocksAway = 0;
  for (let index = cells.length - 1; index >= 0; index--) {
    const [cell, before, after] = [cells[index]!, cells[index - 1], cells[index + 1]];
    if (after && after.top > cell.bottom + 1) blocksAway++;
    const partner = [before, after].find((other) => other?.top === cell.top && other.text !== cell.text);
    const isLabelOrValue = partner && (endsInColon(cell.text) || Math.abs(partner.left - cell.left) === 1);
    if (isLabelOrValue && lengthOf(cell.text) < SHORTEST_PAIRED_TITLE) continue;
    if (cell.text === '' || !(isWord(cell) || cell.role === 'period') || isBracketed(cell.text)) continue;
    const candidate = { cell, merit: merit(cell, partner !== undefined, blocksAway) };
    if (!best || candidate.merit >= best.merit) best = candidate;
  }
  return best?.cell;
}
