import { type Area, areaSize, byPosition } from './grid/area';
import { CellKind, forEachCell, type Grid, styleOf } from './grid/grid';
import type { Annotation, CellAnnotation } from './workbook';

/** `=HYPERLINK("https://example.org","Home")`. An address that is calculated is not known. */
const LINK_FORMULA = /^=HYPERLINK\(\s*"((?:[^"]|"")+)"\s*[,)]/i;
/** A link over a larger range, such as a whole column, is given to its filled cells only. */
const MAX_BLANK_LINKS = 64;

/** An address and a place inside it, either of which may be missing: `book.xlsx#Sales!A1`. */
export const joinLink = (target = '', location = ''): string => (location ? `${target}#${location}` : target);

/** Collects what the cells of one sheet say beside their values. */
export class AnnotationCollector {
  private readonly byCell = new Map<string, CellAnnotation>();
  private readonly linkedAreas: { area: Area; link: string }[] = [];

  /** `struckTexts` has the workbook's texts that are struck through in part, by their index in its pool. */
  constructor(private readonly struckTexts: ReadonlySet<number>) {}

  /** What is empty is ignored, and the rest replaces what the cell had. */
  add(row: number, column: number, { formula, comment, link, struck }: Annotation): void {
    if (!formula && !comment && !link && !struck) return;
    const key = `${row},${column}`;
    const annotation = this.byCell.get(key) ?? { row, column };
    this.byCell.set(key, annotation);
    if (formula) annotation.formula = formula.startsWith('=') ? formula : `=${formula}`;
    if (comment) annotation.comment = comment;
    const target = link || (formula && LINK_FORMULA.exec(annotation.formula!)?.[1]?.replaceAll('""', '"'));
    if (target) annotation.link = target;
    if (struck) annotation.struck = true;
  }

  addLink(area: Area, target: string | undefined, location?: string): void {
    this.linkedAreas.push({ area, link: joinLink(target, location) });
  }

  finish(grid: Grid): CellAnnotation[] {
    for (const { area, link } of this.linkedAreas) {
      if (areaSize(area) > MAX_BLANK_LINKS)
        forEachCell(grid, area, (_, row, column) => this.add(row, column, { link }));
      else {
        for (let row = area.top; row <= area.bottom; row++)
          for (let column = area.left; column <= area.right; column++) this.add(row, column, { link });
      }
    }
    if (grid.bounds) {
      forEachCell(grid, grid.bounds, (cell, row, column) => {
        const isStruckText = grid.kinds[cell] === CellKind.Text && this.struckTexts.has(grid.values[cell]!);
        if (isStruckText || styleOf(grid, cell).struck) this.add(row, column, { struck: true });
      });
    }
    return [...this.byCell.values()].sort(byPosition);
  }
}
