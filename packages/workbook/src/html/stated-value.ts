import { namedFormatRole, type NumberRole } from '../number-format';
import { textInFormula } from '../text/text-formula';
import { losesDigits } from '../text/values/precision';
import type { Declarations } from './css';
import { type Element, getAttribute } from './dom';
import { toEnglishFormat } from './local-formats';

/** What Excel and LibreOffice say of a cell beside the text that they show, which may be rounded. */
export type StatedValue =
  | { text: string }
  | { error: string }
  | { boolean: boolean }
  | { serial: number; role: NumberRole; numberFormat: string };

/** An error in any language: `#DIV/0!`, `#NV`, `#¡VALOR!`, `Err:502`. */
const SHOWN_ERROR = /^(?:#[¡¿]?[A-ZÀ-\uffff][^\s#]*|[^\s\d:]+ ?: ?[5-7]\d\d)$/;
const ONE_WORD = /^[A-ZÀ-\uffff]+$/i;

/** `"\#\,\#\#0\\ \0022kg\0022"` is `#,##0\ "kg"`. */
const unescapeCss = (value: string): string =>
  value
    .replace(/^(["'])(.*)\1$/, '$2')
    .replace(/\\([\dA-F]{4})|\\(.)/g, (_, hex?: string, character?: string) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : character!,
    );

const toNumber = (text: string): number => (text.trim() === '' ? NaN : Number(text));

function readLibreOfficeValue(cell: Element, shown: string): StatedValue | undefined {
  // `sdnum` holds the document's locale, the format's locale or 0, and the format.
  const [documentLocale, formatLocale, ...sections] = (getAttribute(cell, 'sdnum') ?? '').split(';');
  const format = sections.join(';');
  const serial = toNumber((getAttribute(cell, 'sdval') ?? '').replace(/[,٫]/, '.'));
  if (!Number.isFinite(serial)) return format === '@' ? { text: shown } : undefined;
  // The value of an error is given as 0.
  if (serial === 0 && SHOWN_ERROR.test(shown)) return { error: shown };
  const numberFormat = toEnglishFormat(format, Number(formatLocale) || Number(documentLocale));
  // Of the formats that have a name, only the boolean one shows a number as a word.
  if (/^General(?: General)?$/.test(numberFormat) && ONE_WORD.test(shown)) return { boolean: serial !== 0 };
  return { serial, role: namedFormatRole(numberFormat), numberFormat };
}

function readExcelValue(cell: Element, css: Declarations, shown: string): StatedValue | undefined {
  const error = getAttribute(cell, 'x:err');
  if (error) return { error };
  const boolean = getAttribute(cell, 'x:bool');
  if (boolean) return { boolean: /^(?:true|1)$/i.test(boolean) };
  const numberFormat = unescapeCss(css['mso-number-format'] ?? '');
  // Excel leaves `x:num` empty where the text is the number.
  const stated = getAttribute(cell, 'x:num');
  const number = stated === '' ? shown : (stated ?? '');
  if (losesDigits(number)) return { text: number };
  const serial = toNumber(number);
  if (Number.isFinite(serial)) return { serial, role: namedFormatRole(numberFormat), numberFormat };
  const text = getAttribute(cell, 'x:str');
  return text !== undefined || numberFormat === '@' ? { text: text?.replace(/^'/, '') || shown } : undefined;
}

export function readStatedValue(cell: Element, css: Declarations, shown: string): StatedValue | undefined {
  const quoted = textInFormula(shown);
  if (quoted !== undefined) return { text: quoted };
  return cell.attrs.length === 0 ? undefined : (readExcelValue(cell, css, shown) ?? readLibreOfficeValue(cell, shown));
}
