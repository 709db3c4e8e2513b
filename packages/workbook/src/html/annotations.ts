import type { Annotation } from '../workbook';
import { type Element, getAttribute, type Parent } from './dom';

/** The first element below `parent` that passes the test. A table inside a cell has annotations of its own. */
export function findElement(parent: Parent, test: (element: Element) => boolean): Element | undefined {
  for (const node of parent.childNodes) {
    if (!('tagName' in node) || node.tagName === 'table') continue;
    const found = test(node) ? node : findElement(node, test);
    if (found) return found;
  }
  return undefined;
}

const collectText = (parent: Parent): string =>
  parent.childNodes
    .map((node) =>
      'value' in node ? node.value : node.nodeName === 'br' ? '\n' : 'tagName' in node ? collectText(node) : '',
    )
    .join('');

/** Excel links a cell to its comment in this way. */
const COMMENT_LINK = /^#_msocom_/;

function isLink(element: Element): boolean {
  const target = element.tagName === 'a' ? getAttribute(element, 'href') : undefined;
  return Boolean(target) && !COMMENT_LINK.test(target!);
}

/** What a cell says beside its text. LibreOffice writes a `comment` element; a page's tooltip counts as one too. */
export function readAnnotation(cell: Element, struck: boolean): Annotation | undefined {
  const annotation: Annotation = {};
  const formula = getAttribute(cell, 'x:fmla');
  if (formula) annotation.formula = formula;
  const note = findElement(cell, ({ tagName }) => tagName === 'comment');
  const comment = (note ? collectText(note) : getAttribute(cell, 'title'))?.trim();
  if (comment) annotation.comment = comment;
  const link = findElement(cell, isLink);
  if (link) annotation.link = getAttribute(link, 'href');
  if (struck) annotation.struck = true;
  return Object.keys(annotation).length > 0 ? annotation : undefined;
}
