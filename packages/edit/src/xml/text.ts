// How text and attributes are spelled in a workbook's XML.

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const CHARACTERS: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export const escapeXml = (text: string): string => text.replace(/[&<>"]/g, (character) => ENTITIES[character]!);

/** For the content of an element, where quotes may stay as they are. */
export const escapeContent = (text: string): string => text.replace(/[&<>]/g, (character) => ENTITIES[character]!);

export function unescapeXml(xml: string): string {
  if (!xml.includes('&')) return xml;
  return xml.replace(/&(?:#x([\da-f]+)|#(\d+)|(\w+));/gi, (entity, hex?: string, decimal?: string, name?: string) => {
    if (name !== undefined) return CHARACTERS[name] ?? entity;
    const code = hex === undefined ? Number(decimal) : parseInt(hex, 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });
}

/** OOXML spells a character that XML cannot hold as `_x0007_` (ECMA-376 part 1, 22.9.2.19). */
export const escapeCharacter = (character: string): string =>
  `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

/** For a name in an attribute, where a line break would be read as a space. */
export const encodeName = (name: string): string => name.replace(/\p{Cc}|_(?=x[\da-fA-F]{4}_)/gu, escapeCharacter);

export const decodeName = (name: string): string =>
  name.replace(/_x([\da-fA-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

/** Spells CDATA sections as ordinary text and drops comments, so that every `<` starts a tag. */
export const withoutSections = (xml: string): string =>
  xml.replace(/<!--[^]*?-->|<!\[CDATA\[([^]*?)\]\]>/g, (_, text = '') => escapeContent(text as string));

/** Matches the attributes of a start tag, up to its `>` or `/>`. */
export const ATTRIBUTES = String.raw`(?:\s(?:[^<>"'/]|"[^"]*"|'[^']*')*)?`;

const patterns = new Map<string, RegExp>();

/** Skips whole attributes, so that a name inside another's value is not found. */
function attributePattern(name: string): RegExp {
  let pattern = patterns.get(name);
  if (!pattern) {
    pattern = new RegExp(String.raw`^((?:[^"']|"[^"]*"|'[^']*')*?)\s${name}\s*=\s*(?:"([^"]*)"|'([^']*)')`);
    patterns.set(name, pattern);
  }
  return pattern;
}

/** Reads from the attributes of a start tag, such as ` r="A1" s="3"`. `name` is a pattern. */
export function getAttribute(attributes: string, name: string): string | undefined {
  const match = attributePattern(name).exec(attributes);
  return match ? unescapeXml(match[2] ?? match[3]!) : undefined;
}

/** Sets or adds an attribute; `undefined` removes it. The others keep their spelling and order. */
export function withAttribute(attributes: string, name: string, value: string | number | undefined): string {
  const attribute = value === undefined ? '' : ` ${name}="${escapeXml(String(value))}"`;
  const match = attributePattern(name).exec(attributes);
  return match ? match[1] + attribute + attributes.slice(match[0].length) : attributes + attribute;
}
