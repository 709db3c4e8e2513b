import { type Area, enclose, type Position } from '@eparse/workbook/internal';
import type { EditableSheet } from '../../corrections/editable-sheet';
import type { Box } from '../../../src/model/frame';
import { element, fill } from '../dom';
import { followDrag } from './drag';
import { draw, type Drawing, type RevealGap } from './draw';
import { Geometry } from './geometry';
import { Marks } from './marks';
import { move } from './moves';
import { Outline } from './outlines';
import { type PlacedCell, placeCells, type Placement } from './place-cells';

interface Listeners {
  /** The pointer or the focus has come to a cell. */
  onPoint: (cell: PlacedCell) => void;
  /** The tab stop has moved to this cell of the sheet. */
  onCursor: (position: Position) => void;
  onChoose: (table: number) => void;
  /** Undefined when nothing is selected any more. */
  onSelect: (box: Box | undefined) => void;
  /** Enter was pressed on a selection. */
  onConfirm: () => void;
  onResize: (table: number, area: Area) => void;
  onReveal: RevealGap;
}

/** What a new drawing of the same sheet takes over. */
interface Viewpoint {
  /** In the sheet. */
  position: Position;
  hasFocus: boolean;
  scroll: ScrollToOptions;
}

/** A sheet's grid. One of its cells is a tab stop, and the keys move it. Positions here are slots of the frame. */
export class GridView {
  private readonly placement: Placement;
  private readonly drawing: Drawing;
  private readonly outlines: (Outline | undefined)[];
  private readonly marks: Marks;
  private readonly marquee = element('div', { className: 'marquee', hidden: true });
  private readonly resizes = new ResizeObserver(() => this.fit());
  private geometry!: Geometry;
  private position: Position;
  /** Where the selection starts. It ends at `position`. */
  private anchor: Position | undefined;
  private litHeads: HTMLElement[] = [];

  constructor(
    private readonly container: HTMLElement,
    readonly sheet: EditableSheet,
    private readonly listeners: Listeners,
  ) {
    this.placement = placeCells(sheet);
    this.drawing = draw(sheet, this.placement, listeners.onReveal);
    this.outlines = Outline.forTables(sheet, { ...listeners, container, geometry: () => this.geometry });
    this.marks = new Marks(sheet, () => this.geometry);
    const [first] = this.drawing.elements.keys();
    this.position = { row: first!.top, column: first!.left };
    this.setTabStop(this.position);

    const { table } = this.drawing;
    const layers = [table, ...this.marks.elements, ...this.outlines.map((outline) => outline?.element), this.marquee];
    fill(container, [fill(element('div', { className: 'canvas' }), layers)]).scrollTo(0, 0);
    this.fit();
    this.resizes.observe(table);
    // Unlike `pointerover`, this stays quiet while the keys scroll cells past a resting pointer.
    table.addEventListener('pointermove', (event) => this.point(this.cellAt(event)));
    table.addEventListener('focusin', (event) => this.point(this.cellAt(event)));
    table.addEventListener('pointerdown', (event) => this.onPointerDown(event));
    table.addEventListener('keydown', (event) => this.cellAt(event) && this.onKey(event));
  }

  get viewpoint(): Viewpoint {
    const { container } = this;
    const hasFocus = container.contains(document.activeElement);
    return {
      position: this.current.position,
      hasFocus,
      scroll: { top: container.scrollTop, left: container.scrollLeft },
    };
  }

  returnTo({ position, hasFocus, scroll }: Viewpoint): void {
    const { rows, columns } = this.sheet.frame;
    this.setTabStop({ row: rows.nearestSlot(position.row), column: columns.nearestSlot(position.column) });
    this.container.scrollTo(scroll);
    if (hasFocus) this.currentElement.focus({ preventScroll: true });
  }

  /** Marks the open table. */
  select(table: number | undefined, scroll: boolean): void {
    this.outlines.forEach((outline, index) => outline?.element.classList.toggle('selected', index === table));
    const outline = this.outlines[table ?? -1];
    if (!outline || !scroll) return;
    // A table that was chosen in the grid is in view already, unless the panel has just covered the place.
    if (this.current.table === table && this.currentElement === document.activeElement) return this.showCurrent();
    const { top, left } = outline.box;
    this.clearSelection();
    if (this.placement[top]![left]) this.setTabStop({ row: top, column: left });
    outline.element.scrollIntoView({ block: 'start', inline: 'nearest' });
    this.marks.showDoubt(table!);
  }

  pointOut(area: Area | undefined, scroll: boolean): void {
    this.marks.pointOut(area, scroll);
  }

  clearSelection(): void {
    this.anchor = undefined;
    this.showSelection();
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

  /** A merged cell at either end is selected whole. */
  private get selection(): Box | undefined {
    const { anchor, position } = this;
    if (!anchor || (anchor.row === position.row && anchor.column === position.column)) return undefined;
    const [a, b] = [anchor, position].map(({ row, column }): Box => {
      const cell = this.placement[row]![column]!;
      return cell.isMerged ? cell : { top: row, left: column, bottom: row, right: column };
    }) as [Box, Box];
    return enclose(a, b);
  }

  private fit(): void {
    this.geometry = new Geometry(this.drawing);
    for (const outline of this.outlines) outline?.fit();
    this.marks.fit();
    if (this.anchor) this.showSelection();
  }

  private showSelection(): void {
    const box = this.selection;
    this.marquee.hidden = !box;
    if (box) this.geometry.cover(this.marquee, box);
    this.listeners.onSelect(box);
  }

  private showCurrent(): void {
    this.currentElement.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  private cellAt({ target }: Event): PlacedCell | undefined {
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
    this.listeners.onCursor(this.current.position);
    if (left === reached) return;
    left.removeAttribute('tabindex');
    left.removeAttribute('aria-describedby');
  }

  private moveTo(position: Position, isSelecting: boolean): void {
    if (!this.placement[position.row]![position.column]) return;
    this.anchor = isSelecting ? (this.anchor ?? this.position) : undefined;
    this.setTabStop(position);
    this.showSelection();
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

  private chooseCurrent(): void {
    if (this.current.table !== undefined) this.listeners.onChoose(this.current.table);
  }

  /** A drag selects cells, and a click opens the cell's table. */
  private onPointerDown(start: PointerEvent): void {
    if (start.button !== 0 || !this.cellAt(start)) return;
    this.moveTo(this.geometry.slotsAt(start), start.shiftKey);
    this.currentElement.focus({ preventScroll: true });
    followDrag(start, this.container, {
      onMove: (point) => this.moveTo(this.geometry.slotsAt(point), true),
      onEnd: (isCancelled) => {
        if (isCancelled) this.clearSelection();
        else if (!this.selection) this.chooseCurrent();
      },
    });
  }

  private onKey(event: KeyboardEvent): void {
    const position = move(this.placement, this.position, event);
    if (position) {
      this.moveTo(position, event.shiftKey);
      this.showCurrent();
    } else if (event.key !== 'Enter' && event.key !== ' ') return;
    else if (this.selection) this.listeners.onConfirm();
    else this.chooseCurrent();
    event.preventDefault();
  }
}
