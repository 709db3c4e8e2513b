import type { StyleList } from '../grid/style';
import { type Block, blocksOf, type Paragraph } from './content';
import { type StyleSheet, traitsOf } from './css';
import { attributeOf, childrenNamed, type Element } from './dom';
import { type StatedValue, statedValueOf } from './stated-value';

export interface Cell {
  text: string;
  stated: StatedValue | undefined;
  style: number;
  isHeader: boolean;
  /** 0 reaches to the end of the row group. */
  rowSpan: number;
  columnSpan: number;
  /** False where Excel spans cells only to let long text run on. */
  isMerged: boolean;
  /** All of the content, for a cell that holds a table. */
  blocks: Block[] | undefined;
}

export interface Row {
  cells: Cell[];
  hidden: boolean;
}

export function spanOf(element: Element, name: string, least: number): number {
  const span = parseInt(attributeOf(element, name) ?? '', 10);
  return span >= least ? span : 1;
}

/** Turns a `tr` into the little that the grid needs of it. */
export function readRow(row: Element, styleSheet: StyleSheet, styles: StyleList): Row {
  const rowTraits = traitsOf(row, styleSheet.of(row));
  const cells = childrenNamed(row, 'td', 'th').map((cell): Cell => {
    const css = styleSheet.of(cell);
    const blocks = blocksOf(cell, styleSheet);
    const paragraphs = blocks.filter((block): block is Paragraph => 'text' in block);
    const text = paragraphs.map((paragraph) => paragraph.text).join('\n');
    const isHeader = cell.tagName === 'th';
    const traits = { ...rowTraits, ...traitsOf(cell, css) };
    if (isHeader || (text !== '' && paragraphs.every(({ bold }) => bold))) traits.bold = true;
    return {
      text,
      stated: statedValueOf(cell, css, text),
      style: Object.keys(traits).length === 0 ? 0 : styles.add(traits),
      isHeader,
      rowSpan: spanOf(cell, 'rowspan', 0),
      columnSpan: spanOf(cell, 'colspan', 1),
      isMerged: !css['mso-ignore']?.includes('colspan'),
      blocks: paragraphs.length < blocks.length ? blocks : undefined,
    };
  });
  return { cells, hidden: styleSheet.hides(row) };
}
