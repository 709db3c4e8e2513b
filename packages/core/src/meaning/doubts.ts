import { columnLetters, formatAddress } from '@eparse/workbook/internal';
import type { Doubt } from '../table/doubt';
import type { Meaning } from '.';

/** Gives the sheet's row or column for the table's. */
export interface Places {
  row: (row: number) => number;
  column: (column: number) => number;
}

const formatNumber = (number: number): string => String(Number(number.toPrecision(12)));

export function listDoubts({ cells, wrongTotals, possibleTotals, sharedPath }: Meaning, places: Places): Doubt[] {
  const doubts: Doubt[] = [];
  if (sharedPath) {
    const { along, first, second, path } = sharedPath;
    const name = (place: number): string =>
      along === 'rows' ? String(places.row(place) + 1) : columnLetters(places.column(place));
    doubts.push({
      code: 'ambiguous-paths',
      message: `${along} ${name(first)} and ${name(second)} both have the path ${JSON.stringify(path.join(' / '))}, so their numbers cannot be told apart. Check the header rows and label columns.`,
    });
  }
  const [wrong] = wrongTotals;
  if (wrong) {
    const address = formatAddress(places.row(wrong.row), places.column(wrong.column));
    const others = wrongTotals.length - 1;
    const more =
      others === 0 ? '' : others === 1 ? ' One more total does not add up.' : ` ${others} more totals do not add up.`;
    doubts.push({
      code: 'total-mismatch',
      message: `the total in ${address} is ${formatNumber(wrong.value)}, but its rows add up to ${formatNumber(wrong.sum)}.${more}`,
      range: address,
    });
  }
  const [possible] = possibleTotals;
  if (possible !== undefined) {
    const row = places.row(possible);
    const lastColumn = places.column(cells.area.right - cells.area.left);
    doubts.push({
      code: 'possible-total',
      message: `row ${row + 1} may be a total. It was kept as data, since it looks like the other rows and does not add them up.`,
      range: `${formatAddress(row, places.column(0))}:${formatAddress(row, lastColumn)}`,
    });
  }
  return doubts;
}
