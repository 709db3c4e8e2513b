// Each correction, as the plans that it leads to. None of them changes the sheet.
import {
  type ColumnRole,
  createRowFinder,
  type Doubt,
  type DoubtCode,
  type RowRole,
  Table,
} from '@eparse/core/internal';
import { columnLetters, parseArea } from '@eparse/workbook/internal';
import { MIN_BACKGROUND_CELLS } from '../jobs/run-job';
import type { EditableSheet } from './editable-sheet';
import { findRowLabel } from './row-label';
import { changedPlan, rangesOverlap, type TableChange, type TablePlan, withoutPlan, withPlan } from './table-plan';

export interface Edit {
  plans: readonly TablePlan[];
  /** The table to show afterwards. */
  index?: number;
}

/** An `index` past the last table adds one. */
export async function change(sheet: EditableSheet, index: number, given: TableChange): Promise<Edit> {
  const old = sheet.plans[index];
  const range = given.range === undefined ? old!.range : await sheet.closeRange(given.range);
  return withPlan(sheet.plans, old, changedPlan(sheet.model, old ?? { range }, { ...given, range }));
}

export const remove = ({ plans }: EditableSheet, index: number): Edit => ({ plans: withoutPlan(plans, plans[index]!) });

/** Makes a table as it was found, and gives back those that it took in. */
export function reset({ plans, foundPlans }: EditableSheet, index: number): Edit {
  const old = plans[index]!;
  return withPlan(withoutPlan(plans, old), undefined, foundPlans[old.found!]!);
}

export function accept(sheet: EditableSheet, index: number, { code }: Doubt): Promise<Edit> {
  return change(sheet, index, { accept: [...(sheet.given(sheet.plans[index]!, 'accept') ?? []), code] });
}

/** A total that may be none, or a row that may be one, has the other role as its other reading. */
export const OTHER_ROLES: Partial<Record<DoubtCode, RowRole>> = { 'possible-total': 'total', 'total-mismatch': 'data' };

export const otherReadings = ({ otherReading, splitInto = [] }: Doubt): NonNullable<Doubt['splitInto']> =>
  otherReading ? [otherReading] : splitInto;

/** The first of the doubt's other readings becomes the table. Each takes the place of the tables that it overlaps. */
export async function readOtherwise(sheet: EditableSheet, index: number, doubt: Doubt): Promise<Edit> {
  const [first, ...others] = otherReadings(doubt);
  if (!first) {
    const { top, left } = parseArea(doubt.range!)!;
    return setRowRole(sheet, index, {
      line: sheet.tables[index]!.transposed ? left : top,
      role: OTHER_ROLES[doubt.code]!,
    });
  }
  const old = sheet.plans[index]!;
  const given = {
    headerRows: undefined,
    headerColumns: undefined,
    ...first,
    range: await sheet.closeRange(first.range),
  };
  const edit = withPlan(sheet.plans, old, changedPlan(sheet.model, old, given), rangesOverlap);
  const plans = others.reduce(
    (all, part) => withPlan(all, undefined, changedPlan(sheet.model, { range: part.range }, part), rangesOverlap).plans,
    edit.plans,
  );
  return { plans, index: plans.indexOf(edit.plans[edit.index]!) };
}

/** How a rule names the sheet's row `line`, which is a column if the table lies on its side. */
export const lineName = (line: number, isColumn: boolean): string =>
  isColumn ? `column ${columnLetters(line)}` : `row ${line + 1}`;

export interface RowEdit extends Edit {
  /** The row's label, if other rows have it too. */
  shared?: { label: string; count: number };
}

/**
 * Sets the role of one row, or with `byLabel` of all that have its label. A label or a path finds the row in a later
 * file too, so the row goes by its number only where neither tells it from the others.
 */
export async function setRowRole(
  sheet: EditableSheet,
  index: number,
  { line, role, byLabel }: { line: number; role: RowRole; byLabel?: boolean },
): Promise<RowEdit> {
  const plan = sheet.plans[index]!;
  const table = new Table(await sheet.tableAt(index));
  const place = lineName(line, table.data.transposed);
  const earlier = Object.entries(sheet.given(plan, 'roles') ?? {});
  if (!sheet.held.holdsAllOf(plan) || table.height * table.width >= MIN_BACKGROUND_CELLS)
    return change(sheet, index, { roles: { ...Object.fromEntries(earlier), [place]: role } });

  const row = table.data.rows.places.indexOf(line);
  const findRows = createRowFinder(table.data);
  const label = findRowLabel(table, row);
  const namesOnlyThis = (key = ''): boolean => findRows(key).join() === String(row);
  const key = byLabel
    ? label!
    : ([label, table.rowPath(row - table.headerRows).join(' / ')].find(namesOnlyThis) ?? place);
  const marked = new Set(findRows(key));
  const isOutdated = (rows: number[]): boolean => rows.length > 0 && rows.every((other) => marked.has(other));
  const roles = Object.fromEntries([
    ...earlier.filter(([other]) => !isOutdated(findRows(other))),
    [key, role] as const,
  ]);
  const count = label === undefined || byLabel ? 0 : findRows(label).length;
  return { ...(await change(sheet, index, { roles })), shared: count > 1 ? { label: label!, count } : undefined };
}

/** `line` is the sheet's column, or its row if the table lies on its side. */
export async function setColumnRole(
  sheet: EditableSheet,
  index: number,
  line: number,
  role: ColumnRole,
): Promise<Edit> {
  const { columns, transposed } = await sheet.tableAt(index);
  const { name, path } = columns.find(({ place }) => place === line)!;
  const key = path.length > 0 ? name : transposed ? lineName(line, false) : columnLetters(line);
  return change(sheet, index, { columnRoles: { ...sheet.given(sheet.plans[index]!, 'columnRoles'), [key]: role } });
}
