import type { Table } from '@eparse/core';
import { type Area, parseArea, type Span } from '@eparse/workbook';
import { Axis } from './axis';
import type { Box } from './model';

/** The rows and columns of a sheet that are drawn. */
export interface Frame {
  rows: Axis;
  columns: Axis;
}

interface Allowance {
  /** So many are drawn without a gap. */
  whole: number;
  /** Of more, these are kept at the sheet's ends... */
  head: number;
  tail: number;
  /** ...and these after each table's headers and at its end. */
  inTable: number;
  /** Blanks are added up to this many, so that a small sheet looks like a sheet and its notes have room. */
  least: number;
}

const ROWS: Allowance = { whole: 150, head: 40, tail: 15, inTable: 4, least: 0 };
const COLUMNS: Allowance = { whole: 50, head: 20, tail: 8, inTable: 3, least: 8 };
const MOST_COLUMNS = 200;
/** A browser draws this many in a moment. */
const MOST_CELLS = 40_000;

/** A table or a caption along one axis. */
interface Feature extends Span {
  headers: number;
}

function axisOf(filled: Span, features: Feature[], allowance: Allowance, most: number): Axis {
  const { whole, head, tail, inTable, least } = allowance;
  // A merge can take a table past the last filled cell.
  const count = features.reduce((count, { last }) => Math.max(count, last + 1), filled.last + 1);
  if (count <= whole) return Axis.ends(Math.max(count + 2, least), Infinity, 0);
  const ends = [
    { first: filled.first - 1, last: filled.first + head - 1 },
    { first: count - tail, last: count - 1 },
  ];
  const edges = features.flatMap(({ first, last, headers }) => [
    { first: first - 1, last: Math.min(last, first + headers + inTable - 1) },
    { first: Math.max(first, last - inTable + 1), last: last + 1 },
  ]);
  return new Axis(count, [...ends, ...edges], most);
}

/** A huge sheet loses its middle, but for the edges and captions of its tables. */
export function frameOf(bounds: Area | null, tables: Table[]): Frame {
  if (!bounds) return { rows: new Axis(0, []), columns: new Axis(0, []) };
  const areas = tables.flatMap(({ range, headerRows, headerColumns, data }) => [
    { ...parseArea(range)!, headerRows, headerColumns },
    ...data.captions.map(({ address }) => ({ ...parseArea(address)!, headerRows: 0, headerColumns: 0 })),
  ]);
  const columns = axisOf(
    { first: bounds.left, last: bounds.right },
    areas.map(({ left, right, headerColumns }) => ({ first: left, last: right, headers: headerColumns })),
    COLUMNS,
    MOST_COLUMNS,
  );
  const rows = axisOf(
    { first: bounds.top, last: bounds.bottom },
    areas.map(({ top, bottom, headerRows }) => ({ first: top, last: bottom, headers: headerRows })),
    ROWS,
    Math.floor(MOST_CELLS / columns.slots.length),
  );
  return { rows, columns };
}

/** Where an area is drawn. Undefined if all of it lies in a gap. */
export function boxOf({ rows, columns }: Frame, area: Area): Box | undefined {
  const [top, bottom] = [rows.slotAt(area.top), rows.slotAt(area.bottom)];
  const [left, right] = [columns.slotAt(area.left), columns.slotAt(area.right)];
  const isInGap =
    (top === bottom && rows.slotOf(area.top) === undefined) ||
    (left === right && columns.slotOf(area.left) === undefined);
  return isInGap ? undefined : { top, left, bottom, right };
}
