// Cells that were filled from one formula share it: the first holds its text, and the others only its id. While a
// sheet is edited, each holds its own text beside the id. Those that are still copies share it again on saving.
import { type Area, enclose, type Position } from '@eparse/workbook/internal';
import { cellArea, formatRef, isSingleCell } from '../areas';
import { copyFormula, formatFormula, type Formula, parseFormula } from '../formula/formula';
import { withAttribute } from '../xml/text';
import { type CellFormula, getSharedId, readFormula, writeFormula } from './cell-formula';
import type { Cell, Row } from './row-xml';

interface Group {
  formula: Formula;
  /** The cell that holds the text. */
  master: Position;
  /** Holds all the cells that share it. */
  area: Area;
}

interface SharingCell {
  id: string;
  cell: Cell;
  formula: CellFormula;
  position: Position;
}

function* findSharingCells(rows: Iterable<Row>): Generator<SharingCell> {
  for (const { index, cells } of rows) {
    for (const cell of cells) {
      const formula = readFormula(cell);
      const id = formula && getSharedId(formula);
      if (id !== undefined) yield { id, cell, formula: formula!, position: { row: index, column: cell.column } };
    }
  }
}

const textAt = ({ formula, master }: Group, cell: Position): string =>
  formatFormula(copyFormula(formula, master, cell));

/** Readers take the master for the top left of its range. */
const isCopy = (group: Group, { formula, position }: SharingCell): boolean =>
  position.column >= group.master.column && formula.text === textAt(group, position);

export class SharedFormulas {
  private readonly groups = new Map<string, Group>();

  /** `rows` are all of a sheet's that may share formulas. */
  constructor(rows: Iterable<Row>) {
    for (const sharing of findSharingCells(rows)) {
      const { id, formula, position } = sharing;
      if (formula.text === '') continue;
      const [group, area] = [this.groups.get(id), cellArea(position.row, position.column)];
      if (!group) this.groups.set(id, { formula: parseFormula(formula.text), master: position, area });
      else if (isCopy(group, sharing)) group.area = enclose(group.area, area);
    }
  }

  spellOut(rows: Row[]): Row[] {
    for (const { id, cell, formula, position } of findSharingCells(rows)) {
      const group = this.groups.get(id);
      if (group && formula.text === '') writeFormula(cell, { ...formula, text: textAt(group, position) });
    }
    return rows;
  }

  share(rows: Row[]): Row[] {
    for (const sharing of findSharingCells(rows)) {
      const { id, cell, formula, position } = sharing;
      const group = this.groups.get(id);
      if (!group) continue;
      const { text } = formula;
      const attributes = withAttribute(formula.attributes, 'ref', undefined);
      if (isSingleCell(group.area) || !isCopy(group, sharing))
        writeFormula(cell, {
          attributes: withAttribute(withAttribute(attributes, 't', undefined), 'si', undefined),
          text,
        });
      else if (position.row === group.master.row && position.column === group.master.column)
        writeFormula(cell, { attributes: withAttribute(formula.attributes, 'ref', formatRef(group.area)), text });
      else writeFormula(cell, { attributes, text: '' });
    }
    return rows;
  }
}
