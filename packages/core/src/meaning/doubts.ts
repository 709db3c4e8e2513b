import { columnLetters, formatAddress } from '@eparse/workbook/internal';
import type { TextsByRow } from '../table/data';
import type { Doubt } from '../table/doubt';
import type { Meaning } from '.';
import type { Evidence, Relation } from './totals/evidence';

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

// Why a row or a column has its role, in words and in the sheet's rows and columns.

const MAX_NAMED_RUNS = 4;

const WORDINGS: Record<Relation, (parts: string) => string> = {
  sum: (parts) => `the sum of ${parts}`,
  difference: (parts) => `the balance of ${parts}`,
  copy: (parts) => `the same as ${parts}`,
  carried: () => 'brought forward from the table above',
  'sum-of-tables': (parts) => `the sum of ${parts} and of the tables above`,
  formula: () => 'a sum formula',
  'running-sum': (parts) => `the running sum of ${parts}`,
  statistic: (parts) => `a statistic of ${parts}`,
  cover: (parts) => `the whole of which ${parts} show most`,
  name: () => 'by its label or place, although nothing adds up to it',
  part: (parts) => `a part of ${parts}`,
};

/** `row 4`, `rows 5 to 9`, `rows 4, 8 and 12`, `30 rows from 2 to 88`. */
function nameParts(noun: string, parts: number[], name: (part: number) => string): string {
  const starts = parts.flatMap((part, at) => (parts[at - 1] === part - 1 ? [] : at));
  if (starts.length > MAX_NAMED_RUNS)
    return `${parts.length} ${noun}s from ${name(parts[0]!)} to ${name(parts.at(-1)!)}`;
  const names = starts.flatMap((start, run) => {
    const own = parts.slice(start, starts[run + 1]);
    return own.length > 2 ? `${name(own[0]!)} to ${name(own.at(-1)!)}` : own.map(name);
  });
  const list = names.length > 1 ? `${names.slice(0, -1).join(', ')} and ${names.at(-1)}` : names.join('');
  return `${noun}${parts.length > 1 ? 's' : ''} ${list}`;
}

function explain(verdicts: Map<number, Evidence>, noun: string, name: (part: number) => string): TextsByRow {
  return Object.fromEntries(
    [...verdicts].map(([place, { relation, parts }]) => [place, WORDINGS[relation](nameParts(noun, parts, name))]),
  );
}

export const explainRows = ({ rowVerdicts, givenRows }: Meaning, places: Places): TextsByRow => ({
  ...explain(rowVerdicts, 'row', (row) => String(places.row(row) + 1)),
  ...Object.fromEntries(givenRows.map((row) => [row, 'set by a rule'])),
});

export const explainColumns = ({ totalColumns }: Meaning, places: Places): Record<number, string> =>
  explain(totalColumns, 'column', (column) => columnLetters(places.column(column)));
