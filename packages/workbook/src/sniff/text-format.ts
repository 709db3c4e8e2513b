import { truncated } from '../errors';
import { findMarkedEncoding } from '../text/marked-encoding';
import { EMAIL, EXPORT, foreign } from './refusal';

export type TextFormat = 'fods' | 'xml' | 'html' | 'mhtml' | 'csv';

const HEAD_BYTES = 65_536;
const TAIL_BYTES = 256;
/** Blank space, comments and processing instructions, which may stand before the first element. */
const PROLOGUE = /^(?:\s|<!--[^]*?-->|<\?[^]*?>)*/;
const FIRST_TAG = /^<(!doctype\s+)?(?:[\w.-]+:)?([a-z_][\w.-]*)(?:\s|\/?>|\[)/i;
const LAST_TAG = /<\/(?:[\w.-]+:)?([\w.-]+)>\s*$/;
/** No cell of a CSV starts with one of these. */
const PAGE_PARTS = /^(html|head|body|meta|title|style|link|script|table|thead|tbody|tr|frameset)$/;
const BLOCKS = /^(html|body|table|div|center|form|main|section|article|pre|h\d)$/;
/** A CSV may have these in its first and last cell. */
const PHRASES = /^([abipu]|span|font|em|strong)$/;
const TABLE = /<table[\s>][^]*?<t[rdh][\s>]/i;
/** A CSV may hold a table too, but after a quote or a delimiter. */
const STARTS_UNDELIMITED = /^[^,;\t|"<]*</;
const JSON_START = /^(?:\[\s*)?\{\s*"(?:[^"\\\n]|\\.)*"\s*:/;
const MIME_HEADERS = /^(?:(?:[\w-]+:|[ \t]).*\r?\n)+/;

function decodeEnds(bytes: Uint8Array): [head: string, tail: string] {
  const encoding = findMarkedEncoding(bytes);
  const decoder = new TextDecoder(encoding?.startsWith('utf-16') ? encoding : 'utf-8');
  return [decoder.decode(bytes.subarray(0, HEAD_BYTES)), decoder.decode(bytes.subarray(-TAIL_BYTES))];
}

function detectMarkupFormat(head: string, body: string, tail: string): TextFormat | undefined {
  const [, doctype, name = ''] = FIRST_TAG.exec(body) ?? [];
  const [root, last] = [name.toLowerCase(), LAST_TAG.exec(tail)?.[1]?.toLowerCase() ?? ''];
  if (root === 'workbook' && (doctype ?? /office:spreadsheet|<(\w+:)?Worksheet\s/.test(body))) return 'xml';
  if (root === 'document' && (doctype ?? body.includes('urn:oasis:names:tc:opendocument'))) return 'fods';
  if (PAGE_PARTS.test(root) || (root && BLOCKS.test(last))) return 'html';
  if (TABLE.test(body) && (STARTS_UNDELIMITED.test(body) || BLOCKS.test(last))) return 'html';
  if (root && (doctype ?? (/^\s*<\?xml/.test(head) || (root === last && !PHRASES.test(root)))))
    throw foreign([`XML with the root <${name}>`, EXPORT]);
  if (/^\s*<\?xml/.test(head)) throw truncated('its XML ends before the first element');
  return undefined;
}

/** Tells the formats that are text apart, and throws for XML, JSON and mail, which hold no workbook. */
export function sniffTextFormat(bytes: Uint8Array): TextFormat {
  const [head, tail] = decodeEnds(bytes);
  const body = head.replace(PROLOGUE, '');
  if (JSON_START.test(body)) throw foreign(['JSON', EXPORT]);
  const headers = MIME_HEADERS.exec(body)?.[0] ?? '';
  if (/^MIME-Version:/im.test(headers)) {
    if (/^Content-Type:\s*(multipart\/related|text\/html)/im.test(headers)) return 'mhtml';
    throw foreign(EMAIL);
  }
  return detectMarkupFormat(head, body, tail) ?? 'csv';
}
