import { CellKind } from '@eparse/workbook';
import { holdsNumbers } from '../column-profile';
import type { TableParts } from '../table-parts';
import type { Clue } from '../weights';

export interface RoleEvidence {
  /** A banner is a section that stands over the values, not beside them. */
  role: 'blank' | 'header' | 'section' | 'banner';
  clues: Clue[];
}

/** What a table shows of its labels that have no values. */
export interface LoneLabels {
  areSections: boolean;
  /** The first label of every row, and the places among them of those that stand alone. */
  labels: string[];
  lone: number[];
  /** Whether one of them opens a group right after a total. */
  followsTotal: boolean;
}

/** What every finder is given. */
export interface Rows {
  table: TableParts;
  /** A table without label columns can have sections in its first column all the same. */
  labelColumns: number;
  /** The column after the values: a last one of remarks, or else the table's width. */
  valueEnd: number;
  /** For each header row, its cell in each column, or -1. */
  header: number[][];
  /** How many lines at the top, under a grand total if one leads the table, have proved to be sections. */
  openingSections: number;
  /** The line after those. */
  openingEnd: number;
  /** These two are read when a finder first needs them. */
  mergeEnds: Map<number, number> | undefined;
  loneLabels: LoneLabels | undefined;
}

/** Looks for one role in a line, whose last visible cell is `last`. It may return evidence that is too weak. */
export type RoleFinder = (rows: Rows, line: number, last: number) => RoleEvidence | undefined;

/** A line's visible cells over columns of numbers, if it has no figure. The last line heads nothing. */
export function listTextsOverNumbers(
  { table: { body, profile }, labelColumns }: Rows,
  line: number,
): number[] | undefined {
  const texts: number[] = [];
  for (let cell = body.firsts[line]!; cell < body.ends[line]!; cell++) {
    if (body.typeOf(cell) === 'figure' && body.grid.kinds[cell] !== CellKind.Text) return undefined;
    if (body.column(cell) >= labelColumns && body.isVisible(cell) && holdsNumbers(profile, body.column(cell)))
      texts.push(cell);
  }
  return line < body.length - 1 ? texts : undefined;
}
