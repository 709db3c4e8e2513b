// A server that wants a sign-in rarely answers 401. It sends a web page with status 200, often after a redirect.

/** A longer answer is taken for the file: sign-in pages are small. */
const MAX_PAGE_BYTES = 4 * 1024 * 1024;
/** So few rows are a page's banner, not data. */
const MAX_LAYOUT_ROWS = 2;

const PAGE_START = /^\s*</;
const PAGE_TAG = /<(?:!doctype\s+html|html|head|body|form|script|meta)[\s>]/i;
const PASSWORD_FIELD = /<input\s[^<>]*type\s*=\s*["']?password/i;
const SINGLE_SIGN_ON_FIELD = /<input\s[^<>]*name\s*=\s*["']?(?:SAMLRequest|SAMLResponse|wresult)/i;
const SIGN_IN_PATH = /\/(?:\w*(?:log|sign)[-_]?[io]n|sso|saml2?|auth|authorize|authenticate)(?:\.\w+)?(?:\/|$)/i;
const SPREADSHEET_PATH = /\.(?:xl[st][xmb]?|f?ods|[ct]sv|zip|gz)$/i;

export interface Answer {
  requested: URL;
  /** Where the redirects ended. */
  reached: URL;
  contentType: string;
  bytes: Uint8Array;
}

/** A move to https, to `www.` or to a final slash leads to the same page. */
const pageAddress = ({ host, pathname }: URL): string => host.replace(/^www\./, '') + pathname.replace(/\/$/, '');

const countMatches = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function isInsideTable(html: string, offset: number): boolean {
  const before = html.slice(0, offset);
  return countMatches(before, /<table[\s>]/gi) > countMatches(before, /<\/table\s*>/gi);
}

/** Says what came instead of the file, such as `a sign-in page`. Undefined if the answer may be the file. */
export function describeWrongPage({ requested, reached, contentType, bytes }: Answer): string | undefined {
  if (bytes.length > MAX_PAGE_BYTES) return undefined;
  const text = new TextDecoder().decode(bytes);
  const wasRedirected = pageAddress(requested) !== pageAddress(reached);
  const namesSpreadsheet = SPREADSHEET_PATH.test(requested.pathname);
  const reachedSignIn = wasRedirected && SIGN_IN_PATH.test(reached.pathname);

  if (!PAGE_START.test(text) || !(PAGE_TAG.test(text) || /^text\/html/i.test(contentType))) {
    const isOneLine = !text.trim().includes('\n') && !text.includes('\0');
    return reachedSignIn && isOneLine ? 'a sign-in page' : undefined;
  }

  // A page of data may have a sign-in box in its margin, and many an `.xls` is a web page with a table.
  const rows = countMatches(text, /<tr[\s>]/gi);
  const field = PASSWORD_FIELD.exec(text) ?? SINGLE_SIGN_ON_FIELD.exec(text);
  const isUnexpected = wasRedirected || namesSpreadsheet;
  if (field && (namesSpreadsheet || reachedSignIn || rows === 0)) return 'a sign-in page';
  if (field && wasRedirected && (rows <= MAX_LAYOUT_ROWS || isInsideTable(text, field.index))) return 'a sign-in page';
  if (reachedSignIn && (rows === 0 || /<form[\s>]/i.test(text))) return 'a sign-in page';
  return isUnexpected && rows === 0 && !/<(?:\w+:)?(?:Worksheet|frameset|table)[\s>]/i.test(text)
    ? 'a web page with no table, such as a sign-in page'
    : undefined;
}
