// A DOM library respells what it writes, and rejects the unclosed <br> of Excel's VML. This tree gives back the text
// that it was parsed from, so an edit changes nothing but its own place.
import { ATTRIBUTES, escapeContent, getAttribute, unescapeXml, withAttribute, withoutSections } from './text';

type Attributes = Record<string, string | number | undefined>;

export class XmlElement {
  /** Without its prefix, which differs between writers. */
  readonly name: string;
  parent: XmlElement | undefined;
  /** Text, comments and declarations are strings, as they are spelled. */
  nodes: (XmlElement | string)[] = [];
  /** Undefined for `<a/>`; empty where the end tag is missing. */
  endTag: string | undefined;
  private hasStaleCount = false;

  constructor(
    readonly qualifiedName: string,
    public attributes = '',
  ) {
    this.name = qualifiedName.slice(qualifiedName.indexOf(':') + 1);
  }

  /** With its colon, or empty. */
  get prefix(): string {
    return this.qualifiedName.slice(0, -this.name.length);
  }

  get text(): string {
    return unescapeXml(withoutSections(this.nodes.filter((node) => typeof node === 'string').join('')));
  }

  set text(text: string) {
    if (text !== this.text) this.nodes = [escapeContent(text)];
  }

  get(name: string): string | undefined {
    return getAttribute(this.attributes, name);
  }

  /** `undefined` removes the attribute. */
  set(name: string, value: string | number | undefined): void {
    if (this.get(name) !== value?.toString()) this.attributes = withAttribute(this.attributes, name, value);
  }

  children(name?: string): XmlElement[] {
    return this.nodes.filter((node): node is XmlElement => typeof node !== 'string' && (!name || node.name === name));
  }

  child(name: string): XmlElement | undefined {
    return this.nodes.find((node): node is XmlElement => typeof node !== 'string' && node.name === name);
  }

  /** The elements of these names at any depth, in the document's order. */
  descendants(...names: string[]): XmlElement[] {
    const found: XmlElement[] = [];
    const visit = ({ nodes }: XmlElement): void => {
      for (const node of nodes) {
        if (typeof node === 'string') continue;
        if (names.includes(node.name)) found.push(node);
        visit(node);
      }
    };
    visit(this);
    return found;
  }

  /** Adds a child in this element's namespace: last, or before `next`. */
  add(name: string, attributes: Attributes = {}, next?: XmlElement): XmlElement {
    const child = new XmlElement(this.prefix + name);
    for (const [key, value] of Object.entries(attributes)) child.set(key, value);
    return this.insert(child, next);
  }

  insert(child: XmlElement, next?: XmlElement): XmlElement {
    child.parent = this;
    this.nodes.splice(next ? this.nodes.indexOf(next) : this.nodes.length, 0, child);
    return child;
  }

  /** The child of a name. If there is none, it is added right after the last of those that its schema puts first. */
  ensure(name: string, predecessors: readonly string[]): XmlElement {
    const existing = this.child(name);
    if (existing) return existing;
    const children = this.children();
    const place = children.findLastIndex((child) => predecessors.includes(child.name)) + 1;
    return this.add(name, {}, children[place]);
  }

  /** Takes the element out, and lowers its parent's `count`. */
  remove(): void {
    const { parent } = this;
    parent?.nodes.splice(parent.nodes.indexOf(this), 1);
    this.parent = undefined;
    parent?.recount();
  }

  /** Brings a `count` attribute up to date, if there is one: once, when the element is next spelled. */
  recount(): void {
    this.hasStaleCount = true;
  }

  clone(): XmlElement {
    return parseXml(this.toString()).children()[0]!;
  }

  toString(): string {
    if (this.hasStaleCount && this.get('count') !== undefined) this.set('count', this.children().length);
    this.hasStaleCount = false;
    const { qualifiedName, attributes, endTag } = this;
    const content = this.nodes.join('');
    if (qualifiedName === '') return content;
    if (endTag === undefined && content === '') return `<${qualifiedName}${attributes}/>`;
    return `<${qualifiedName}${attributes}>${content}${endTag ?? `</${qualifiedName}>`}`;
  }
}

/** Comments, CDATA sections and instructions are matched only so that no tag is found inside them. */
const MARKUP = new RegExp(
  String.raw`<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>|</([^\s<>]+)\s*>|<([^\s<>/!?]+)(${ATTRIBUTES})(/?)>`,
  'g',
);

/** The document: an element without a name, around the root. `onDepth` may throw for one that nests too deep. */
export function parseXml(xml: string, onDepth?: (depth: number) => void): XmlElement {
  const open = [new XmlElement('')];
  let textStart = 0;
  for (const { 0: tag, 1: closedName, 2: name, 3: attributes, 4: slash, index } of xml.matchAll(MARKUP)) {
    const closed = closedName ? open.findLastIndex(({ qualifiedName }) => qualifiedName === closedName) : -1;
    if (name === undefined && closed < 0) continue;
    const current = open.at(-1)!;
    if (index > textStart) current.nodes.push(xml.slice(textStart, index));
    textStart = index + tag.length;
    if (name === undefined) {
      open.splice(closed)[0]!.endTag = tag;
      continue;
    }
    const element = current.insert(new XmlElement(name, attributes));
    if (slash) continue;
    element.endTag = '';
    open.push(element);
    onDepth?.(open.length - 1);
  }
  if (textStart < xml.length) open.at(-1)!.nodes.push(xml.slice(textStart));
  return open[0]!;
}

/** Removes an element, and each ancestor that it leaves empty: Excel rejects an empty `<mergeCells>` or `<ext>`. */
export function removeWithEmptyParents(element: XmlElement): void {
  const { parent } = element;
  element.remove();
  const isRoot = !parent?.parent?.parent;
  if (!isRoot && parent.nodes.every((node) => typeof node === 'string')) removeWithEmptyParents(parent);
}
