import type { Area } from '@eparse/workbook';
import { formatRef, isSingleCell, parseRef, sameArea } from '../areas';
import type { Change } from '../changes/change';
import { removeWithEmptyParents, type XmlElement } from '../xml/element';

interface Merge {
  area: Area;
  element: XmlElement;
  /** What the element says. */
  written: Area;
}

/** A sheet's merged cells. They are parsed once, and their places are written on saving. */
export class MergeList {
  private merges: Merge[];

  /** `ensureList` gives the `<mergeCells>` element. */
  constructor(
    elements: XmlElement[],
    private readonly ensureList: () => XmlElement,
  ) {
    this.merges = elements.flatMap((element) => {
      const area = parseRef(element.get('ref'));
      return area ? [{ area, element, written: area }] : [];
    });
  }

  find(test: (area: Area) => boolean): Area[] {
    return this.merges.filter(({ area }) => test(area)).map(({ area }) => area);
  }

  add(area: Area): void {
    const list = this.ensureList();
    this.merges.push({ area, element: list.add('mergeCell', { ref: formatRef(area) }), written: area });
    list.recount();
  }

  /** A merge that `map` gives no area for is undone. */
  update(map: (area: Area) => Area | undefined): void {
    this.merges = this.merges.filter((merge) => {
      const area = map(merge.area);
      if (area) merge.area = area;
      else removeWithEmptyParents(merge.element);
      return area !== undefined;
    });
  }

  follow(change: Change): void {
    this.update((before) => {
      const after = change.mapBlock(before);
      return after && isSingleCell(after) && !isSingleCell(before) ? undefined : after;
    });
  }

  write(): void {
    for (const merge of this.merges)
      if (!sameArea(merge.area, merge.written)) merge.element.set('ref', formatRef((merge.written = merge.area)));
  }
}
