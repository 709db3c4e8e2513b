import { type Area, parseArea } from '@eparse/workbook';
import type { EditableSheet } from '../../corrections/editable-sheet';
import { type Box, toBox } from '../../../src/model/frame';
import { element } from '../dom';
import type { Geometry } from './geometry';

/** The hatching over the cells that are in doubt, and the frame that points out a range. */
export class Marks {
  private readonly doubted: { table: number; box: Box; mark: HTMLElement }[];
  private readonly pointer = element('div', { className: 'pointer', hidden: true });

  constructor(
    private readonly sheet: EditableSheet,
    private readonly geometry: () => Geometry,
  ) {
    this.doubted = sheet.tables.flatMap(({ doubts }, table) =>
      doubts.flatMap(({ range }) => {
        const box = range === undefined ? undefined : toBox(sheet.frame, parseArea(range)!);
        return box ? [{ table, box, mark: element('div', { className: 'in-doubt' }) }] : [];
      }),
    );
  }

  get elements(): HTMLElement[] {
    return [...this.doubted.map(({ mark }) => mark), this.pointer];
  }

  fit(): void {
    for (const { mark, box } of this.doubted) this.geometry().cover(mark, box);
  }

  /** Scrolls no further than it must to show a table's first doubt. */
  showDoubt(table: number): void {
    this.doubted.find((doubt) => doubt.table === table)?.mark.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  pointOut(area: Area | undefined, scroll: boolean): void {
    const box = area && toBox(this.sheet.frame, area);
    this.pointer.hidden = !box;
    if (box) this.geometry().cover(this.pointer, box);
    if (scroll) this.pointer.scrollIntoView({ block: 'center', inline: 'nearest' });
  }
}
