import { truncated } from '../errors';
import { decodeLatin1, encodeLatin1 } from '../text/bytes';

export interface MimePart {
  /** The `Content-Type` header, with its parameters. */
  type: string;
  location: string;
  body: Uint8Array;
}

const BLANK_LINE = /\r?\n\r?\n/;

export const headerParameter = (header: string, name: string): string | undefined =>
  new RegExp(`${name}\\s*=\\s*"?([^";\\r\\n]+)`, 'i').exec(header)?.[1]?.trim();

function decode(body: string, encoding: string): Uint8Array {
  if (/base64/i.test(encoding)) {
    // `atob` refuses line breaks and a lone last digit, which a mail reader passes over.
    const digits = body.replace(/[^A-Za-z\d+/]/g, '');
    return encodeLatin1(atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits));
  }
  const unquote = (_: string, hex?: string): string => (hex ? String.fromCharCode(parseInt(hex, 16)) : '');
  return encodeLatin1(/quoted/i.test(encoding) ? body.replace(/=(?:\r?\n|([\dA-F]{2}))/gi, unquote) : body);
}

function readPart(text: string): MimePart {
  const blank = BLANK_LINE.exec(text);
  const head = text.slice(0, blank?.index).replace(/\r?\n[ \t]+/g, ' ');
  const header = (name: string): string => new RegExp(`^Content-${name}:(.*)`, 'im').exec(head)?.[1]?.trim() ?? '';
  const body = blank ? text.slice(blank.index + blank[0].length) : '';
  return { type: header('Type'), location: header('Location'), body: decode(body, header('Transfer-Encoding')) };
}

/** The parts of a MIME document (RFC 2046). A saved web page has them all on one level. */
export function readParts(bytes: Uint8Array): MimePart[] {
  const whole = readPart(decodeLatin1(bytes).trimStart());
  const boundary = headerParameter(whole.type, 'boundary');
  if (boundary === undefined) return [whole];
  const [, ...pieces] = decodeLatin1(whole.body).split(`--${boundary}`);
  if (!pieces.pop()?.startsWith('--')) throw truncated('its last part has no end');
  return pieces.map(readPart);
}
