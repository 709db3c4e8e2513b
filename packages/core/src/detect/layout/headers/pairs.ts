// In a block of labels and values each row names a fact and gives it, so the first row is like any other.
import { type Cell, isWord } from '../cells/cell';
import { count, most } from '../../../counting';
import { hasSeveralCells, hasValues, type Row, standsOut } from '../cells/row';
import { endsInColon } from '../../../cell-text/wording';

const valueOf = ({ cells }: Row): Cell => cells[1]!;

/** A column under a header holds one kind of thing. The values of facts are of all kinds. */
function areMixed(values: Cell[]): boolean {
  const types = values.map(({ type }) => type).filter((type) => type !== 'mark');
  const commonest = Math.max(...types.map((type) => count(types, (other) => other === type)));
  return new Set(values.map(({ kind }) => kind)).size > 1 && commonest < 0.75 * types.length;
}

export function arePairs(allRows: Row[]): boolean {
  const rows = allRows.filter(hasSeveralCells);
  const [first, second] = rows;
  if (!first || allRows[0]!.left > first.left) return false;
  if (rows.some(({ cells }) => cells.length > 2 || !isWord(cells[0]!))) return false;
  if (most(rows, ({ cells }) => endsInColon(cells[0]!.text)))
    return (endsInColon(first.cells[0]!.text) && !endsInColon(valueOf(first).text)) || hasValues(first);
  if (!second) return true;
  if (standsOut(first, second)) return false;
  if (valueOf(first).type === 'figure' || rows.every(({ cells }) => cells[0]!.style.bold && !cells[1]!.style.bold))
    return true;
  const values = rows.slice(1).map(valueOf);
  return hasValues(first)
    ? values.some((value) => isWord(value) || value.type === valueOf(first).type)
    : areMixed(values);
}
