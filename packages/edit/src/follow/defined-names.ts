import { type Area, overlaps } from '@eparse/workbook/internal';
import { WHOLE_SHEET } from '../areas';
import { type Change, toSheetKey } from '../changes/change';
import { Growth } from '../changes/growth';
import type { Changes } from '../changes/log';
import { formatFormula, mapRanges, parseFormula } from '../formula/formula';
import type { Reference } from '../formula/reference';
import type { Book } from '../package/book';
import type { XmlElement } from '../xml/element';
import { decodeName } from '../xml/text';

const EDGES = ['top', 'left', 'bottom', 'right'] as const;

export const findDefinedNames = ({ root }: Book): XmlElement[] => root.child('definedNames')?.children() ?? [];

/** In a name, an edge without `$` is a distance from the cell that uses the name, and so does not follow. */
function mapFixedEdges(area: Area, { fixed }: Reference, change: Change): Area | undefined {
  const widened = { ...area };
  for (const edge of EDGES) if (!fixed[edge]) widened[edge] = WHOLE_SHEET[edge];
  const mapped = change.mapRange(widened);
  if (!mapped) return undefined;
  const result = { ...area };
  for (const edge of EDGES) if (fixed[edge]) result[edge] = mapped[edge];
  return result;
}

/** A print area that ended with a table takes in its new rows, however much else it holds. */
function mapPrintArea(area: Area, change: Change): Area | undefined {
  if (!(change instanceof Growth)) return change.mapRange(area);
  const { newRows } = change.table;
  const reachesRows = overlaps({ ...area, bottom: area.bottom + 1 }, newRows) && area.top < newRows.top;
  return reachesRows ? { ...area, bottom: Math.max(area.bottom, newRows.bottom) } : area;
}

export function followInDefinedNames(book: Book, changes: Changes): void {
  const sheetKeys = book.listedSheets().map((sheet) => toSheetKey(decodeName(sheet.get('name') ?? '')));
  for (const element of findDefinedNames(book)) {
    const name = element.get('name') ?? '';
    const origin = { sheetKey: sheetKeys[Number(element.get('localSheetId'))] };
    const follow = (area: Area, reference: Reference, change: Change): Area | undefined => {
      if (name === '_xlnm.Print_Area') return mapPrintArea(area, change);
      if (name === '_xlnm.Print_Titles') return change.mapBlock(area);
      return name.startsWith('_xlnm.') ? change.mapRange(area) : mapFixedEdges(area, reference, change);
    };
    const formula = mapRanges(parseFormula(element.text), origin, (start, key, reference) =>
      changes(key).steps.reduce<Area | undefined>((area, change) => area && follow(area, reference, change), start),
    );
    element.text = formatFormula(formula);
  }
}
