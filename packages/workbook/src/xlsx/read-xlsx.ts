import type { AnnotationCollector } from '../annotations';
import { damaged } from '../errors';
import { COPY_TABLES, foreign } from '../sniff/refusal';
import type { SheetInfo } from '../workbook';
import type { WorkbookBuilder } from '../workbook-builder';
import { scanPart } from '../xml/scan-part';
import type { ZipArchive } from '../zip/archive';
import type { ZipEntry } from '../zip/directory';
import type { SharedParts } from './cell-writer';
import { readRelationships, type Relationship } from './package';
import type { PartReaders } from './part-readers';
import type { ListedSheet } from './workbook-part';

/** Room that stays unused costs no memory. */
const MAX_EXPECTED_CELLS = 2 ** 24;

interface Worksheet extends SheetInfo {
  entry: ZipEntry | undefined;
}

function findWorksheets(
  listed: ListedSheet[],
  relationships: Relationship[],
  usualPart: (name: string) => ZipEntry | undefined,
): Worksheet[] {
  const byId = new Map(relationships.map((relationship) => [relationship.id, relationship]));
  return listed.flatMap(({ name, hidden, relationshipId }, index) => {
    // Excel lists its old macro modules as sheets with an empty id.
    if (relationshipId === '') return [];
    const relationship = byId.get(relationshipId ?? '');
    if (relationship?.type === 'chartsheet' || relationship?.type === 'dialogsheet') return [];
    // The usual name is a safe guess only where nothing says otherwise.
    const isUnlinked = relationshipId === undefined || relationships.length === 0;
    return [{ name, hidden, entry: isUnlinked ? usualPart(`worksheets/sheet${index + 1}`) : relationship?.entry }];
  });
}

async function readComments(
  archive: ZipArchive,
  related: Relationship[],
  read: PartReaders,
  annotations: AnnotationCollector,
): Promise<void> {
  const { ThreadsPart } = await import('./rare-parts');
  const threads = new ThreadsPart(annotations);
  for (const { type, entry } of related) {
    if (type === 'comments' && entry?.size) await read.comments(entry, annotations);
    else if (type === 'threadedComment' && entry?.size) await scanPart(archive, entry, threads);
  }
  threads.finish();
}

/** Reads xlsx, xlsm, xltx and xltm, transitional or strict, and xlsb. Only the parts of the wanted sheets are inflated. */
export async function readXlsx(
  archive: ZipArchive,
  main: ZipEntry,
  read: PartReaders,
  book: WorkbookBuilder,
): Promise<void> {
  const workbook = await read.workbook(main);
  if (!workbook) throw foreign(['an Office document of another kind', COPY_TABLES]);
  for (const name of workbook.definedNames) book.definedNames.push(name);

  const relationships = await readRelationships(archive, main.name);
  const usualPart = (name: string): ZipEntry | undefined => archive.find(`xl/${name}.${read.extension}`);
  const worksheets = findWorksheets(workbook.sheets, relationships, usualPart);
  const wanted = book.listSheets(worksheets.map(({ name, hidden }) => ({ name, hidden })));
  if (wanted.length === 0) return;

  const findPart = (type: string): ZipEntry | undefined => {
    const entry = relationships.find((relationship) => relationship.type === type)?.entry ?? usualPart(type);
    return entry?.size ? entry : undefined;
  };
  const [stylesEntry, stringsEntry] = [findPart('styles'), findPart('sharedStrings')];
  archive.checkSize(
    [stylesEntry, stringsEntry, ...wanted.map((index) => worksheets[index]!.entry)].filter(
      (entry) => entry !== undefined,
    ),
  );

  const formats = stylesEntry ? await read.styles(stylesEntry) : [];
  if (stringsEntry) await read.strings(stringsEntry);
  const shared: SharedParts = {
    texts: book.texts,
    sharedStrings: book.texts.count,
    formats: book.readsFormulas ? formats.map(({ style }) => ({ role: 'number', style })) : formats,
    date1904: workbook.date1904,
  };
  const mayHaveRichValues = archive.entries.some(({ name }) => /rich/i.test(name));
  const richValues = mayHaveRichValues
    ? await (await import('./rare-parts')).readRichValues(archive, relationships)
    : [];

  // A careless writer may link a table that its sheet does not name.
  const hasTableParts = archive.entries.some(({ name }) => /table/i.test(name));
  for (const index of wanted) {
    const { name, entry } = worksheets[index]!;
    if (!entry)
      throw damaged(
        `the part that holds the sheet ${JSON.stringify(name)} is missing; other sheets can be read by name`,
      );
    const sheet = book.startSheet(index, Math.min(entry.size / read.bytesPerCell, MAX_EXPECTED_CELLS));
    let related = sheet.annotations && (await readRelationships(archive, entry.name));
    const linkTargets = new Map(related?.map(({ id, target }) => [id, target]));
    const { mayHaveTables } = await read.sheet(entry, { sheet, book, shared, richValues, linkTargets });
    related ??= mayHaveTables || hasTableParts ? await readRelationships(archive, entry.name) : [];
    for (const { type, entry: table } of related)
      if (type === 'table' && table) await read.table(table, sheet.declaredTables);
    if (sheet.annotations) await readComments(archive, related, read, sheet.annotations);
  }
  read.finish?.();
}
