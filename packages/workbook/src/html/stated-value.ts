import { type NumberRole, numberRole } from '../number-format';
import type { Declarations } from './css';
import { attributeOf, type Element } from './dom';

/** What Excel and LibreOffice say of a cell beside the text that they show, which may be rounded. */
export type StatedValue = { text: string } | { serial: number; role: NumberRole };

const NAMED_NUMBER_FORMAT = /^(?:General|Standard|Fixed|Percent|Scientific|(?:Euro )?Currency)$/i;

/** `"\#\,\#\#0\\ \0022kg\0022"` is `#,##0\ "kg"`. */
const unescaped = (value: string): string =>
  value
    .replace(/^(["'])(.*)\1$/, '$2')
    .replace(/\\([\dA-F]{4})|\\(.)/g, (_, hex?: string, character?: string) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : character!,
    );

function roleOf(format: string): NumberRole {
  if (NAMED_NUMBER_FORMAT.test(format)) return 'number';
  const named = /^(?:General|Short|Medium|Long) (Date|Time)$/.exec(format)?.[1];
  return named ? (named === 'Date' ? 'date' : 'time') : numberRole(0, format);
}

export function statedValueOf(cell: Element, css: Declarations, shown: string): StatedValue | undefined {
  // LibreOffice writes `language;language;format`.
  const format =
    unescaped(css['mso-number-format'] ?? '') || (attributeOf(cell, 'sdnum') ?? '').split(';').slice(2).join(';');
  const number = attributeOf(cell, 'x:num') ?? attributeOf(cell, 'sdval');
  if (number && Number.isFinite(Number(number)) && format !== 'BOOLEAN')
    return { serial: Number(number), role: roleOf(format) };
  const text = attributeOf(cell, 'x:str');
  return text !== undefined || format === '@' ? { text: text?.replace(/^'/, '') || shown } : undefined;
}
