// Cells that were filled from one formula share it: the first holds its text, and the others only its id.
import type { Area, Position } from '@eparse/workbook';
import { cellArea, enclose, formatRef } from '../areas';
import { copyFormula, formatFormula, type Formula, parseFormula } from '../formula/formula';
import { withAttribute } from '../xml/text';
import { type CellFormula, getSharedId, readFormula, writeFormula } from './cell-formula';
import type { Cell } from './row-xml';
import type { SheetData } from './sheet-data';

/** A formula, and the cell that it is written for. */
export interface PlacedFormula {
  formula: Formula;
  cell: Position;
}

/** What an edit makes of a cell's formula; undefined if the cell goes. */
export type Rewrite = (placed: PlacedFormula) => PlacedFormula | undefined;

function* sharingCells(data: SheetData): Generator<[id: string, formula: CellFormula, cell: Position]> {
  for (const { index, cells } of data.rows(({ hasSharedFormulas }) => hasSharedFormulas)) {
    for (const cell of cells) {
      const formula = readFormula(cell);
      const id = formula && getSharedId(formula);
      if (id !== undefined) yield [id, formula!, { row: index, column: cell.column }];
    }
  }
}

/** The shared formulas of a sheet, as they are before an edit. */
export class SharedFormulas {
  /** By id. */
  private readonly masters = new Map<string, PlacedFormula>();

  constructor(private readonly data: SheetData) {
    for (const [id, { text }, cell] of sharingCells(data))
      if (text !== '' && !this.masters.has(id)) this.masters.set(id, { formula: parseFormula(text), cell });
  }

  /** The formula that a cell computes, shared or not. */
  resolve(formula: CellFormula, cell: Position): Formula {
    const master = formula.text === '' ? this.masters.get(getSharedId(formula) ?? '') : undefined;
    return master ? copyFormula(master.formula, master.cell, cell) : parseFormula(formula.text);
  }

  /** Whether the cell has a formula to compute. One whose master is missing has not. */
  canResolve(formula: CellFormula): boolean {
    return formula.text !== '' || this.masters.has(getSharedId(formula) ?? '');
  }

  /**
   * The groups whose cells are still copies of their master after an edit, each with its new range.
   * The cells of the others need a formula each.
   */
  findIntact(rewrite: Rewrite): Map<string, Area> {
    const masters = new Map([...this.masters].map(([id, master]) => [id, rewrite(master)]));
    const intact = new Map<string, Area>();
    for (const [id, master] of masters) if (master) intact.set(id, cellArea(master.cell.row, master.cell.column));
    for (const [id, formula, cell] of sharingCells(this.data)) {
      const area = intact.get(id);
      const member = area && rewrite({ formula: this.resolve(formula, cell), cell });
      if (!member) continue;
      if (isCopy(member, masters.get(id)!))
        intact.set(id, enclose(area, cellArea(member.cell.row, member.cell.column)));
      else intact.delete(id);
    }
    return intact;
  }

  /** Gives each cell of a group a formula of its own, so that its master can be overwritten. */
  unshare(id: string): void {
    this.data.updateCells(
      ({ hasSharedFormulas }) => hasSharedFormulas,
      (cell, row) => {
        const formula = readFormula(cell);
        if (!formula || getSharedId(formula) !== id) return false;
        return writeUnshared(cell, formula, this.resolve(formula, { row, column: cell.column }));
      },
    );
  }
}

/** Readers need the master first, so a cell that now stands before it is no copy. */
function isCopy({ formula, cell }: PlacedFormula, master: PlacedFormula): boolean {
  if (cell.row < master.cell.row || (cell.row === master.cell.row && cell.column < master.cell.column)) return false;
  return formatFormula(formula) === formatFormula(copyFormula(master.formula, master.cell, cell));
}

export function writeUnshared(cell: Cell, old: CellFormula, formula: Formula): boolean {
  const attributes = ['t', 'si', 'ref'].reduce((rest, name) => withAttribute(rest, name, undefined), old.attributes);
  return writeFormula(cell, { attributes, text: formatFormula(formula) });
}

export function writeMaster(cell: Cell, old: CellFormula, formula: Formula, area: Area | undefined): boolean {
  const attributes = area ? withAttribute(old.attributes, 'ref', formatRef(area)) : old.attributes;
  return writeFormula(cell, { attributes, text: formatFormula(formula) });
}
