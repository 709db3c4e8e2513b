import type { CellStyle } from '../grid/style';
import { getAttribute, type Element } from './dom';

/** CSS values by property. */
export type Declarations = Readonly<Record<string, string | undefined>>;

const NONE: Declarations = {};
const DECLARATION = /(?:^|;)\s*([\w-]+)\s*:((?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|[^;])*)/g;
const CLASS_SELECTOR = /^\w*\.([\w-]+)$/;
const MAX_REMEMBERED = 10_000;

const parseDeclarations = (text: string): Declarations =>
  Object.fromEntries(Array.from(text.matchAll(DECLARATION), ([, name, value]) => [name!.toLowerCase(), value!.trim()]));

/** Knows `style` attributes and rules for one class, which is all that spreadsheet programs write. */
export class StyleSheet {
  private readonly classes = new Map<string, Declarations>();
  private readonly remembered = new Map<string, Declarations>();

  addRules(css: string): void {
    this.remembered.clear();
    for (const rule of css.replace(/\/\*[^]*?(?:\*\/|$)|<!--|-->/g, '').split('}')) {
      const [selectors = '', body = ''] = rule.split('{');
      for (const selector of selectors.split(',')) {
        const name = CLASS_SELECTOR.exec(selector.trim())?.[1];
        if (name) this.classes.set(name, { ...this.classes.get(name), ...parseDeclarations(body) });
      }
    }
  }

  of(element: Element): Declarations {
    if (element.attrs.length === 0) return NONE;
    const names = getAttribute(element, 'class') ?? '';
    const inline = getAttribute(element, 'style') ?? '';
    const key = `${names}{${inline}`;
    let declarations = this.remembered.get(key);
    if (declarations) return declarations;
    const fromClasses = names.split(/\s+/).reduce((all, name) => ({ ...all, ...this.classes.get(name) }), NONE);
    declarations = { ...fromClasses, ...parseDeclarations(inline) };
    if (this.remembered.size < MAX_REMEMBERED) this.remembered.set(key, declarations);
    return declarations;
  }

  hides(element: Element): boolean {
    return this.of(element).display === 'none' || getAttribute(element, 'hidden') !== undefined;
  }
}

export const isBold = (css: Declarations): boolean => /^(?:bold|[6-9]00)/i.test(css['font-weight'] ?? '');

export const isStruck = (css: Declarations): boolean =>
  /line-through/i.test(css['text-decoration-line'] ?? css['text-decoration'] ?? '') ||
  css['text-line-through'] === 'single';

const isDrawn = (value: string | undefined): boolean => value !== undefined && !/none|transparent|^0\w*$/i.test(value);

/** The formatting that an element's own CSS and attributes give it. */
export function readStyleTraits(element: Element, css: Declarations): Partial<CellStyle> {
  const traits: Partial<CellStyle> = {};
  if (element.attrs.length === 0) return traits;
  if (isBold(css)) traits.bold = true;
  if (css['font-style'] === 'italic') traits.italic = true;
  if (css['mso-char-indent-count']) traits.indent = Number(css['mso-char-indent-count']) || 0;
  const align = (css['text-align'] ?? getAttribute(element, 'align'))?.toLowerCase();
  if (align === 'left' || align === 'center' || align === 'right') traits.align = align;
  const fill = css['background-color'] ?? css.background ?? getAttribute(element, 'bgcolor');
  if (isDrawn(fill)) traits.fill = fill;
  for (const side of ['Top', 'Bottom', 'Left', 'Right'] as const)
    if (isDrawn(css[`border-${side.toLowerCase()}`] ?? css.border)) traits[`border${side}`] = true;
  return traits;
}
