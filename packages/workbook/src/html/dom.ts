import type { DefaultTreeAdapterTypes } from 'parse5';

export type Element = DefaultTreeAdapterTypes.Element;
export type Parent = DefaultTreeAdapterTypes.ParentNode;

export const getAttribute = (element: Element, wanted: string): string | undefined =>
  element.attrs.find(({ name }) => name === wanted)?.value;

export const childrenNamed = (parent: Parent, ...names: string[]): Element[] =>
  parent.childNodes.filter((node): node is Element => names.includes(node.nodeName));
