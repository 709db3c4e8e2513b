import type { Area } from '../grid/area';
import type { DefinedName } from '../workbook';
import type { Fields } from './fields';

const [CELL_ON_SHEET, AREA_ON_SHEET] = [0x1a, 0x1b];

/** How a version of the format spells a reference to another sheet. */
export interface ReferenceEncoding {
  sheetBytes: number;
  rowBytes: number;
  columnBytes: number;
  /** Reads `sheetBytes`, and returns the sheet's name if that is one sheet of this workbook. */
  sheet(): string | undefined;
  row(): number;
  column(): number;
}

/** Reads a name's formula of `length` bytes, if it is one rectangle and not a constant or a calculation. */
export function readNamedArea(
  name: string,
  fields: Fields,
  length: number,
  encoding: ReferenceEncoding,
): DefinedName | undefined {
  if (length === 0 || length > fields.left) return undefined;
  const token = fields.u8();
  const corners = token < 0x20 ? 0 : (token & 0x1f) === CELL_ON_SHEET ? 1 : (token & 0x1f) === AREA_ON_SHEET ? 2 : 0;
  if (corners === 0 || length !== 1 + encoding.sheetBytes + corners * (encoding.rowBytes + encoding.columnBytes))
    return undefined;
  const sheet = encoding.sheet();
  const rows = Array.from({ length: corners }, () => encoding.row());
  const columns = Array.from({ length: corners }, () => encoding.column());
  const area: Area = {
    top: Math.min(...rows),
    left: Math.min(...columns),
    bottom: Math.max(...rows),
    right: Math.max(...columns),
  };
  return sheet === undefined ? undefined : { name: name.replace(/^_xlnm\./, ''), sheet, area };
}
