import { isBold, type StyleSheet } from './css';
import { attributeOf, type Element, type Parent } from './dom';

/** A paragraph, heading or other block of text. */
export interface Paragraph {
  text: string;
  /** All of the text is bold. */
  bold: boolean;
  isHeading: boolean;
}

export type Block = Paragraph | { table: Element };

const names = (list: string): Set<string> => new Set(list.split(' '));
const UNSEEN = names('head script style template svg iframe object noembed noframes datalist');
const BLOCKS = names(
  'address article aside blockquote caption center dd details div dl dt fieldset figcaption figure footer form ' +
    'h1 h2 h3 h4 h5 h6 header hr legend li main nav ol p pre section summary ul',
);
const HEADING = /^(?:h[1-6]|caption|figcaption)$/;
const NO_BREAK_SPACE = '\u00a0';
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

interface Context {
  bold: boolean;
  isHeading: boolean;
  keepsSpaces: boolean;
  isRaised: boolean;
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

  constructor(private readonly styles: StyleSheet) {}

  readChildren(parent: Parent, context: Context): void {
    for (const node of parent.childNodes) {
      if ('value' in node) this.addText(node.value, context);
      else if ('tagName' in node && !UNSEEN.has(node.tagName)) this.readElement(node, context);
    }
  }

  endParagraph(): void {
    const { bold, isHeading } = this;
    // No-break spaces outlast the trimming at the start, where they indent a label.
    const text = this.text
      .replace(/ {2,}/g, ' ')
      .replace(/ ?\n ?/g, '\n')
      .replace(/^[ \n]+/, '')
      .trimEnd()
      .replaceAll(NO_BREAK_SPACE, ' ');
    if (text !== '') this.blocks.push({ text, bold, isHeading });
    this.text = '';
    this.hasText = false;
    this.bold = true;
    this.isHeading = false;
  }

  contextIn(element: Element, outer: Context): Context {
    const { tagName } = element;
    const css = this.styles.of(element);
    const isHeading = outer.isHeading || HEADING.test(tagName);
    return {
      bold: outer.bold || isHeading || tagName === 'b' || tagName === 'strong' || isBold(css),
      isHeading,
      keepsSpaces: outer.keepsSpaces || tagName === 'pre' || /^pre/.test(css['white-space'] ?? ''),
      isRaised: outer.isRaised || tagName === 'sup',
      isInCell: outer.isInCell || tagName === 'td' || tagName === 'th',
    };
  }

  private addText(source: string, { bold, isHeading, keepsSpaces, isRaised }: Context): void {
    const text = keepsSpaces ? source.replaceAll(' ', NO_BREAK_SPACE) : source.replace(/[\t\n\f\r]/g, ' ');
    // Otherwise 12 with the footnote mark 3 would be 123.
    this.text += isRaised ? text.replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]!) : text;
    if (text.trim() === '') return;
    this.hasText = true;
    this.bold &&= bold;
    this.isHeading ||= isHeading;
  }

  private readElement(element: Element, outer: Context): void {
    const { tagName } = element;
    if (tagName === 'br') this.text += '\n';
    else if (tagName === 'input') {
      if (/^(?:text|number|date|time|email|tel|url)$/i.test(attributeOf(element, 'type') ?? 'text'))
        this.addText(attributeOf(element, 'value') ?? '', outer);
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
    if (element.tagName === 'option') return attributeOf(element, 'selected') !== undefined;
    if (!this.styles.hides(element)) return true;
    // A span is a sort key where it starts a text. Further on, it is where Excel puts what a narrow cell cuts off.
    if (element.tagName === 'span') return this.hasText;
    // A page shows its tabs and folded tables at a click.
    return !isInCell || holdsTable(element);
  }
}

const PLAIN: Context = { bold: false, isHeading: false, keepsSpaces: false, isRaised: false, isInCell: false };

export function blocksOf(parent: Parent, styles: StyleSheet): Block[] {
  const reader = new ContentReader(styles);
  reader.readChildren(parent, 'tagName' in parent ? reader.contextIn(parent, PLAIN) : PLAIN);
  reader.endParagraph();
  return reader.blocks;
}
