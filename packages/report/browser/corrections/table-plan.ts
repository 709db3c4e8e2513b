import type { TableRule } from '@eparse/core';
import { contains, overlaps, parseArea } from '@eparse/workbook';
import type { TableModel } from '../../src/model/types';

/** What a person can change about a table. What is left undefined is worked out from the cells. */
export interface TableChange {
  range?: string;
  name?: string;
  headerRows?: number;
  headerColumns?: number;
  transpose?: boolean;
  /** All that are given for the table, those of an earlier rule too. */
  roles?: TableRule['roles'];
}

/** A table as the person wants it. Plans never change, so an earlier list of them is all that undoing needs. */
export interface TablePlan {
  readonly range: string;
  /** The table as it was found. One that was added has none. */
  readonly found?: TableModel;
  /** Left out while the table is as it was found. */
  readonly change?: TableChange;
}

export const changedPlan = (plan: TablePlan, change: TableChange): TablePlan => ({
  ...plan,
  range: change.range ?? plan.range,
  change: { ...plan.change, ...change },
});

/** A rule's entry for exactly the plan's cells. It keeps what an earlier rule said of the table. */
export function closedEntry({ range, found, change }: TablePlan): TableRule {
  const kept = { ...found?.tableRule, anchor: undefined, ...(change && { expect: undefined }) };
  // Header counts that were detected for a wrong range are no better than that range.
  const hasMoved = change?.range !== undefined || change?.transpose !== undefined;
  const counts = found && !hasMoved && { headerRows: found.headerRows, headerColumns: found.headerColumns };
  return { ...kept, ...counts, ...change, range };
}

export const covers = (outer: TablePlan, inner: TablePlan): boolean =>
  contains(parseArea(outer.range)!, parseArea(inner.range)!);

export const rangesOverlap = (one: { range: string }, other: { range: string }): boolean =>
  overlaps(parseArea(one.range)!, parseArea(other.range)!);
