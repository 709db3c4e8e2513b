import { formatRef, parseRef, sameArea } from '../areas';
import type { Change } from '../changes/change';
import { followChange, formatFormula, parseFormula } from '../formula/formula';
import { type CellFormula, getFormulaType, getSharedId, readFormula, writeFormula } from '../sheet/cell-formula';
import type { RowBlock } from '../sheet/row-block';
import { type Rewrite, SharedFormulas, writeMaster, writeUnshared } from '../sheet/shared-formulas';
import type { Sheet } from '../sheet/sheet';
import { getAttribute, withAttribute } from '../xml/text';

/** An array formula or a data table states its own range, and a data table its input cells too. */
function followOwnRanges(formula: CellFormula, change: Change): string {
  let { attributes } = formula;
  if (getFormulaType(formula) === 'normal') return attributes;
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

/** Rewrites the formulas in a sheet's cells. It runs while the cells are still in their old places. */
export function followInCells(sheet: Sheet, change: Change): void {
  const isChangedSheet = sheet.key === change.sheetKey;
  if (!sheet.data.has((block) => (isChangedSheet ? block.hasFormulas : block.namesSheets))) return;
  const rewrite: Rewrite = ({ formula, cell }) => {
    const moved = isChangedSheet ? change.mapCell(cell.row, cell.column) : cell;
    return moved && { formula: followChange(formula, { sheetKey: sheet.key, cell }, change), cell: moved };
  };
  const shared = new SharedFormulas(sheet.data);
  const intact = shared.findIntact(rewrite);
  const mayChange = (block: RowBlock): boolean =>
    isChangedSheet ? block.hasFormulas : block.namesSheets || block.hasSharedFormulas;

  sheet.data.updateCells(mayChange, (cell, row) => {
    const old = readFormula(cell);
    if (!old) return false;
    const [id, position] = [getSharedId(old), { row, column: cell.column }];
    if (id !== undefined && old.text === '' && (intact.has(id) || !shared.canResolve(old))) return false;
    const formula = id === undefined ? parseFormula(old.text) : shared.resolve(old, position);
    const next = rewrite({ formula, cell: position });
    if (!next) return false;
    if (id === undefined) {
      const attributes = isChangedSheet ? followOwnRanges(old, change) : old.attributes;
      return writeFormula(cell, { attributes, text: formatFormula(next.formula) });
    }
    if (!intact.has(id)) return writeUnshared(cell, old, next.formula);
    return writeMaster(cell, old, next.formula, isChangedSheet ? intact.get(id) : undefined);
  });
}
