import { type Area, enclose } from '@eparse/workbook/internal';
import { formatRef, parseRef } from '../areas';
import { toSheetKey } from '../changes/change';
import { damaged, quote } from '../errors';
import type { Package, Part } from '../package/package';
import { PartDecoder } from '../xml/decode';
import type { XmlElement } from '../xml/element';
import { getAttribute } from '../xml/text';
import type { Content } from '../zip/zip-writer';
import { getFormulaType, readFormula } from './cell-formula';
import { MergeList } from './merge-list';
import type { RowBlock } from './row-block';
import { type SheetContext, SheetData } from './sheet-data';
import { SheetSplitter } from './sheet-splitter';

/** The first children of a worksheet, in the order that its schema demands (ECMA-376 part 1, 18.3.1.99). */
const ELEMENT_ORDER = [
  ...['sheetPr', 'dimension', 'sheetViews', 'sheetFormatPr', 'cols', 'sheetData', 'sheetCalcPr', 'sheetProtection'],
  ...['protectedRanges', 'scenarios', 'autoFilter', 'sortState', 'dataConsolidate', 'customSheetViews', 'mergeCells'],
];
/** Stands for the rows while the frame is spelled. XML cannot hold it. */
const ROWS_MARK = '\0';

/** Cells that a formula fills together. */
export interface ArrayRange {
  area: Area;
  kind: 'array formula' | 'data table';
  /** Whether it is a dynamic array, whose size is only that of its last result. */
  spills: boolean;
}

/** A sheet's part: its rows, and as a tree all that stands around them. A chart sheet has only the tree. */
export class Sheet implements Part {
  readonly key: string;
  readonly root: XmlElement;
  readonly data: SheetData;
  readonly merges: MergeList;
  private readonly originalFrame: string;
  private knownArrays: ArrayRange[] | undefined;

  constructor(
    readonly name: string,
    readonly partName: string,
    private readonly document: XmlElement,
    blocks: RowBlock[],
    context: SheetContext,
  ) {
    const [root] = document.children();
    if (!root || root.endTag === '') throw damaged(`the part of the sheet ${quote(name)} is empty or cut short`);
    this.key = toSheetKey(name);
    this.root = root;
    this.data = new SheetData(this.key, blocks, (root.child('sheetData') ?? root).prefix, context);
    this.merges = new MergeList(root.child('mergeCells')?.children() ?? [], () => this.ensure('mergeCells'));
    this.originalFrame = document.toString();
  }

  static async read(parts: Package, name: string, partName: string, context: SheetContext): Promise<Sheet> {
    const [decoder, splitter] = [new PartDecoder(partName), new SheetSplitter(name, context.budget)];
    await parts.archive.stream(parts.archive.find(partName)!, (bytes) => splitter.push(decoder.decode(bytes)));
    return new Sheet(name, partName, parts.parse(splitter.finish()), splitter.blocks, context);
  }

  get hasCells(): boolean {
    return this.root.name !== 'chartsheet' && this.root.name !== 'dialogsheet';
  }

  /** A child of the root, added in its place if it is missing. */
  ensure(name: string): XmlElement {
    return this.root.ensure(name, ELEMENT_ORDER.slice(0, ELEMENT_ORDER.indexOf(name)));
  }

  arrays(): ArrayRange[] {
    if (this.knownArrays) return this.knownArrays;
    const arrays: ArrayRange[] = [];
    for (const { cells } of this.data.rows(({ hasArrays }) => hasArrays)) {
      for (const cell of cells) {
        const formula = readFormula(cell);
        const area = formula && parseRef(getAttribute(formula.attributes, 'ref'));
        if (!area || getFormulaType(formula) === 'shared') continue;
        const kind = getFormulaType(formula) === 'dataTable' ? 'data table' : 'array formula';
        arrays.push({ area, kind, spills: getAttribute(cell.attributes, 'cm') !== undefined });
      }
    }
    return (this.knownArrays = arrays);
  }

  /** Call it when array formulas move or are overwritten, so that their cells need not be read again. */
  updateArrays(map: (area: Area) => Area | undefined, added: ArrayRange[] = []): void {
    this.knownArrays &&= this.knownArrays.filter((array) => (array.area = map(array.area)!)).concat(added);
  }

  /** Call it after array formulas were added or resized. */
  forgetArrays(): void {
    this.knownArrays = undefined;
  }

  /** Some readers take the stated dimension for the sheet's size, so it must hold every cell. */
  extendDimension(area: Area): void {
    const dimension = this.root.child('dimension');
    dimension?.set('ref', formatRef(enclose(parseRef(dimension.get('ref')) ?? area, area)));
  }

  /** The style that the column gives a cell that the sheet does not list. */
  columnStyle(column: number): number {
    const columns = this.root.child('cols')?.children() ?? [];
    const found = columns.find((col) => Number(col.get('min')) <= column + 1 && column < Number(col.get('max')));
    return Number(found?.get('style') ?? 0);
  }

  newContent(): Content | undefined {
    this.data.catchUpAll();
    this.merges.write();
    return this.data.isChanged || this.document.toString() !== this.originalFrame ? this.content() : undefined;
  }

  private *content(): Generator<string | Uint8Array> {
    const rows = this.hasCells ? this.ensure('sheetData') : undefined;
    if (rows) rows.nodes = [ROWS_MARK];
    const [before = '', after = ''] = this.document.toString().split(ROWS_MARK);
    if (rows) rows.nodes = [];
    yield before;
    yield* this.data.content();
    yield after;
  }
}
