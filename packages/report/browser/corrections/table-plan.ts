// What a person wants of a sheet's tables, and the rule's entry that says it.
import type { Rule, TableRule } from '@eparse/core';
import { type Area, areaSize, contains, overlaps, parseArea } from '@eparse/workbook/internal';
import type { SheetModel } from '../../src/model/types';

/**
 * What a person can change about a table. What is left out is worked out from the cells, and an empty text takes back
 * what an earlier rule said. A list or a set of roles is whole: it holds those of an earlier rule too.
 */
export type TableChange = Omit<TableRule, 'anchor' | 'rename' | 'expect'> & Pick<Rule, 'aliases'>;

/** A table as the person wants it. Plans are JSON and never change, so a list of them can be stored or gone back to. */
export interface TablePlan {
  readonly range: string;
  /** Its index among the tables that were found. One that was added has none. */
  readonly found?: number;
  /** Left out while the table is as it was found. */
  readonly change?: TableChange;
  /** The tables that its range took in. They return when it lets go of them. */
  readonly joined?: readonly TablePlan[];
}

const areaOf = ({ range }: { range: string }): Area => parseArea(range)!;

export const rangesOverlap = (one: { range: string }, other: { range: string }): boolean =>
  overlaps(areaOf(one), areaOf(other));

export const covers = (outer: TablePlan, inner: TablePlan): boolean => contains(areaOf(outer), areaOf(inner));

/** Cutting a last row off two joined tables must not part them. */
function holdsMostOf(outer: TablePlan, inner: TablePlan): boolean {
  const [a, b] = [areaOf(outer), areaOf(inner)];
  const [top, left] = [Math.max(a.top, b.top), Math.max(a.left, b.left)];
  const shared = { top, left, bottom: Math.min(a.bottom, b.bottom), right: Math.min(a.right, b.right) };
  return overlaps(a, b) && 2 * areaSize(shared) > areaSize(b);
}

const inReadingOrder = (plans: TablePlan[]): TablePlan[] =>
  plans.sort((a, b) => areaOf(a).top - areaOf(b).top || areaOf(a).left - areaOf(b).left);

/** The plan with one more change. A range that is back where it was found is no change. */
export function changedPlan({ tables }: SheetModel, plan: TablePlan, change: TableChange): TablePlan {
  const range = change.range ?? plan.range;
  const all: TableChange = {
    ...plan.change,
    // The doubts that were accepted were about other cells.
    ...(range !== plan.range && { accept: undefined }),
    ...change,
    range: range === tables[plan.found ?? -1]?.range ? undefined : range,
  };
  const entries = Object.entries(all).filter(([, value]) => value !== undefined);
  return { ...plan, range, change: entries.length > 0 ? Object.fromEntries(entries) : undefined };
}

export const withoutPlan = (plans: readonly TablePlan[], old: TablePlan): TablePlan[] =>
  inReadingOrder([...plans.filter((plan) => plan !== old), ...(old.joined ?? [])]);

/**
 * Puts `changed` in the place of `old`, or adds it. If its range is new, the tables that it `takesIn` become part of it,
 * and those that it has let go of return. The result has the new list, and the plan's index in it.
 */
export function withPlan(
  plans: readonly TablePlan[],
  old: TablePlan | undefined,
  changed: TablePlan,
  takesIn = covers,
): { plans: TablePlan[]; index: number } {
  const [others, earlier] = [plans.filter((plan) => plan !== old), old?.joined ?? []];
  const joined =
    changed.range === old?.range
      ? earlier
      : [...earlier.filter((plan) => holdsMostOf(changed, plan)), ...others.filter((plan) => takesIn(changed, plan))];
  const plan = { ...changed, joined: joined.length > 0 ? joined : undefined };
  const all = inReadingOrder([plan, ...[...others, ...earlier].filter((other) => !joined.includes(other))]);
  return { plans: all, index: all.indexOf(plan) };
}

/** A rule's entry for exactly the plan's cells. It keeps what an earlier rule said of the table. */
export function exactEntry(sheet: SheetModel, { range, found: index, change }: TablePlan): TableRule {
  const found = sheet.tables[index ?? -1];
  // Header counts that were detected for a wrong range are no better than that range.
  const unmoved = change?.range === undefined && change?.transpose === undefined ? found : undefined;
  const given = { ...found?.tableRule, ...change };
  // A name that the workbook declares is not found again from a range. One that only tells the place need not be kept.
  const keepsName = change?.headerRows === undefined && unmoved?.name !== `${sheet.name}!${range}`;
  const accept = given.accept?.filter((code) => code !== 'columns-changed');
  // The keys stand in the order in which they are written.
  return {
    name: (given.name === '' ? undefined : given.name) ?? (keepsName ? unmoved?.name : undefined),
    anchor: undefined,
    range,
    headerRows: given.headerRows ?? unmoved?.headerRows,
    headerColumns: given.headerColumns ?? unmoved?.headerColumns,
    transpose: given.transpose,
    unit: given.unit || undefined,
    period: given.period || undefined,
    rename: given.rename,
    roles: given.roles,
    columnRoles: given.columnRoles,
    // Columns that are accepted are no longer compared with the old ones. A later change must still raise the doubt.
    expect: change?.accept?.includes('columns-changed') ? [] : change ? undefined : given.expect,
    accept: accept?.length ? accept : undefined,
  };
}
