import { parseArea } from './grid/area';
import type { DefinedName } from './workbook';

const REFERENCE = /^=?(?:'((?:[^']|'')+)'|([^'!(),[\]]+))!([^!]+)$/;

/** A defined name, if its formula is one rectangle such as `'Q1 sales'!$A$1:$D$9`, and not a constant or a calculation. */
export function parseDefinedName(name: string, formula: string): DefinedName | undefined {
  const [, quoted, plain, range] = REFERENCE.exec(formula.trim()) ?? [];
  const sheet = quoted?.replaceAll("''", "'") ?? plain;
  const area = range === undefined ? undefined : parseArea(range);
  return sheet !== undefined && area ? { name: name.replace(/^_xlnm\./, ''), sheet, area } : undefined;
}
