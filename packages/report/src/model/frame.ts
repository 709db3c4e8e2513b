import { type Area, parseArea, type Span } from '@eparse/workbook';
import { Axis } from './axis';
import type { TableModel } from './types';

/** The rows and columns of a sheet that are drawn. */
export interface Frame {
  rows: Axis;
  columns: Axis;
}

/** A rectangle in the drawing: its edges are slots of a frame, and are included. */
export type Box = Area;

interface AxisLimits {
  /** So many are drawn without a gap. */
  whole: number;
  /** Of more, these are kept at the sheet's ends... */
  head: number;
  tail: number;
  /** ...and these after each table's headers and at its end. */
  inTable: number;
  /** Blanks are added up to this many, so that a small sheet looks like a sheet and its notes have room. */
  min: number;
}

const ROWS: AxisLimits = { whole: 150, head: 40, tail: 15, inTable: 4, min: 0 };
const COLUMNS: AxisLimits = { whole: 50, head: 20, tail: 8, inTable: 3, min: 8 };
const MAX_COLUMNS = 200;
/** A browser draws this many in a moment. */
const MAX_DRAWN_CELLS = 40_000;

/** A table or a caption along one axis. */
interface Feature extends Span {
  headers: number;
}

function chooseAxis(filled: Span, features: Feature[], limits: AxisLimits, max: number): Axis {
  const { whole, head, tail, inTable, min } = limits;
  // A merge can take a table past the last filled cell.
  const count = features.reduce((count, { last }) => Math.max(count, last + 1), filled.last + 1);
  if (count <= whole) return Axis.ends(Math.max(count + 2, min), Infinity, 0);
  const ends = [
    { first: filled.first - 1, last: filled.first + head - 1 },
    { first: count - tail, last: count - 1 },
  ];
  const edges = features.flatMap(({ first, last, headers }) => [
    { first: first - 1, last: Math.min(last, first + headers + inTable - 1) },
    { first: Math.max(first, last - inTable + 1), last: last + 1 },
  ]);
  return new Axis(count, [...ends, ...edges], max);
}

type FramedTable = Pick<TableModel, 'range' | 'headerRows' | 'headerColumns' | 'captions'>;

/** A huge sheet loses its middle, but for the edges and captions of its tables. */
export function chooseFrame(bounds: Area | null, tables: FramedTable[]): Frame {
  if (!bounds) return { rows: new Axis(0, []), columns: new Axis(0, []) };
  const areas = tables.flatMap(({ range, headerRows, headerColumns, captions }) => [
    { ...parseArea(range)!, headerRows, headerColumns },
    ...captions.map(({ address }) => ({ ...parseArea(address)!, headerRows: 0, headerColumns: 0 })),
  ]);
  const columns = chooseAxis(
    { first: bounds.left, last: bounds.right },
    areas.map(({ left, right, headerColumns }) => ({ first: left, last: right, headers: headerColumns })),
    COLUMNS,
    MAX_COLUMNS,
  );
  const rows = chooseAxis(
    { first: bounds.top, last: bounds.bottom },
    areas.map(({ top, bottom, headerRows }) => ({ first: top, last: bottom, headers: headerRows })),
    ROWS,
    Math.floor(MAX_DRAWN_CELLS / columns.slots.length),
  );
  return { rows, columns };
}

/** Where an area is drawn. Undefined if all of it lies in a gap. */
export function toBox({ rows, columns }: Frame, area: Area): Box | undefined {
  const [top, bottom] = [rows.nearestSlot(area.top), rows.nearestSlot(area.bottom)];
  const [left, right] = [columns.nearestSlot(area.left), columns.nearestSlot(area.right)];
  const isInGap =
    (top === bottom && rows.findSlot(area.top) === undefined) ||
    (left === right && columns.findSlot(area.left) === undefined);
  return isInGap ? undefined : { top, left, bottom, right };
}

export const toArea = ({ rows, columns }: Frame, box: Box): Area => ({
  top: rows.spanAt(box.top).first,
  left: columns.spanAt(box.left).first,
  bottom: rows.spanAt(box.bottom).last,
  right: columns.spanAt(box.right).last,
});
