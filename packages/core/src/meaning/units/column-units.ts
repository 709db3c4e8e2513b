import { CellKind } from '@eparse/workbook';
import { RowRoleCode } from '../../table/roles';
import type { TableParts } from '../table-parts';
import { namesUnits } from '../words/headers';
import { findLabelUnit, isUnit } from '../words/units';
import { findFormatUnit } from './format-unit';

/** A row of units holds such short ones as `no.` and `t`, which are units only in that company. */
function isUnitRow(labels: string[], columns: number[]): boolean {
  const texts = [...new Set(columns.map((column) => labels[column]!))].filter((text) => text !== '');
  return texts.length > 0 && texts.every((text) => isUnit(text, true));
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

/** For each column of numbers, the unit in the header row that is named `Unit`, or else in the nearest that has one. */
export function findHeaderUnits(table: TableParts, header: string[][]): Map<number, string> {
  const units = new Map<number, string>();
  const found = new Map<string, string | undefined>();
  const rows = [...header, ...readUnitRows(table)];
  // The rows under it say other things, such as `Frequency | Month`.
  const named = rows.findIndex((labels, row) => row > 0 && table.cells.headerColumns > 0 && namesUnits(labels[0]!));
  rows.slice(0, named < 0 ? undefined : named + 1).forEach((labels, row) => {
    const areUnits = row === named || (row > 0 && isUnitRow(labels, table.numberColumns));
    for (const column of table.numberColumns) {
      const label = labels[column]!;
      if (!found.has(label)) found.set(label, /[^\d\s.:/-]/.test(label) ? findLabelUnit(label) : undefined);
      // `Number` under `Thousands` only says that the column is no percentage.
      const unit =
        found.get(label) ?? (areUnits && !units.has(column) && !/^(?:Number|Nombre)$/.test(label) ? label : undefined);
      if (unit) units.set(column, unit);
    }
  });
  return units;
}

/** For each column of numbers, the unit that the formats of its numbers agree on. */
export function findFormatUnits({ body, cells }: TableParts): Map<number, string> {
  const { kinds, values, styles } = body.grid;
  const tallies = new Map<number, { unit: string; shown: number; hasOthers: boolean }>();
  if (styles.length === 1) return new Map();
  const numbers = new Int32Array(body.width);
  for (const line of body.sample) {
    for (let cell = body.firsts[line]!; cell < body.ends[line]!; cell++) {
      const column = body.column(cell);
      if (kinds[cell] !== CellKind.Number || values[cell] === 0 || column < cells.headerColumns) continue;
      numbers[column]!++;
      const unit = findFormatUnit(body.style(cell).numberFormat);
      if (unit === null) continue;
      const tally = tallies.get(column);
      if (!tally) tallies.set(column, { unit, shown: 1, hasOthers: false });
      else if (tally.unit === unit) tally.shown++;
      else tally.hasOthers = true;
    }
  }
  const agreed = [...tallies].filter(
    ([column, { shown, hasOthers }]) => !hasOthers && shown >= 0.95 * numbers[column]!,
  );
  return new Map(agreed.map(([column, { unit }]) => [column, unit]));
}
