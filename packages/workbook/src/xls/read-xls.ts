import { u16At } from '../binary';
import { damaged } from '../errors';
import type { WorkbookBuilder } from '../workbook-builder';
import { basicVariant, readVariant } from './variant';
import { readGlobals, readTabs, type Tab } from './globals';
import { Rec, startsSubstream } from './record-types';
import { Records } from './records';
import { readSheet } from './sheet';

/** The kind of substream that a workbook starts with. Other kinds are one bare sheet, as before BIFF 5. */
const WORKBOOK_GLOBALS = 0x0005;
const USUAL_CELL_BYTES = 14;
const BARE_SHEET: Tab = { name: 'Sheet1', hidden: false, offset: 0, hasCells: true };

async function decrypted(stream: Uint8Array, book: WorkbookBuilder): Promise<Uint8Array> {
  const records = new Records(stream, 0, basicVariant(stream));
  while (records.next()) {
    if (records.type !== Rec.FilePass) continue;
    const { decryptRecords } = await import('../encryption/decrypt');
    return decryptRecords(stream, records, book.options.password);
  }
  return stream;
}

/** Some writers misstate where the sheets start. Then they follow the globals, in their order. */
function mendOffsets(stream: Uint8Array, tabs: Tab[], endOfGlobals: number): void {
  if (tabs.every(({ offset }) => offset > 0 && startsSubstream(stream, offset))) return;
  let offset = endOfGlobals;
  for (const tab of tabs) {
    if (!startsSubstream(stream, offset)) throw damaged(`the sheet ${JSON.stringify(tab.name)} is missing`);
    tab.offset = offset;
    const records = new Records(stream, offset, basicVariant(stream));
    while (records.next());
    offset = records.offset;
  }
}

/** Reads the record stream of an xls file, BIFF 2 to 8. */
export async function readXls(content: Uint8Array, book: WorkbookBuilder): Promise<void> {
  if (!startsSubstream(content, 0)) throw damaged('its workbook stream does not start as one should');
  const stream = await decrypted(content, book);
  const variant = await readVariant(stream, book);
  const open = (offset: number): Records => new Records(stream, offset, variant);

  const head = open(0);
  const tabs = readTabs(head, book);
  mendOffsets(stream, tabs, head.offset);
  if (tabs.length === 0 && u16At(stream, 6) === WORKBOOK_GLOBALS) throw damaged('it lists no sheets');
  const worksheets = tabs.length === 0 ? [BARE_SHEET] : tabs.filter(({ hasCells }) => hasCells);
  const wanted = book.listSheets(worksheets.map(({ name, hidden }) => ({ name, hidden })));
  if (wanted.length === 0) return;

  const shared = variant.version >= 5 ? readGlobals(open(0), book) : undefined;
  let bytesRead = 0;
  for (const index of wanted) {
    const { offset } = worksheets[index]!;
    const records = open(offset);
    const nextOffset = worksheets[index + 1]?.offset ?? stream.length;
    const expectedCells = Math.max(0, Math.min(nextOffset, stream.length) - offset) / USUAL_CELL_BYTES;
    readSheet(records, shared ?? readGlobals(open(offset), book), book.startSheet(index, expectedCells), book);
    bytesRead += records.offset - offset;
    if (bytesRead > stream.length) throw damaged('its sheets overlap');
  }
}
