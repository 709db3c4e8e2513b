import { namedFormatRole, type NumberRole } from '../number-format';
import { textInFormula } from '../text/text-formula';
import type { Declarations } from './css';
import { attributeOf, type Element } from './dom';

/** What Excel and LibreOffice say of a cell beside the text that they show, which may be rounded. */
export type StatedValue = { text: string } | { serial: number; role: NumberRole };

/** `"\#\,\#\#0\\ \0022kg\0022"` is `#,##0\ "kg"`. */
const unescaped = (value: string): string =>
  value
    .replace(/^(["'])(.*)\1$/, '$2')
    .replace(/\\([\dA-F]{4})|\\(.)/g, (_, hex?: string, character?: string) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : character!,
    );

export function statedValueOf(cell: Element, css: Declarations, shown: string): StatedValue | undefined {
  const quoted = textInFormula(shown);
  if (quoted !== undefined) return { text: quoted };
  if (cell.attrs.length === 0) return undefined;
  // LibreOffice writes `language;language;format`.
  const format =
    unescaped(css['mso-number-format'] ?? '') || (attributeOf(cell, 'sdnum') ?? '').split(';').slice(2).join(';');
  // Excel leaves `x:num` empty where the text is the number.
  const stated = attributeOf(cell, 'x:num') ?? attributeOf(cell, 'sdval');
  const number = stated === '' ? shown : stated;
  if (number && Number.isFinite(Number(number)) && format !== 'BOOLEAN')
    return { serial: Number(number), role: namedFormatRole(format) };
  const text = attributeOf(cell, 'x:str');
  return text !== undefined || format === '@' ? { text: text?.replace(/^'/, '') || shown } : undefined;
}
