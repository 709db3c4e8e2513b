import { CellKind, GridBuilder, parseArea } from '@eparse/workbook/internal';
import { findTables } from '../src/find-tables';
import { Table } from '../src/table/table';

const PLAIN = new GridBuilder().finish().styles[0];
const TRAITS = ['bold', 'italic', 'indent', 'fill'];
const MARKUP = /^(#(?= ))?\s*(>*)\s*(?:\*\*(.+)\*\*|_([^_].*)_|(.*))$/s;

function addCell(cells, styles, row, column, drawn) {
  const [, fill, indent, bold, italic, plain] = MARKUP.exec(drawn);
  const text = (bold ?? italic ?? plain).replaceAll('␣', ' ');
  const style = { ...PLAIN, bold: !!bold, italic: !!italic, indent: indent.length, fill: fill ? 'grey' : '' };
  let number = styles.findIndex((known) => TRAITS.every((trait) => known[trait] === style[trait]));
  if (number < 0) number = styles.push(style) - 1;
  if (/^-?\d+(\.\d+)?$/.test(text)) cells.add(row, column, CellKind.Number, Number(text), number);
  else if (/^\d{4}-\d\d-\d\d$/.test(text)) cells.add(row, column, CellKind.Date, Date.parse(text), number);
  else cells.addText(row, column, text, number);
}

/**
 * A sheet from rows of drawn cells. Digits make a number and 2024-03-01 a date. Formatting is `**bold**`, `_italic_`,
 * `# filled` and `> indented`; `␣` is a space. `<` merges a cell with the one on its left and `^` with the one above.
 */
export function sheetOf(rows) {
  const styles = [PLAIN];
  const cells = new GridBuilder({ styles });
  const merges = [];
  rows.forEach((drawnCells, top) =>
    drawnCells.forEach((drawn, left) => {
      if (!drawn || drawn === '<' || drawn === '^') return;
      addCell(cells, styles, top, left, drawn);
      let [bottom, right] = [top, left];
      while (drawnCells[right + 1] === '<') right++;
      while (rows[bottom + 1]?.[left] === '^') bottom++;
      if (bottom > top || right > left) merges.push({ top, left, bottom, right });
    }),
  );
  const plain = { declaredTables: [], hiddenRows: [], hiddenColumns: [], frozenRows: 0, frozenColumns: 0 };
  return { name: 'Sheet1', hidden: false, index: 0, grid: cells.finish(), merges, ...plain };
}

/** A sheet from its picture, in which bars part the cells. */
export const draw = (picture) =>
  sheetOf(
    picture[0]
      .split('\n')
      .slice(1)
      .map((line) => line.split('|').map((cell) => cell.trim())),
  );

export const merged = (sheet, ...ranges) => ({ ...sheet, merges: ranges.map(parseArea).sort((a, b) => a.top - b.top) });

export const tablesOf = (sheet, options = {}) => findTables(sheet, options).tables.map((data) => new Table(data));
