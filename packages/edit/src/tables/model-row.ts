import type { Position } from '@eparse/workbook';
import { isSingleCell, parseRef } from '../areas';
import type { StoredFormula } from '../cells/cell-factory';
import { copyFormula, formatFormula, type Formula, parseFormula, referencesIn } from '../formula/formula';
import { inheritedAttributes } from '../operations/shift-cells';
import { getFormulaType, readFormula } from '../sheet/cell-formula';
import { type Cell, findCell, getStyle } from '../sheet/row-xml';
import type { Sheet } from '../sheet/sheet';
import { getAttribute } from '../xml/text';
import type { DeclaredTable } from './declared-table';

/** How many records decide whether a formula is its column's rule. */
export const MODEL_ROW_COUNT = 5;
/** A reference, a name or a call such as `TODAY()`. Without any, `=ROUND(12*0.19,2)` is only that row's value. */
const HAS_INPUT = /\p{L}[\p{L}\d_.]*(?![\p{L}\d_.(])|\(\)/u;

interface ModelFormula {
  formula: Formula;
  /** The cell that it is written for. */
  cell: Position;
  kind: StoredFormula['kind'];
}

const textAt = ({ formula, cell }: ModelFormula, row: number): string =>
  formatFormula(copyFormula(formula, cell, { ...cell, row }));

function readModel(cell: Cell | undefined, row: number): ModelFormula | undefined {
  const stored = cell && readFormula(cell);
  if (!stored || !HAS_INPUT.test(stored.text)) return undefined;
  const model = { formula: parseFormula(stored.text), cell: { row, column: cell.column } };
  if (getFormulaType(stored) !== 'array') return { ...model, kind: 'plain' };
  const range = parseRef(getAttribute(stored.attributes, 'ref'));
  if (range && !isSingleCell(range)) return undefined;
  return { ...model, kind: getAttribute(cell.attributes, 'cm') === undefined ? 'array' : 'dynamic' };
}

/** `models` are a column's formulas, nearest first. The rule is what the nearest two have, or else most of them. */
function findRule(models: (ModelFormula | undefined)[]): ModelFormula | undefined {
  const [nearest] = models;
  const texts = models.map((model) => model && textAt(model, 0));
  // A running balance has no copy yet in its second row, since its first row opens it.
  const carriesOn = nearest && referencesIn(nearest.formula).some(({ area }) => area?.top === nearest.cell.row - 1);
  if (nearest && (models.length === 1 || texts[0] === texts[1] || (models.length === 2 && carriesOn))) return nearest;
  return models.find((model, at) => model && 2 * texts.filter((text) => text === texts[at]).length > models.length);
}

/** What new rows take from the records before them: the nearest one's height and styles, and each column's rule. */
export class ModelRow {
  readonly attributes: string | undefined;
  private readonly styles = new Map<number, number>();
  private readonly formulas = new Map<number, ModelFormula>();

  /** `indexes` are the records to go by, nearest first. Where they show no rule, a declared table may state one. */
  constructor({ data }: Sheet, indexes: number[], declared: DeclaredTable | undefined) {
    if (declared) this.takeColumnFormulas(declared);
    data.spellOutFormulas();
    const rows = indexes.map((index) => data.findRow(index));
    this.attributes = rows[0] && inheritedAttributes(rows[0]);
    for (const cell of rows[0]?.cells ?? []) this.styles.set(cell.column, getStyle(cell));
    for (const column of new Set(
      rows.flatMap((row) => row?.cells.filter(readFormula).map(({ column }) => column) ?? []),
    )) {
      const rule = findRule(rows.map((row, at) => readModel(findCell(row, column), indexes[at]!)));
      if (rule) this.formulas.set(column, rule);
    }
  }

  style(column: number): number | undefined {
    return this.styles.get(column);
  }

  /** The column's formula, copied to a row; undefined if it has none. */
  formula(row: number, column: number): StoredFormula | undefined {
    const model = this.formulas.get(column);
    return model && { text: textAt(model, row), kind: model.kind };
  }

  private takeColumnFormulas({ columns, body }: DeclaredTable): void {
    columns.forEach((column, place) => {
      const element = column.child('calculatedColumnFormula');
      if (!element?.text) return;
      const kind = /^(?:1|true)$/.test(element.get('array') ?? '') ? 'array' : 'plain';
      const cell = { row: body.top, column: body.left + place };
      this.formulas.set(cell.column, { formula: parseFormula(element.text), cell, kind });
    });
  }
}
