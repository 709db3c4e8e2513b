// Brings some rows of a sheet up to date with the edits that were made since they were last read.
import { formatRef, parseRef, sameArea } from '../areas';
import type { Changes, Sequence } from '../changes/log';
import { Shift } from '../changes/shift';
import { followInText } from '../formula/formula';
import { getAttribute, withAttribute } from '../xml/text';
import { type CellFormula, getFormulaType, readFormula, writeFormula } from './cell-formula';
import { blankCell, findCell, getStyle, putCells, type Row } from './row-xml';

/** An array formula or a data table states its own range, and a data table its input cells too. */
function followOwnRanges(formula: CellFormula, change: Sequence): string {
  let { attributes } = formula;
  if (['normal', 'shared'].includes(getFormulaType(formula))) return attributes;
  const area = parseRef(getAttribute(attributes, 'ref'));
  const mapped = area && change.mapBlock(area);
  if (mapped && !sameArea(mapped, area)) attributes = withAttribute(attributes, 'ref', formatRef(mapped));
  for (const input of ['1', '2']) {
    const cell = parseRef(getAttribute(attributes, `r${input}`));
    if (!cell) continue;
    const moved = change.mapRange(cell);
    attributes = withAttribute(attributes, moved ? `r${input}` : `del${input}`, moved ? formatRef(moved) : 1);
  }
  return attributes;
}

/** It runs while the cells are still in their old places. Returns whether any formula changed. */
export function followInCells(rows: Row[], sheetKey: string, changes: Changes): boolean {
  let isChanged = false;
  for (const { index, cells } of rows) {
    for (const cell of cells) {
      const old = readFormula(cell);
      if (!old) continue;
      const text = followInText(old.text, { sheetKey, cell: { row: index, column: cell.column } }, changes);
      isChanged = writeFormula(cell, { attributes: followOwnRanges(old, changes(sheetKey)), text }) || isChanged;
    }
  }
  return isChanged;
}

/** As in Excel, new columns look like the one to their left. Returns whether the row changed. */
function shiftColumns(row: Row, shift: Shift): boolean {
  const style = shift.count > 0 ? getStyle(findCell(row, shift.at - 1)) : 0;
  if (style === 0 && (row.cells.at(-1)?.column ?? -1) < shift.at) return false;
  row.cells = row.cells.filter((cell) => (cell.column = shift.mapIndex(cell.column) ?? -1) >= 0);
  if (style !== 0)
    putCells(
      row,
      Array.from({ length: shift.count }, (_, place) => blankCell(shift.at + place, style)),
    );
  return true;
}

/** The rows after whole rows and columns were inserted and deleted; undefined if they are the same. */
export function shiftLines(rows: Row[], { steps }: Sequence): Row[] | undefined {
  let isChanged = false;
  for (const shift of steps) {
    if (!(shift instanceof Shift && shift.spansSheet)) continue;
    if (shift.axis === 'columns') for (const row of rows) isChanged = shiftColumns(row, shift) || isChanged;
    else if ((rows.at(-1)?.index ?? -1) >= shift.at) {
      rows = rows.filter((row) => (row.index = shift.mapIndex(row.index) ?? -1) >= 0);
      isChanged = true;
    }
  }
  return isChanged ? rows : undefined;
}
