import { type Area, parseArea } from '@eparse/workbook';
import type { EditableSheet } from '../../corrections/editable-sheet';
import { type Box, toBox } from '../../../src/model/frame';
import { element } from '../dom';
import type { Geometry } from './geometry';

/** The hatching over the cells that are in doubt, and the frame that points out a range. */
export class Marks {
  private readonly doubted: Map<HTMLElement, Box>;
  private readonly pointer = element('div', { className: 'pointer', hidden: true });

  constructor(
    private readonly sheet: EditableSheet,
    private readonly geometry: () => Geometry,
  ) {
    const ranges = sheet.tables.flatMap(({ doubts }) => doubts.flatMap(({ range }) => range ?? []));
    const boxes = ranges.flatMap((range) => toBox(sheet.frame, parseArea(range)!) ?? []);
    this.doubted = new Map(boxes.map((box) => [element('div', { className: 'in-doubt' }), box]));
  }

  get elements(): HTMLElement[] {
    return [...this.doubted.keys(), this.pointer];
  }

  fit(): void {
    for (const [mark, box] of this.doubted) this.geometry().cover(mark, box);
  }

  pointOut(area: Area | undefined, scroll: boolean): void {
    const box = area && toBox(this.sheet.frame, area);
    this.pointer.hidden = !box;
    if (box) this.geometry().cover(this.pointer, box);
    if (scroll) this.pointer.scrollIntoView({ block: 'center', inline: 'nearest' });
  }
}
