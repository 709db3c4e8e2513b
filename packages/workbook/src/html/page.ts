import { checkLimit } from '../limits';
import type { WorkbookBuilder } from '../workbook-builder';
import { type Block, readBlocks } from './content';
import { StyleSheet } from './css';
import type { Element } from './dom';
import { readRow, type Row } from './rows';

export interface Page {
  blocks: Block[];
  styleSheet: StyleSheet;
  getRow: (element: Element) => Row;
  tableCount: number;
  hasFrames: boolean;
  /** The text ends inside a table. */
  isCutShort: boolean;
}

/** Parses as a browser does. Each row leaves the tree as soon as it is closed, since the tree is many times the file's size. */
export async function parsePage(html: string, book: WorkbookBuilder): Promise<Page> {
  const { limits } = book;
  const { defaultTreeAdapter, parse } = await import('parse5');
  const styleSheet = new StyleSheet();
  const rows = new Map<Element, Row>();
  let [depth, openTables, tableCount, filledCells, hasFrames] = [0, 0, 0, 0, false];

  const onItemPush = ({ tagName }: Element): void => {
    checkLimit(limits, 'maxNesting', ++depth);
    if (tagName === 'table') [openTables, tableCount] = [openTables + 1, tableCount + 1];
    hasFrames ||= tagName === 'frameset';
  };
  const onItemPop = (element: Element): void => {
    depth--;
    if (element.tagName === 'table') openTables--;
    else if (element.tagName === 'style')
      styleSheet.addRules(element.childNodes.map((node) => ('value' in node ? node.value : '')).join(''));
    else if (element.tagName === 'tr') {
      const row = readRow(element, styleSheet, book);
      rows.set(element, row);
      element.childNodes = [];
      for (const { text } of row.cells) if (text !== '') filledCells++;
      checkLimit(limits, 'maxCells', filledCells);
    }
  };
  const document = parse(html, {
    scriptingEnabled: false,
    treeAdapter: { ...defaultTreeAdapter, onItemPush, onItemPop },
  });
  return {
    blocks: readBlocks(document, styleSheet),
    styleSheet,
    getRow: (element) => rows.get(element) ?? readRow(element, styleSheet, book),
    tableCount,
    hasFrames,
    isCutShort: openTables > 0,
  };
}
