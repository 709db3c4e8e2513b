// Right of a column of values, two kinds of column are labels: identifiers, and the names of rows that have none yet.
import { measureText } from '../../cell-text/wording';
import type { TableCells } from '../table-cells';
import type { Body } from '../body';
import { type ColumnProfile, countFilled, listNumberColumns } from '../column-profile';
import { LIMITS } from '../weights';
import { namesRemarks, namesUnits } from '../words/headers';
import { isUnit } from '../words/units';
import { holdsIdentifiers } from './identifiers';
import { type Context, holdsProse, share } from './label-columns';

/** Words in most rows that are no remarks, flags or units. */
function holdsNames(column: number, context: Context): boolean {
  const { body, profile, headers } = context;
  if (column >= body.width || profile.words[column]! < LIMITS.namedShare * body.sample.length) return false;
  if (namesRemarks(headers[column]!) || namesUnits(headers[column]!) || holdsProse(column, context)) return false;
  const texts = body.contents(body.cellsInColumn(body.sample, column));
  return (
    new Set(texts).size > 1 &&
    share(texts, (text) => measureText(text) > LIMITS.flagLength && !isUnit(text, true)) > 0.5
  );
}

/** Whether the leading labels say what the rows are. Line numbers do not, and neither do dates that come again. */
function areRowsNamed({ headerColumns }: TableCells, { body, profile }: Context): boolean {
  const some = (counts: number[]): boolean =>
    counts.slice(0, headerColumns).some((count, column) => count > profile.figures[column]!);
  if (some(profile.words) || some(profile.years)) return true;
  return (
    some(profile.periods) &&
    new Set(body.sample.map((line) => body.joinContents(line, headerColumns))).size === body.sample.length
  );
}

/** `headers` has the last header of each column. */
export function findLaterLabelColumns(
  table: TableCells,
  body: Body,
  profile: ColumnProfile,
  headers: string[],
): number[] {
  const context: Context = { body, profile, headers, before: [] };
  const numberColumns = listNumberColumns(profile, table.headerColumns);
  const labels = numberColumns.filter((column) => holdsIdentifiers(body, profile, headers, column));
  if (!numberColumns.some((column) => profile.figures[column]! > 0 && !labels.includes(column))) return [];
  if (areRowsNamed(table, context)) return labels;
  let column = table.headerColumns;
  while (column < body.width && !holdsNames(column, context)) column++;
  // Far along a record of mixed facts, a text is one more of them. Right of figures alone it is what they are about.
  const passed = [...headers.keys()]
    .slice(table.headerColumns, column)
    .filter((other) => countFilled(profile, other) > 0);
  const isFact = (other: number): boolean =>
    profile.words[other]! + profile.periods[other]! > profile.figures[other]! + profile.years[other]!;
  if (passed.length > LIMITS.columnsBeforeName && passed.some(isFact)) return labels;
  while (holdsNames(column, context)) labels.push(column++);
  return labels.sort((a, b) => a - b);
}
