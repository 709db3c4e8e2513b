import type { SheetModel } from '../../../src/report/model';
import { element, fill } from '../dom';
import { draw, type Drawing } from './draw';
import { move, type Position } from './moves';
import { fitOutlines, outlinesOf } from './outlines';
import { type PlacedCell, placeCells, type Placement } from './place-cells';

interface Listeners {
  /** The pointer or the focus has come to a cell. */
  onPoint: (cell: PlacedCell) => void;
  onChoose: (table: number) => void;
}

/** A sheet's grid. One of its cells is a tab stop, and the keys move it. */
export class GridView {
  private readonly placement: Placement;
  private readonly drawing: Drawing;
  private readonly outlines: (HTMLElement | undefined)[];
  private readonly resizes = new ResizeObserver(() => this.fit());
  private position: Position;
  private litHeads: HTMLElement[] = [];
  private selected: number | undefined;

  constructor(
    container: HTMLElement,
    private readonly sheet: SheetModel,
    private readonly listeners: Listeners,
  ) {
    this.placement = placeCells(sheet);
    this.drawing = draw(sheet, this.placement);
    this.outlines = outlinesOf(sheet.tables);
    const [first] = this.drawing.elements.keys();
    this.position = { row: first!.top, column: first!.left };
    this.setTabStop(this.position);

    const { table } = this.drawing;
    fill(container, [fill(element('div', { className: 'canvas' }), [table, ...this.outlines])]).scrollTo(0, 0);
    this.fit();
    this.resizes.observe(table);
    // Unlike `pointerover`, this stays quiet while the keys scroll cells past a resting pointer.
    table.addEventListener('pointermove', (event) => this.point(this.cellOf(event)));
    table.addEventListener('focusin', (event) => this.point(this.cellOf(event)));
    table.addEventListener('click', (event) => this.onClick(this.cellOf(event)));
    table.addEventListener('keydown', (event) => this.onKey(event));
  }

  select(table: number | undefined): void {
    this.outlines[this.selected ?? -1]?.classList.remove('selected');
    this.outlines[table ?? -1]?.classList.add('selected');
    this.selected = table;
    const box = this.sheet.tables[table ?? -1]?.box;
    if (!box) return;
    // A table that was chosen in the grid is in view already, unless the panel has just covered the place.
    if (this.current.table === table && this.currentElement === document.activeElement)
      return this.currentElement.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    if (this.placement[box.top]![box.left]) this.setTabStop({ row: box.top, column: box.left });
    this.outlines[table!]!.scrollIntoView({ block: 'start', inline: 'nearest' });
  }

  focus(): void {
    this.currentElement.focus();
  }

  remove(): void {
    this.resizes.disconnect();
  }

  private get current(): PlacedCell {
    return this.placement[this.position.row]![this.position.column]!;
  }

  private get currentElement(): HTMLElement {
    return this.drawing.elements.get(this.current)!;
  }

  private fit(): void {
    fitOutlines(this.outlines, this.sheet.tables, this.drawing);
  }

  private cellOf({ target }: Event): PlacedCell | undefined {
    return this.drawing.cells.get((target as Element).closest('td')!);
  }

  private setTabStop(position: Position): void {
    const left = this.currentElement;
    const hadFocus = left === document.activeElement;
    this.position = position;
    const reached = this.currentElement;
    reached.tabIndex = 0;
    reached.setAttribute('aria-describedby', 'cell');
    if (hadFocus) reached.focus({ preventScroll: true });
    if (left === reached) return;
    left.removeAttribute('tabindex');
    left.removeAttribute('aria-describedby');
  }

  private point(cell: PlacedCell | undefined): void {
    if (!cell) return;
    const heads = [this.drawing.rowHeads[cell.top]!, this.drawing.columnHeads[cell.left]!];
    if (heads.every((head) => this.litHeads.includes(head))) return;
    for (const head of this.litHeads) head.classList.remove('lit');
    for (const head of heads) head.classList.add('lit');
    this.litHeads = heads;
    this.listeners.onPoint(cell);
  }

  private onClick(cell: PlacedCell | undefined): void {
    if (!cell) return;
    this.setTabStop({ row: cell.top, column: cell.left });
    this.currentElement.focus({ preventScroll: true });
    if (cell.table !== undefined) this.listeners.onChoose(cell.table);
  }

  private onKey(event: KeyboardEvent): void {
    const position = move(this.placement, this.position, event);
    if (position) {
      this.setTabStop(position);
      this.currentElement.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    } else if (event.key === 'Enter' || event.key === ' ') this.onClick(this.current);
    else return;
    event.preventDefault();
  }
}
