import { type NumberRole, numberRole } from '@eparse/workbook/internal';
import type { XmlElement } from '../xml/element';

const LAST_BUILT_IN_FORMAT = 163;
const GENERAL = 0;
const TEXT = 49;

/** The least that Excel accepts. Its first two fills are reserved. */
export const emptyStyleSheet = (namespace: string): string =>
  `<styleSheet xmlns="${namespace}"><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>` +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
  '<cellXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs>' +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

/** Finds cell styles in a workbook's styles part, and adds those that it lacks (ECMA-376 part 1, 18.8). */
export class StyleSheet {
  private readonly roles = new Map<number, NumberRole>();
  private readonly formatted = new Map<string, number>();

  constructor(private readonly root: XmlElement) {}

  /** What a style makes of a number. */
  role(style: number): NumberRole {
    let role = this.roles.get(style);
    if (role === undefined) {
      const { id, code } = this.findFormat(style);
      this.roles.set(style, (role = numberRole(id, code)));
    }
    return role;
  }

  /** Whether a style keeps whatever is typed into its cell as text. */
  isText(style: number): boolean {
    const { id, code } = this.findFormat(style);
    return code === '@' || id === TEXT;
  }

  bold(): number {
    const fonts = this.root.ensure('fonts', ['numFmts']);
    const font = (fonts.children()[0] ?? fonts.add('font')).clone();
    font.ensure('b', []).set('val', undefined);
    return this.derive(0, { fontId: findOrAdd(fonts, font), applyFont: 1 });
  }

  /** The style that is `base` but for its number format. An empty code is General. */
  numberFormat(code: string, base = 0): number {
    let style = this.formatted.get(`${base} ${code}`);
    if (style === undefined) {
      style = this.derive(base, { numFmtId: code === '' ? GENERAL : this.formatId(code), applyNumberFormat: 1 });
      this.formatted.set(`${base} ${code}`, style);
    }
    return style;
  }

  private findFormat(style: number): { id: number; code: string | undefined } {
    const id = this.cellFormats().children()[style]?.get('numFmtId') ?? '0';
    const formats = this.root.child('numFmts')?.children() ?? [];
    return { id: Number(id), code: formats.find((format) => format.get('numFmtId') === id)?.get('formatCode') };
  }

  private cellFormats(): XmlElement {
    return this.root.ensure('cellXfs', ['numFmts', 'fonts', 'fills', 'borders', 'cellStyleXfs']);
  }

  private derive(base: number, attributes: Record<string, number>): number {
    const list = this.cellFormats();
    const format = (list.children()[base] ?? list.children()[0] ?? list.add('xf')).clone();
    for (const [name, value] of Object.entries(attributes)) format.set(name, value);
    return findOrAdd(list, format);
  }

  private formatId(code: string): number {
    const list = this.root.ensure('numFmts', []);
    const known = list.children().find((format) => format.get('formatCode') === code);
    if (known) return Number(known.get('numFmtId'));
    // Conditional formats keep number formats of their own, outside the list.
    const ids = this.root.descendants('numFmt').map((format) => Number(format.get('numFmtId')) || 0);
    const id = Math.max(LAST_BUILT_IN_FORMAT, ...ids) + 1;
    list.add('numFmt', { numFmtId: id, formatCode: code });
    list.set('count', list.children().length);
    return id;
  }
}

/** The place in a list of an element that is spelled the same, which is added if there is none. */
function findOrAdd(list: XmlElement, element: XmlElement): number {
  const spelled = list.children().map(String);
  const place = spelled.indexOf(String(element));
  if (place >= 0) return place;
  list.insert(element);
  list.recount();
  return spelled.length;
}
