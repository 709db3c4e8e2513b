import { CellKind } from '@eparse/workbook';
import { RowRoleCode } from '../../table/roles';
import type { TableParts } from '../table-parts';
import { namesCodes, namesUnits } from '../words/headers';
import { splitScale } from '../words/scales';
import { findDeclaredUnit, findLabelUnit, hasScale, isPercentage, isUnit } from '../words/units';
import { listStyleFormats } from './format-unit';

/** `Unit` may also head a column of flats or departments, with `Code` and `Staff` beside it. */
const holdsUnit = (label: string): boolean =>
  isUnit(label, true) || findLabelUnit(label) !== undefined || /^index\b/i.test(label);

/** A row of units holds such short ones as `no.` and `t`, which are units only in that company. */
function isUnitRow(labels: string[], columns: number[]): boolean {
  const isNamed = (column: number): boolean => labels[column] !== '';
  return columns.some(isNamed) && columns.every((column) => !isNamed(column) || isUnit(labels[column]!, true));
}

/** The rows of units that stand under the header but were not taken for a part of it. */
function readUnitRows({ body, cells }: TableParts): string[][] {
  const rows: string[][] = [];
  for (let line = 0; line < body.length && cells.rowRoleCodes?.[body.row(line)] === RowRoleCode.Header; line++) {
    const labels = new Array<string>(body.width).fill('');
    for (const cell of body.cells(line)) labels[body.column(cell)] = body.content(cell);
    rows.push(labels);
  }
  return rows;
}

/** A unit that stands alone in the first header row, over the last column only, is the table's: `£ million`. */
export function findUnitOverHeader(
  { numberColumns }: TableParts,
  [first = [], ...others]: string[][],
): string | undefined {
  const named = numberColumns.filter((column) => first[column]);
  const last = numberColumns.at(-1)!;
  if (numberColumns.length < 2 || named.length !== 1 || named[0] !== last || !others.some((labels) => labels[last]))
    return undefined;
  const unit = findDeclaredUnit(first[last]!.replace(/^[([（](.*)[)\]）]$/, '$1'));
  return unit === undefined || isPercentage(unit) ? undefined : unit;
}

/** `Million` and `Pounds`, typed into two cells to centre them, are the unit of the columns that have none in that row. */
function spreadSplitUnit(labels: string[], columns: number[]): string[] {
  const [scale = '', unit = ''] = columns.map((column) => labels[column]!).filter(Boolean);
  const isSplit =
    labels[columns[0]!] === '' && /^[a-z]+$/i.test(scale) && splitScale(scale).rest === '' && isUnit(unit, true);
  if (!isSplit || hasScale(unit) || isPercentage(unit) || unit === 'Number') return labels;
  return labels.map((label) => (label === '' || label === scale || label === unit ? `${scale} ${unit}` : label));
}

/** For each column of numbers, the unit in the header row that is named `Unit`, or else in the nearest that has one. */
export function findHeaderUnits(table: TableParts, header: string[][]): Map<number, string> {
  const units = new Map<number, string>();
  const rows = [...header, ...readUnitRows(table)];
  if (rows.length > 1) rows.push(spreadSplitUnit(rows.pop()!, table.numberColumns));
  const holdsCodes = (column: number): boolean => {
    const text = header
      .map((labels) => labels[column])
      .join(' ')
      .trim();
    return namesCodes(text) && !/ no\.?$/.test(text);
  };
  // The rows under it say other things, such as `Frequency | Month`.
  const named = rows.findIndex(
    (labels, row) =>
      row > 0 &&
      table.cells.headerColumns > 0 &&
      namesUnits(labels[0]!) &&
      (row < rows.length - 1 || labels.slice(1).some(holdsUnit)),
  );
  rows.slice(0, named < 0 ? undefined : named + 1).forEach((labels, row) => {
    const areUnits = row === named || (row > 0 && isUnitRow(labels, table.numberColumns));
    for (const column of table.numberColumns) {
      const label = labels[column]!;
      if (label === '') continue;
      const stated = /[^\d\s.:/-]/.test(label) ? findLabelUnit(label) : undefined;
      // `Number` under `Thousands` only says that the column is no percentage.
      const unit = stated ?? (areUnits && !units.has(column) && !/^(?:Number|Nombre)$/.test(label) ? label : undefined);
      if (unit && (row === named || !holdsCodes(column))) units.set(column, unit);
    }
  });
  return units;
}

interface Tally {
  unit: string;
  shown: number;
  hasOthers: boolean;
}

/** For each column of numbers, the unit that the formats of its numbers agree on. */
export function findFormatUnits({ body, cells }: TableParts): Map<number, string> {
  const { columns, kinds, values, styles, styleNumbers } = body.grid;
  const { firsts, ends, left, sample } = body;
  const formats = listStyleFormats(styles);
  const agreed = new Map<number, string>();
  if (formats.every((format) => !format?.unit)) return agreed;
  const tallies: (Tally | undefined)[] = new Array<undefined>(body.width);
  const numbers = new Array<number>(body.width).fill(0);
  const numberKind = CellKind.Number;
  for (let index = 0; index < sample.length; index++) {
    for (let cell = firsts[sample[index]!]!, end = ends[sample[index]!]!; cell < end; cell++) {
      if (kinds[cell] !== numberKind || values[cell] === 0) continue;
      const column = columns[cell]! - left;
      numbers[column]!++;
      const unit = formats[styleNumbers[cell]!]?.unit ?? null;
      if (unit === null) continue;
      const tally = (tallies[column] ??= { unit, shown: 0, hasOthers: false });
      if (tally.unit === unit) tally.shown++;
      else tally.hasOthers = true;
    }
  }
  for (let column = cells.headerColumns; column < body.width; column++) {
    const tally = tallies[column];
    if (tally && !tally.hasOthers && tally.shown >= 0.95 * numbers[column]!) agreed.set(column, tally.unit);
  }
  return agreed;
}
