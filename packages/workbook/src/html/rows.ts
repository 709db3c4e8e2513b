import type { Annotation } from '../workbook';
import type { WorkbookBuilder } from '../workbook-builder';
import { findElement, readAnnotation } from './annotations';
import { type Block, readBlocks, type Paragraph } from './content';
import { isStruck, type StyleSheet, readStyleTraits } from './css';
import { getAttribute, childrenNamed, type Element } from './dom';
import { type StatedValue, readStatedValue } from './stated-value';

export interface Cell {
  text: string;
  stated: StatedValue | undefined;
  annotation: Annotation | undefined;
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

export function readSpan(element: Element, name: string, minimum: number): number {
  const span = parseInt(getAttribute(element, name) ?? '', 10);
  return span >= minimum ? span : 1;
}

function pictureName(element: Element): string | undefined {
  if (element.tagName === 'img') return getAttribute(element, 'alt') ?? getAttribute(element, 'title');
  const isIcon = element.tagName === 'svg' || element.tagName === 'i' || element.tagName === 'span';
  const title = childrenNamed(element, 'title')[0]?.childNodes[0];
  return isIcon
    ? (getAttribute(element, 'aria-label') ??
        (title && 'value' in title ? title.value : getAttribute(element, 'title')))
    : undefined;
}

/** The alternative texts of a cell's pictures and icons. */
function readPictures(cell: Element, styleSheet: StyleSheet): string {
  const names: string[] = [];
  findElement(cell, (element) => {
    const name = styleSheet.hides(element) ? undefined : pictureName(element)?.trim();
    if (name) names.push(name);
    return false;
  });
  return names.join(' ');
}

/** Turns a `tr` into the little that the grid needs of it. */
export function readRow(row: Element, styleSheet: StyleSheet, { styles, options }: WorkbookBuilder): Row {
  const rowTraits = readStyleTraits(row, styleSheet.of(row));
  const isRowStruck = isStruck(styleSheet.of(row));
  const cells = childrenNamed(row, 'td', 'th').map((cell): Cell => {
    const css = styleSheet.of(cell);
    const blocks = readBlocks(cell, styleSheet);
    const paragraphs = blocks.filter((block): block is Paragraph => 'text' in block);
    const text = paragraphs.map((paragraph) => paragraph.text).join('\n') || readPictures(cell, styleSheet);
    const hasStruck = paragraphs.some(({ struck }) => struck);
    // A struck-out price and the one that replaces it are not one number, even with a space between them.
    const isCorrected = hasStruck && !paragraphs.every(({ struck }) => struck === 'all');
    const stated = readStatedValue(cell, css, text) ?? (isCorrected ? { text } : undefined);
    const isHeader = cell.tagName === 'th';
    const traits = { ...rowTraits, ...readStyleTraits(cell, css) };
    if (isHeader || (paragraphs.length > 0 && paragraphs.every(({ bold }) => bold))) traits.bold = true;
    if (stated && 'serial' in stated && !/^(?:General)?$/.test(stated.numberFormat))
      traits.numberFormat = stated.numberFormat;
    return {
      text,
      stated,
      annotation: options.annotations ? readAnnotation(cell, hasStruck || (isRowStruck && text !== '')) : undefined,
      style: Object.keys(traits).length === 0 ? 0 : styles.add(traits),
      isHeader,
      rowSpan: readSpan(cell, 'rowspan', 0),
      columnSpan: readSpan(cell, 'colspan', 1),
      isMerged: !css['mso-ignore']?.includes('colspan'),
      blocks: paragraphs.length < blocks.length ? blocks : undefined,
    };
  });
  return { cells, hidden: styleSheet.hides(row) };
}
