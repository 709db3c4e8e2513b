// What a rule says of a table's facts: their unit, their period, and other names for their labels.
import { EparseError, findCell, parseArea, type Sheet, valueOf } from '@eparse/workbook';
import { findPeriod } from '../facts/periods/period-text';
import { toLabel } from '../meaning/labels/label';
import { divideScale, splitScale } from '../meaning/words/scales';
import type { TableData } from '../table/data';
import type { Rule, TableCorrections } from './rule';

/** `FY2024` and `Q12024` would be cells too, but far from any table. */
const CELL = /^\$?[A-Z]{1,2}\$?\d{1,3}$/i;

function readPeriod({ grid, name }: Sheet, given: string): string {
  const place = CELL.test(given) && !/^FY/i.test(given) ? parseArea(given) : undefined;
  const cell = place ? findCell(grid, place.top, place.left) : -1;
  const text = !place ? given : cell < 0 ? '' : toLabel(valueOf(grid, cell));
  if (findPeriod(text)) return text;
  const cause = place ? `is in ${name}!${given}, which holds ${JSON.stringify(text)}` : `is ${JSON.stringify(text)}`;
  throw new EparseError(
    place ? 'no-such-range' : 'bad-option',
    `the rule's period ${cause}. Give a period such as 2024-03, or a cell that holds one.`,
  );
}

/** The rule's unit also replaces one that says a part of it, as a format's `€` does of `€ thousand`. */
function withUnit(table: TableData, unit: string): TableData {
  const replaced = [table.unit, splitScale(unit).rest];
  const found = splitScale(table.unit ?? '');
  const keep = (own: string | null): string | null => {
    if (replaced.includes(own)) return null;
    // A format that divides has left a part of the scale that was found.
    const { scale, rest } = splitScale(own ?? '');
    return own !== null && rest === found.rest && scale < found.scale ? divideScale(unit, found.scale / scale) : own;
  };
  const columns = table.columns.map((column) => ({
    ...column,
    unit: keep(column.unit),
    units: Object.fromEntries(Object.entries(column.units).filter(([, own]) => keep(own))),
  }));
  return { ...table, unit, columns, rows: { ...table.rows, units: table.rows.units.map(keep) } };
}

export function correctFacts(
  table: TableData,
  sheet: Sheet,
  { unit, period, aliases }: TableCorrections & Pick<Rule, 'aliases'>,
): TableData {
  return {
    ...(unit === undefined ? table : withUnit(table, unit)),
    ...(period !== undefined && { period: readPeriod(sheet, String(period)) }),
    ...(aliases && {
      aliases: Object.fromEntries(Object.entries(aliases).map(([label, alias]) => [label, String(alias)])),
    }),
  };
}
