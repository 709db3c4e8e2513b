import { damaged } from '../errors';
import { readHtml } from '../html/read-html';
import { checkLimit } from '../limits';
import { decodeLatin1, decodeUtf8, encodeUtf8 } from '../text/bytes';
import { toUtf8 } from '../text/decode';
import type { SheetInfo, Workbook } from '../workbook';
import { WorkbookBuilder } from '../workbook-builder';
import { decodeEntities } from '../xml/entities';
import { type MimePart, headerParameter, readParts } from './mime';

interface Page extends SheetInfo {
  part: MimePart;
}

const fileName = (location: string): string => location.slice(location.lastIndexOf('/') + 1);

/** Excel's first page holds no cells, but lists the sheets and the page of each. */
function listedPages(index: string, parts: MimePart[]): Page[] {
  const byName = new Map(parts.map((part) => [fileName(part.location), part]));
  return index.split('<x:ExcelWorksheet>').flatMap((entry) => {
    const source = /<x:WorksheetSource\s+HRef="([^"]*)"/.exec(entry)?.[1];
    if (source === undefined) return [];
    const name = decodeEntities(/<x:Name>([^<]*)/.exec(entry)?.[1] ?? source);
    const part = byName.get(fileName(source));
    if (!part) throw damaged(`the page that holds the sheet ${JSON.stringify(name)} is missing`);
    return [{ name, hidden: /<x:Visible>Sheet(Very)?Hidden/.test(entry), part }];
  });
}

/** Reads a "single file web page", as Excel, SAP and browsers save one. Each page is read as a workbook of its own. */
export async function readMhtml(bytes: Uint8Array, book: WorkbookBuilder): Promise<Workbook> {
  const parts = readParts(bytes);
  const decodePart = async ({ body, type }: MimePart): Promise<string> =>
    decodeUtf8(await toUtf8(body, book, headerParameter(type, 'charset')));
  const first = parts.find(({ type }) => /^text\/html/i.test(type));
  if (!first) throw damaged('it holds no web page');
  const index = await decodePart(first);
  const listed = listedPages(index, parts);
  const pages = listed.length > 0 ? listed : [{ name: 'Sheet1', hidden: false, part: first }];
  const wanted = book.listSheets(pages.map(({ name, hidden }) => ({ name, hidden })));

  // The pages share their styles and their calendar.
  const css = parts.flatMap(({ type, body }) => (/^text\/css/i.test(type) ? decodeLatin1(body) : [])).join('');
  const shared = `\uFEFF<style>${css}</style>${index.includes('<x:Date1904') ? '<!--<x:Date1904/>-->' : ''}`;
  const workbook = book.finish('html');
  let cells = 0;
  for (const at of wanted) {
    const { part, ...info } = pages[at]!;
    const page = new WorkbookBuilder({ ...book.options, sheets: undefined }, false, book.Annotations);
    await readHtml(encodeUtf8(shared + (part === first ? index : await decodePart(part))), page);
    const { sheets, warnings } = page.finish('html');
    checkLimit(book.limits, 'maxCells', (cells += sheets[0]!.grid.kinds.length));
    workbook.sheets.push({ ...sheets[0]!, ...info, index: at });
    workbook.warnings.push(...warnings);
  }
  return workbook;
}
