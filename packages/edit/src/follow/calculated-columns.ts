// A declared table keeps each column's formula, from which Excel fills new rows (ECMA-376 part 1, 18.5.1.1).
import { type Area, overlaps } from '@eparse/workbook/internal';
import { topLeft } from '../areas';
import { NO_CHANGES } from '../changes/log';
import { copyFormula, followInText, formatFormula, parseFormula } from '../formula/formula';
import type { Book } from '../package/book';
import { getFormulaType, readFormula } from '../sheet/cell-formula';
import type { Sheet } from '../sheet/sheet';
import { type DeclaredTable, findDeclaredTables } from '../tables/declared-table';
import type { XmlElement } from '../xml/element';
import { TABLE_FORMULAS } from './renaming';

/** A table's formulas follow the changes of its own sheet at once, and those of the others here. */
export function followOtherSheets({ log }: Book, { key }: Sheet, table: DeclaredTable): void {
  if (table.version === log.version) return;
  const changes = log.since(table.version);
  table.version = log.version;
  for (const formula of table.root.descendants(...TABLE_FORMULAS))
    formula.text = followInText(formula.text, { sheetKey: key }, (other) =>
      other === key ? NO_CHANGES : changes(other),
    );
}

/** Notes the columns whose cells are overwritten, for `updateCalculatedColumns`. */
export function noteEditedColumns(table: DeclaredTable, area: Area): void {
  if (!overlaps(table.body, area)) return;
  const { left } = table.area;
  for (const column of table.columns.slice(Math.max(0, area.left - left), area.right - left + 1))
    table.editedColumns.add(column);
}

/** A formula that all the cells have becomes the column's. One that none has any more is dropped. */
function updateColumn({ data }: Sheet, column: XmlElement, cells: Area): void {
  data.spellOutFormulas();
  const counts = new Map<string, number>();
  let isArray = false;
  for (const [{ index }, cell] of data.filledCells(cells)) {
    const formula = readFormula(cell);
    if (!formula) continue;
    const text = formatFormula(
      copyFormula(parseFormula(formula.text), { row: index, column: cell.column }, topLeft(cells)),
    );
    counts.set(text, (counts.get(text) ?? 0) + 1);
    isArray = getFormulaType(formula) === 'array';
  }
  const old = column.child('calculatedColumnFormula');
  const [common] = [...counts].find(([, count]) => count === cells.bottom - cells.top + 1) ?? [];
  if (common !== undefined) {
    const element = column.ensure('calculatedColumnFormula', []);
    element.text = common;
    element.set('array', isArray ? 1 : undefined);
  } else if (old && !counts.has(old.text)) old.remove();
}

export function updateCalculatedColumns(book: Book, sheet: Sheet): void {
  for (const table of findDeclaredTables(book, sheet)) {
    followOtherSheets(book, sheet, table);
    const { body, editedColumns } = table;
    table.columns.forEach((column, place) => {
      if (editedColumns.delete(column))
        updateColumn(sheet, column, { ...body, left: body.left + place, right: body.left + place });
    });
  }
}
