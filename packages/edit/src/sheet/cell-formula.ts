// The <f> element of a cell (ECMA-376 part 1, 18.3.1.40).
import { ATTRIBUTES, escapeContent, getAttribute, unescapeXml } from '../xml/text';
import type { Cell } from './row-xml';

export interface CellFormula {
  attributes: string;
  /** Empty in a cell that shares the formula of another. */
  text: string;
}

const FORMULA = new RegExp(String.raw`<((?:[\w.-]+:)?f)(${ATTRIBUTES})(?:/>|>([^<]*)</[^>]*>)`);

export const holdsFormula = (xml: string): boolean => /<(?:[\w.-]+:)?f[\s/>]/.test(xml);

export function readFormula({ content }: Cell): CellFormula | undefined {
  const match = FORMULA.exec(content);
  return match ? { attributes: match[2]!, text: unescapeXml(match[3] ?? '') } : undefined;
}

/** A cell's content without its result. */
export const withFormulaOnly = ({ content }: Cell): string => FORMULA.exec(content)?.[0] ?? '';

/** Replaces the formula of a cell that has one, and keeps its saved result. Returns whether that changed it. */
export function writeFormula(cell: Cell, { attributes, text }: CellFormula): boolean {
  const old = readFormula(cell)!;
  if (old.text === text && old.attributes === attributes) return false;
  cell.content = cell.content.replace(FORMULA, (_, name: string) =>
    text === '' ? `<${name}${attributes}/>` : `<${name}${attributes}>${escapeContent(text)}</${name}>`,
  );
  return true;
}

/** `shared`, `array`, `dataTable`, or for an ordinary formula `normal`. */
export const getFormulaType = ({ attributes }: CellFormula): string =>
  (attributes === '' ? undefined : getAttribute(attributes, 't')) ?? 'normal';

/** The id of the cells that share this formula, if any do. */
export const getSharedId = (formula: CellFormula): string | undefined =>
  getFormulaType(formula) === 'shared' ? getAttribute(formula.attributes, 'si') : undefined;
