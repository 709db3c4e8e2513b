import { type Area, parseArea, type Position } from '@eparse/workbook';
import type { EditableSheet } from '../../corrections/editable-sheet';
import { type Box, toArea, toBox } from '../../../src/model/frame';
import { element, span } from '../dom';
import { followDrag } from './drag';
import type { Geometry } from './geometry';

type Edge = keyof Box;

/** Each handle moves one edge, or the two of a corner. */
const HANDLES: Edge[][] = [['top'], ['left'], ['bottom'], ['right'], ['top', 'left'], ['bottom', 'right']];

interface Surroundings {
  /** The element that scrolls. */
  container: HTMLElement;
  geometry: () => Geometry;
  onResize: (table: number, area: Area) => void;
  onChoose: (table: number) => void;
}

/** The box with these edges at these grid lines. It keeps at least one slot each way. */
function withEdgesAt(box: Box, edges: Edge[], { row, column }: Position): Box {
  const moved = {
    top: Math.min(row, box.bottom),
    left: Math.min(column, box.right),
    bottom: Math.max(row - 1, box.top),
    right: Math.max(column - 1, box.left),
  };
  return { ...box, ...Object.fromEntries(edges.map((edge) => [edge, moved[edge]])) };
}

/** The frame that lies over a table, with its number. Its edges can be dragged. */
export class Outline {
  readonly element: HTMLElement;

  constructor(
    private readonly sheet: EditableSheet,
    private readonly table: number,
    readonly box: Box,
    private readonly surroundings: Surroundings,
  ) {
    const handles = HANDLES.map((edges) =>
      element('div', {
        className: `handle ${edges.join('-')}-edge`,
        onpointerdown: (event) => this.drag(event, edges),
      }),
    );
    const badge = span('badge', String(table + 1));
    badge.addEventListener('click', () => surroundings.onChoose(table));
    this.element = element('div', { className: 'outline', ariaHidden: 'true' }, badge, ...handles);
    this.element.classList.toggle('doubted', sheet.tables[table]!.doubts.length > 0);
  }

  /** One for each table, by index; undefined for a table that is not drawn. */
  static forTables(sheet: EditableSheet, surroundings: Surroundings): (Outline | undefined)[] {
    return sheet.plans.map(({ range }, table) => {
      const box = toBox(sheet.frame, parseArea(range)!);
      return box && new Outline(sheet, table, box, surroundings);
    });
  }

  fit(box = this.box): void {
    this.surroundings.geometry().cover(this.element, box);
  }

  private drag(start: PointerEvent, edges: Edge[]): void {
    if (start.button !== 0) return;
    const { container, geometry, onResize, onChoose } = this.surroundings;
    let box = this.box;
    this.element.classList.add('dragged');
    followDrag(start, container, {
      onMove: (point) => this.fit((box = withEdgesAt(this.box, edges, geometry().linesNear(point)))),
      onEnd: (isCancelled) => {
        this.element.classList.remove('dragged');
        this.fit();
        if (isCancelled) return;
        const moved = edges.filter((edge) => box[edge] !== this.box[edge]);
        if (moved.length === 0) return onChoose(this.table);
        // An edge that was not moved may lie inside a gap, where the drawing cannot tell its row.
        const [area, drawn] = [parseArea(this.sheet.plans[this.table]!.range)!, toArea(this.sheet.frame, box)];
        for (const edge of moved) area[edge] = drawn[edge];
        onResize(this.table, area);
      },
    });
  }
}
