// Small edits to a workbook's XML are made in its text, so that all else stays as it was.

export const MAIN_NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

/** Matches each element of a name that does not nest. */
export const elementsNamed = (name: string): RegExp =>
  new RegExp(`<${name}(?:\\s(?:[^>"'/]|"[^"]*"|'[^']*')*)?(?:/>|>[^]*?</${name}>)`, 'g');

const START_TAG = /^<(?:[^>"']|"[^"]*"|'[^']*')*?(?=\/?>)/;
const attributeNamed = (name: string): RegExp => new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`);

/** An element's start tag, without its closing bracket. */
export const startOf = (element: string): string => START_TAG.exec(element)![0];

export function contentOf(element: string): string {
  const { length } = startOf(element);
  return element[length] === '/' ? '' : element.slice(length + 1, element.lastIndexOf('</'));
}

/** As it is spelled, with any entities. `name` is a pattern. */
export function attributeOf(element: string, name: string): string | undefined {
  const match = attributeNamed(name).exec(startOf(element));
  return match?.[1] ?? match?.[2];
}

export function withAttribute(element: string, name: string, value: string | number): string {
  const start = startOf(element);
  const [pattern, attribute] = [attributeNamed(name), ` ${name}="${value}"`];
  return (
    (pattern.test(start) ? start.replace(pattern, () => attribute) : start + attribute) + element.slice(start.length)
  );
}

/** Adds a last child to the first element named `parent`. */
export const withChild = (xml: string, parent: string, child: string): string =>
  xml.replace(
    new RegExp(elementsNamed(parent).source),
    (element) => `${startOf(element)}>${contentOf(element)}${child}</${parent}>`,
  );
