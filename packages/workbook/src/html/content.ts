import { isBold, isStruck, type StyleSheet } from './css';
import { getAttribute, type Element, type Parent } from './dom';

/** A paragraph, heading or other block of text. */
export interface Paragraph {
  text: string;
  /** All of the text is bold. */
  bold: boolean;
  isHeading: boolean;
  /** How much of the text is struck through. */
  struck?: 'some' | 'all';
}

export type Block = Paragraph | { table: Element };

const names = (list: string): Set<string> => new Set(list.split(' '));
const INVISIBLE = names('head script style template svg iframe object noembed noframes datalist comment');
const BLOCKS = names(
  'address article aside blockquote caption center dd details div dl dt fieldset figcaption figure footer form ' +
    'h1 h2 h3 h4 h5 h6 header hr legend li main nav ol p pre section summary ul',
);
const HEADING = /^(?:h[1-6]|caption|figcaption)$/;
const NO_BREAK_SPACE = '\u00a0';
const STRUCK = names('del s strike');
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';

const shiftDigits = (text: string, digits: string): string => text.replace(/\d/g, (digit) => digits[Number(digit)]!);
const raise = (text: string): string => shiftDigits(text.replace(/^[-−](?=\d)/, '⁻'), SUPERSCRIPTS);

interface Context {
  bold: boolean;
  isHeading: boolean;
  keepsSpaces: boolean;
  isRaised: boolean;
  isLowered: boolean;
  isStruck: boolean;
  isInCell: boolean;
}

const holdsTable = ({ childNodes }: Parent): boolean =>
  childNodes.some((node) => node.nodeName === 'table' || ('tagName' in node && holdsTable(node)));

/** Collects the text under an element as a browser shows it, and the tables between. */
class ContentReader {
  readonly blocks: Block[] = [];
  private text = '';
  private hasText = false;
  private bold = true;
  private isHeading = false;
  private struck: Paragraph['struck'];
  private endsStruck = false;
  /** The last character so far, kept apart since reading it would flatten the growing text. */
  private lastCharacter = '';

  constructor(private readonly styles: StyleSheet) {}

  readChildren(parent: Parent, context: Context): void {
    for (const node of parent.childNodes) {
      if ('value' in node) this.addText(node.value, context);
      else if ('tagName' in node && !INVISIBLE.has(node.tagName)) this.readElement(node, context);
    }
  }

  endParagraph(): void {
    const { bold, isHeading, struck } = this;
    // No-break spaces outlast the trimming at the start, where they indent a label.
    const text = this.text
      .replace(/ {2,}/g, ' ')
      .replace(/ ?\n ?/g, '\n')
      .replace(/^[ \n]+/, '')
      .trimEnd()
      .replaceAll(NO_BREAK_SPACE, ' ');
    if (text !== '') this.blocks.push({ text, bold, isHeading, struck });
    this.text = '';
    this.hasText = false;
    this.bold = true;
    this.isHeading = false;
    this.struck = undefined;
    this.lastCharacter = '';
  }

  contextIn(element: Element, outer: Context): Context {
    const { tagName } = element;
    const css = this.styles.of(element);
    const isHeading = outer.isHeading || HEADING.test(tagName);
    return {
      bold: outer.bold || isHeading || tagName === 'b' || tagName === 'strong' || isBold(css),
      isHeading,
      keepsSpaces: outer.keepsSpaces || tagName === 'pre' || /^pre/.test(css['white-space'] ?? ''),
      isRaised: outer.isRaised || tagName === 'sup' || css['vertical-align'] === 'super',
      isLowered: outer.isLowered || tagName === 'sub' || css['vertical-align'] === 'sub',
      isStruck: outer.isStruck || STRUCK.has(tagName) || isStruck(css),
      isInCell: outer.isInCell || tagName === 'td' || tagName === 'th',
    };
  }

  private addText(source: string, context: Context): void {
    const { bold, isHeading, keepsSpaces, isRaised, isLowered, isStruck } = context;
    let text = keepsSpaces ? source.replaceAll(' ', NO_BREAK_SPACE) : source.replace(/[\t\n\f\r]/g, ' ');
    const followsDigit = this.lastCharacter >= '0' && this.lastCharacter <= '9';
    // Otherwise 12 with the footnote mark 3 would be 123, and the old price 80 with the new price 70 would be 8070.
    if (isRaised) text = raise(text);
    else if (isLowered && followsDigit) text = shiftDigits(text, SUBSCRIPTS);
    else if (this.hasText && isStruck !== this.endsStruck && (followsDigit || /^\d/.test(text))) text = ` ${text}`;
    this.text += text;
    this.lastCharacter = text.slice(-1);
    if (text.trim() === '') return;
    if (!this.hasText) this.struck = isStruck ? 'all' : undefined;
    else if (isStruck !== this.endsStruck) this.struck = 'some';
    this.endsStruck = isStruck;
    this.hasText = true;
    this.bold &&= bold;
    this.isHeading ||= isHeading;
  }

  private readElement(element: Element, outer: Context): void {
    const { tagName } = element;
    if (tagName === 'br') this.text += '\n';
    else if (tagName === 'input') {
      if (/^(?:text|number|date|time|email|tel|url)$/i.test(getAttribute(element, 'type') ?? 'text'))
        this.addText(getAttribute(element, 'value') ?? '', outer);
    } else if (tagName === 'table') {
      this.endParagraph();
      this.blocks.push({ table: element });
    } else if (this.isShown(element, outer)) {
      if (BLOCKS.has(tagName)) this.endParagraph();
      this.readChildren(element, this.contextIn(element, outer));
      if (BLOCKS.has(tagName)) this.endParagraph();
    }
  }

  private isShown(element: Element, { isInCell }: Context): boolean {
    if (element.tagName === 'option') return getAttribute(element, 'selected') !== undefined;
    if (!this.styles.hides(element)) return true;
    // A span is a sort key where it starts a text. Further on, it is where Excel puts what a narrow cell cuts off.
    if (element.tagName === 'span') return this.hasText;
    // A page shows its tabs and folded tables at a click.
    return !isInCell || holdsTable(element);
  }
}

const PLAIN: Context = {
  bold: false,
  isHeading: false,
  keepsSpaces: false,
  isRaised: false,
  isLowered: false,
  isStruck: false,
  isInCell: false,
};

export function readBlocks(parent: Parent, styles: StyleSheet): Block[] {
  const reader = new ContentReader(styles);
  reader.readChildren(parent, 'tagName' in parent ? reader.contextIn(parent, PLAIN) : PLAIN);
  reader.endParagraph();
  return reader.blocks;
}
