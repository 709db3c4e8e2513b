import { damaged, EparseError } from '../errors';
import type { SheetInfo } from '../workbook';
import type { WorkbookBuilder } from '../workbook-builder';
import { scanPart } from '../xml/scan-part';
import type { ZipArchive } from '../zip/archive';
import type { ZipEntry } from '../zip/directory';
import type { SharedParts } from './cell-writer';
import { findMainPart, readRelationships, type Relationship } from './package';
import { SheetPart } from './sheet-part';
import { StringsPart } from './strings-part';
import { StylesPart } from './styles-part';
import { readDeclaredTables } from './table-parts';
import { type ListedSheet, WorkbookPart } from './workbook-part';

/** A filled cell seldom takes less XML than this. Room that stays unused costs no memory. */
const XML_BYTES_PER_CELL = 28;
const MOST_EXPECTED_CELLS = 2 ** 24;

interface Worksheet extends SheetInfo {
  entry: ZipEntry | undefined;
}

function findWorksheets(archive: ZipArchive, listed: ListedSheet[], relationships: Relationship[]): Worksheet[] {
  const byId = new Map(relationships.map((relationship) => [relationship.id, relationship]));
  return listed.flatMap(({ name, hidden, relationshipId }, index) => {
    // Excel lists its old macro modules as sheets with an empty id.
    if (relationshipId === '') return [];
    const relationship = byId.get(relationshipId ?? '');
    if (relationship?.type === 'chartsheet' || relationship?.type === 'dialogsheet') return [];
    // The usual name is a safe guess only where nothing says otherwise.
    const isUnlinked = relationshipId === undefined || relationships.length === 0;
    return [
      { name, hidden, entry: isUnlinked ? archive.find(`xl/worksheets/sheet${index + 1}.xml`) : relationship?.entry },
    ];
  });
}

/** Reads xlsx, xlsm, xltx and xltm, transitional or strict. Only the parts of the wanted sheets are inflated. */
export async function readXlsx(archive: ZipArchive, book: WorkbookBuilder): Promise<void> {
  const main = await findMainPart(archive);
  if (!main) throw damaged('it has no workbook part');
  const workbook = new WorkbookPart();
  await scanPart(archive, main, workbook);
  if (workbook.root !== 'workbook')
    throw new EparseError('unsupported', 'the file is an Office document, but not a workbook.');
  for (const name of workbook.definedNames) book.definedNames.push(name);

  const relationships = await readRelationships(archive, main.name);
  const worksheets = findWorksheets(archive, workbook.sheets, relationships);
  const wanted = book.listSheets(worksheets.map(({ name, hidden }) => ({ name, hidden })));
  if (wanted.length === 0) return;

  const findPart = (type: string): ZipEntry | undefined => {
    const entry =
      relationships.find((relationship) => relationship.type === type)?.entry ?? archive.find(`xl/${type}.xml`);
    return entry?.size ? entry : undefined;
  };
  const [stylesEntry, stringsEntry] = [findPart('styles'), findPart('sharedStrings')];
  archive.checkSize(
    [stylesEntry, stringsEntry, ...wanted.map((index) => worksheets[index]!.entry)].filter(
      (entry) => entry !== undefined,
    ),
  );

  const styles = new StylesPart();
  if (stylesEntry) await scanPart(archive, stylesEntry, styles);
  if (stringsEntry) await scanPart(archive, stringsEntry, new StringsPart(book.texts));
  const shared: SharedParts = {
    texts: book.texts,
    sharedStrings: book.texts.count,
    formats: styles.cellFormats(book.styles),
    date1904: workbook.date1904,
  };

  for (const index of wanted) {
    const { name, entry } = worksheets[index]!;
    if (!entry)
      throw damaged(
        `the part that holds the sheet ${JSON.stringify(name)} is missing; other sheets can be read by name`,
      );
    const sheet = book.startSheet(index, Math.min(entry.size / XML_BYTES_PER_CELL, MOST_EXPECTED_CELLS));
    await scanPart(archive, entry, new SheetPart(sheet, book, shared));
    for (const table of await readDeclaredTables(archive, entry)) sheet.declaredTables.push(table);
  }
}
