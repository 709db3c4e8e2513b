import { EparseError } from '../errors';
import { decodeLatin1, decodeUtf8 } from '../text/bytes';
import { toUtf8 } from '../text/decode';
import type { WorkbookBuilder } from '../workbook-builder';
import { parsePage } from './page';
import { PageWriter } from './page-writer';

/** The longest string in V8. */
const MAX_PAGE_BYTES = 2 ** 29 - 24;
const HEAD_BYTES = 8192;
const CHARSET = /<(?:meta\s[^>]*charset|\?xml\s[^>]*encoding)\s*=\s*["']?\s*([\w.:-]+)/i;
const IN_ENGLISH = /<html\s[^>]*lang\s*=\s*["']?en\b/i;
const FRAME_SOURCE = /<frame\s[^>]*src\s*=\s*["']?([^"'>]+)/i;

function framesOnly(html: string): EparseError {
  const source = FRAME_SOURCE.exec(html)?.[1];
  return new EparseError(
    'unsupported',
    `the file is a web page of frames and holds no cells: Excel saves the sheets beside it${source ? `, such as ${JSON.stringify(source)}` : ''}. Read those files, or save the workbook again as xlsx.`,
  );
}

/** A browser drops the tags of rows that were copied without their table. */
const withTable = (html: string): string =>
  /<table[\s>]/i.test(html) || !/<tr[\s>]/i.test(html) ? html : `<table>${html}</table>`;

/** Reads a web page as one sheet: its tables, and the text around them. */
export async function readHtml(bytes: Uint8Array, book: WorkbookBuilder): Promise<void> {
  const text = await toUtf8(bytes, book, CHARSET.exec(decodeLatin1(bytes, 0, HEAD_BYTES))?.[1]);
  if (text.length > MAX_PAGE_BYTES)
    throw new EparseError('limit', 'the web page is over 512 MB, the most that can be parsed. Export it as CSV.');
  const html = decodeUtf8(text);
  const page = await parsePage(withTable(html), book);
  if (page.hasFrames) throw framesOnly(html);
  if (page.tableCount === 0)
    book.warn(
      'no-html-table',
      'the file is a web page with no table. If it was downloaded, it may be a sign-in or error page.',
    );
  if (page.isCutShort)
    book.warn('unclosed-table', 'the web page ends inside a table, so rows may be missing. Copy or download it again.');

  const writer = new PageWriter(page, book, html.includes('<x:Date1904'));
  writer.writeBlocks(page.blocks);
  writer.finish(IN_ENGLISH.test(html.slice(0, HEAD_BYTES)));
}
