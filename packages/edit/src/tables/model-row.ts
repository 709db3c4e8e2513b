import { formatAddress } from '@eparse/workbook';
import { isSingleCell, parseRef } from '../areas';
import type { CellFactory } from '../cells/cell-factory';
import { copyFormula, formatFormula, type Formula, parseFormula } from '../formula/formula';
import { inheritedAttributes } from '../operations/shift-cells';
import { getFormulaType, readFormula } from '../sheet/cell-formula';
import { type Cell, getStyle } from '../sheet/row-xml';
import { SharedFormulas } from '../sheet/shared-formulas';
import type { Sheet } from '../sheet/sheet';
import { getAttribute } from '../xml/text';
import type { DeclaredTable } from './declared-table';

interface ModelFormula {
  formula: Formula;
  /** The row that it is written for. */
  row: number;
  isArray: boolean;
}

/** What new rows take from the row before them: its height, and each cell's style and formula. */
export class ModelRow {
  readonly attributes: string | undefined;
  private readonly styles = new Map<number, number>();
  private readonly formulas = new Map<number, ModelFormula>();

  /** Without a row of data to go by, a declared table still knows its columns' formulas. */
  constructor({ data }: Sheet, index: number | undefined, declared: DeclaredTable | undefined) {
    const row = index === undefined ? undefined : data.findRow(index);
    if (!row) {
      if (declared) this.takeColumnFormulas(declared);
      return;
    }
    this.attributes = inheritedAttributes(row);
    let shared: SharedFormulas | undefined;
    for (const cell of row.cells) {
      this.styles.set(cell.column, getStyle(cell));
      const stored = readFormula(cell);
      if (!stored) continue;
      const type = getFormulaType(stored);
      const range = type === 'shared' ? undefined : parseRef(getAttribute(stored.attributes, 'ref'));
      if (type === 'dataTable' || (range && !isSingleCell(range))) continue;
      const formula = (shared ??= new SharedFormulas(data)).resolve(stored, { row: row.index, column: cell.column });
      // =12*3 is that row's value, not the column's rule.
      if (/\p{L}/u.test(formatFormula(formula)))
        this.formulas.set(cell.column, { formula, row: row.index, isArray: type === 'array' });
    }
  }

  style(column: number): number | undefined {
    return this.styles.get(column);
  }

  /** The column's formula, copied to a row; undefined if it has none. */
  formulaCell(cells: CellFactory, row: number, column: number, style: number): Cell | undefined {
    const model = this.formulas.get(column);
    if (!model) return undefined;
    const text = formatFormula(copyFormula(model.formula, { row: model.row, column }, { row, column }));
    return cells.formula(column, style, text, model.isArray ? ` t="array" ref="${formatAddress(row, column)}"` : '');
  }

  private takeColumnFormulas({ columns, body }: DeclaredTable): void {
    columns.forEach((column, place) => {
      const element = column.child('calculatedColumnFormula');
      if (!element) return;
      const isArray = /^(?:1|true)$/.test(element.get('array') ?? '');
      this.formulas.set(body.left + place, { formula: parseFormula(element.text), row: body.top, isArray });
    });
  }
}
