import { CellKind } from '@eparse/workbook';
import { RowRoleCode } from '../../table/roles';
import type { Body } from '../body';
import type { TableParts } from '../table-parts';
import { isPeriodStep, namesCodes, namesUnits } from '../words/headers';
import { splitScale } from '../words/scales';
import {
  findLabelUnit,
  findLoneUnit,
  hasScale,
  isMoney,
  isPercentage,
  isUnit,
  NAMES_SCALE,
  withScale,
} from '../words/units';
import { listStyleFormats, type StyleFormats } from './format-unit';

/** `Unit` may also head a column of flats or departments, with `Code` and `Staff` beside it. */
const holdsUnit = (label: string): boolean =>
  isUnit(label, true) || findLabelUnit(label) !== undefined || /^index\b/i.test(label);

/** A row of units holds such short ones as `no.` and `t`, which are units only in that company. */
function isUnitRow(labels: string[], columns: number[]): boolean {
  const isNamed = (column: number): boolean => labels[column] !== '';
  return (
    columns.some(isNamed) &&
    columns.every((column) => !isNamed(column) || isUnit(labels[column]!.replace(/[()]/g, ''), true))
  );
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
  const unit = findLoneUnit(first[last]!);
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

/** A unit with a scale that is typed over the last two rows of a header: `(miles de`, `hectáreas)`. */
function findBrokenUnit(header: string[][], column: number): string | undefined {
  const [upper, lower] = header
    .map((labels) => labels[column]!)
    .filter(Boolean)
    .slice(-2);
  const unit = lower && /^\p{Ll}/u.test(lower) ? findLoneUnit(`${upper} ${lower}`) : undefined;
  return unit !== undefined && hasScale(unit) ? unit : undefined;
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
      // The `£` and the `m` of `£m` may each stand alone in a row, also below it.
      const outer = units.get(column) ?? '';
      if (unit === label && outer.includes(unit) && hasScale(outer)) continue;
      if (areUnits && isMoney(outer) && !hasScale(outer) && splitScale(`${outer} ${label}`).rest === outer)
        units.set(column, `${outer} ${label}`);
      else if (unit && (row === named || !holdsCodes(column))) units.set(column, unit);
    }
  });
  for (const column of table.numberColumns) {
    const unit = hasScale(units.get(column) ?? '') ? undefined : findBrokenUnit(header, column);
    if (unit !== undefined) units.set(column, unit);
  }
  const scales = rows.find((labels, row) => row > 0 && NAMES_SCALE.test(labels[0]!));
  for (const column of scales ? table.numberColumns : [])
    if (hasScale(scales![column]!)) units.set(column, withScale(units.get(column) ?? '', scales![column]!));
  return units;
}

/** Columns that differ only in their period measure one thing, so a unit that is typed over one of them is that of all. */
export function spreadOverPeriods(units: Map<number, string>, columns: number[], paths: string[][]): void {
  if (units.size !== 1 || columns.length < 2) return;
  const [[owner, unit]] = [...units] as [[number, string]];
  const measureOf = (column: number): string =>
    paths[column]!.filter((step) => !isPeriodStep(step) && findLoneUnit(step) !== unit).join();
  const isAlike = (column: number): boolean =>
    paths[column]!.some(isPeriodStep) && measureOf(column) === measureOf(owner);
  const isOfAll = hasScale(unit) || (owner === columns[0] && !isPercentage(unit));
  if (isOfAll && columns.every(isAlike)) for (const column of columns) units.set(column, unit);
}

/** A column has the unit that this share of its numbers show, if no other shows another. */
const MIN_SHOWN_SHARE = 0.95;

/** The unit that the formats of a column's numbers agree on. Zeros are often shown as dashes, and do not count. */
function findFormatUnit(body: Body, formats: StyleFormats, cursors: Uint32Array, column: number): string | null {
  const { columns, kinds, values, styleNumbers } = body.grid;
  const { sample, ends } = body;
  let agreed: string | null = null;
  let numbers = 0;
  let shown = 0;
  for (let index = 0; index < sample.length; index++) {
    let cell = cursors[index]!;
    while (cell < ends[sample[index]!]! && columns[cell]! < body.left + column) cell++;
    cursors[index] = cell;
    if (cell === ends[sample[index]!] || columns[cell] !== body.left + column) continue;
    if (kinds[cell] !== CellKind.Number || values[cell] === 0) continue;
    const unit = formats[styleNumbers[cell]!]?.unit ?? null;
    numbers++;
    if (unit === null ? numbers - shown > sample.length * (1 - MIN_SHOWN_SHARE) : unit !== (agreed ??= unit))
      return null;
    if (unit !== null) shown++;
  }
  return shown >= MIN_SHOWN_SHARE * numbers ? agreed : null;
}

/** For each column of numbers, the unit that the formats of its numbers agree on. */
export function findFormatUnits({ body, cells }: TableParts): Map<number, string> {
  const formats = listStyleFormats(body.grid.styles);
  const units = new Map<number, string>();
  if (formats.length === 0) return units;
  // For each line of the sample, its cell in the column last read.
  const cursors = Uint32Array.from(body.sample, (line) => body.firsts[line]!);
  for (let column = cells.headerColumns; column < body.width; column++) {
    const unit = findFormatUnit(body, formats, cursors, column);
    if (unit !== null) units.set(column, unit);
  }
  return units;
}
