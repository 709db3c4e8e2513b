import { truncated } from '../errors';

export interface MimePart {
  /** The `Content-Type` header, with its parameters. */
  type: string;
  location: string;
  body: Buffer;
}

const BLANK_LINE = /\r?\n\r?\n/;

export const parameterOf = (header: string, name: string): string | undefined =>
  new RegExp(`${name}\\s*=\\s*"?([^";\\r\\n]+)`, 'i').exec(header)?.[1]?.trim();

function decode(body: string, encoding: string): Buffer {
  if (/base64/i.test(encoding)) return Buffer.from(body, 'base64');
  const unquote = (_: string, hex?: string): string => (hex ? String.fromCharCode(parseInt(hex, 16)) : '');
  return Buffer.from(/quoted/i.test(encoding) ? body.replace(/=(?:\r?\n|([\dA-F]{2}))/gi, unquote) : body, 'latin1');
}

function readPart(text: string): MimePart {
  const blank = BLANK_LINE.exec(text);
  const head = text.slice(0, blank?.index).replace(/\r?\n[ \t]+/g, ' ');
  const header = (name: string): string => new RegExp(`^Content-${name}:(.*)`, 'im').exec(head)?.[1]?.trim() ?? '';
  const body = blank ? text.slice(blank.index + blank[0].length) : '';
  return { type: header('Type'), location: header('Location'), body: decode(body, header('Transfer-Encoding')) };
}

/** The parts of a MIME document (RFC 2046). A saved web page has them all on one level. */
export function readParts(bytes: Buffer): MimePart[] {
  const whole = readPart(bytes.toString('latin1').trimStart());
  const boundary = parameterOf(whole.type, 'boundary');
  if (boundary === undefined) return [whole];
  const [, ...pieces] = whole.body.toString('latin1').split(`--${boundary}`);
  if (!pieces.pop()?.startsWith('--')) throw truncated('its last part has no end');
  return pieces.map(readPart);
}
