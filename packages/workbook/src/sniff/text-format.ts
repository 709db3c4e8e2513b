import { unicodeEncodingOf } from '../text/encoding/unicode';
import { EXPORT, foreign } from './refusal';

export type TextFormat = 'fods' | 'xml' | 'html' | 'csv';

const HEAD_BYTES = 65_536;
/** Blank space, comments and processing instructions, which may stand before the first element. */
const PROLOGUE = /^(?:\s|<!--[^]*?-->|<\?[^]*?>)*/;
const FIRST_TAG = /^<(!doctype\s+)?(?:[\w.-]+:)?([a-z_][\w.-]*)(?:\s|\/?>|\[)/i;
const PAGE_PARTS = /^(html|head|body|meta|title|style|link|script|table|thead|tbody|tr|frameset)$/;
const TABLE = /<table[\s>][^]*?<t[rdh][\s>]/i;
/** A table at the start of a line, or just after a tag. A CSV may hold HTML too, but after a quote or a delimiter. */
const LOOSE_TABLE = /^[^,;\t|"<]*(?:<[^]*)?<table[\s>]/i;
const JSON_START = /^(?:\[\s*)?\{\s*"(?:[^"\\\n]|\\.)*"\s*:/;

function headOf(bytes: Buffer): string {
  const head = bytes.subarray(0, HEAD_BYTES);
  const encoding = unicodeEncodingOf(head);
  return new TextDecoder(encoding?.startsWith('utf-16') ? encoding : 'utf-8').decode(head);
}

/** Tells the formats that are text apart, and throws for XML and JSON that hold no workbook. */
export function textFormatOf(bytes: Buffer): TextFormat {
  const head = headOf(bytes);
  const body = head.replace(PROLOGUE, '');
  if (JSON_START.test(body)) throw foreign(['JSON', EXPORT]);
  const [, doctype, name = ''] = FIRST_TAG.exec(body) ?? [];
  const root = name.toLowerCase();
  if (root === 'workbook' && (doctype ?? body.includes('urn:schemas-microsoft-com:office:spreadsheet'))) return 'xml';
  if (root === 'document' && (doctype ?? body.includes('urn:oasis:names:tc:opendocument'))) return 'fods';
  if (PAGE_PARTS.test(root) || (TABLE.test(body) && LOOSE_TABLE.test(body))) return 'html';
  if (root && (doctype ?? /^\s*<\?xml/.test(head))) throw foreign([`XML with the root <${name}>`, EXPORT]);
  return 'csv';
}
