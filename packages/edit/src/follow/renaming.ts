import { containsCell } from '../areas';
import { followRenaming, type TableRenaming } from '../formula/structured-references';
import type { Book } from '../package/book';
import { readFormula, writeFormula } from '../sheet/cell-formula';
import { findDeclaredTables } from '../tables/declared-table';
import { findDefinedNames } from './defined-names';
import { findRuleFormulas, findRules } from './rules';

export const TABLE_FORMULAS = ['calculatedColumnFormula', 'totalsRowFormula'];

/** Rewrites the formulas that name a declared table, or a column of one, that was renamed or deleted. */
export function followTableRenaming(book: Book, renaming: TableRenaming): void {
  for (const sheet of book.sheets) {
    const tables = findDeclaredTables(book, sheet);
    const renamed = tables.find(({ name }) => name === renaming.table);
    const area = renamed?.area;
    sheet.data.updateCells(
      ({ hasFormulas }) => hasFormulas,
      (cell, row) => {
        const formula = readFormula(cell);
        if (!formula || (renaming.columns && !formula.text.includes('['))) return false;
        const isInTable = area !== undefined && containsCell(area, row, cell.column);
        return writeFormula(cell, { ...formula, text: followRenaming(formula.text, renaming, isInTable) });
      },
    );
    for (const table of tables)
      for (const formula of table.root.descendants(...TABLE_FORMULAS))
        formula.text = followRenaming(formula.text, renaming, table === renamed);
    for (const formula of findRules(sheet).flatMap(findRuleFormulas))
      formula.text = followRenaming(formula.text, renaming, false);
  }
  for (const name of findDefinedNames(book)) name.text = followRenaming(name.text, renaming, false);
}
