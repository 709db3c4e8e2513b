// A picture in a cell is saved as the error #VALUE!, with a number that leads to what the cell really holds ([MS-XLSX] 2.3.6).
import { scanPart } from '../xml/scan-part';
import type { ZipArchive } from '../zip/archive';
import type { ZipEntry } from '../zip/directory';
import type { Relationship } from './package';

/** A picture, or a value with a text to show. `text` is a picture's description, and may be empty. */
export interface RichValue {
  text: string;
}

interface Structure {
  type: string;
  keys: string[];
}

const RICH_VALUE_TYPE = 'XLRICHVALUE';

async function readStructures(archive: ZipArchive, entry: ZipEntry): Promise<Structure[]> {
  const structures: Structure[] = [];
  await scanPart(archive, entry, {
    open(tag) {
      if (tag.name === 's') structures.push({ type: tag.get('t') ?? '', keys: [] });
      else if (tag.name === 'k') structures.at(-1)?.keys.push(tag.get('n') ?? '');
    },
  });
  return structures;
}

async function readValues(
  archive: ZipArchive,
  entry: ZipEntry,
  structures: Structure[],
): Promise<(RichValue | undefined)[]> {
  const values: { structure: Structure | undefined; fields: string[] }[] = [];
  await scanPart(archive, entry, {
    open(tag) {
      if (tag.name === 'rv') values.push({ structure: structures[tag.number('s') ?? -1], fields: [] });
      this.wantsText = tag.name === 'v' && values.at(-1)?.fields.push('') !== undefined;
    },
    text(text) {
      const { fields } = values.at(-1)!;
      fields.push(fields.pop() + text);
    },
    close() {
      this.wantsText = false;
    },
  });
  return values.map(({ structure, fields }) => {
    if (!structure) return undefined;
    const isPicture = /image/i.test(structure.type);
    const text = fields[structure.keys.indexOf(isPicture ? 'Text' : '_DisplayString')] ?? '';
    return isPicture || text ? { text } : undefined;
  });
}

/** For each number that a cell may give, less one, the index of its rich value. */
async function readIndexes(archive: ZipArchive, entry: ZipEntry): Promise<(number | undefined)[]> {
  const [types, blocks, indexes]: [string[], number[], (number | undefined)[]] = [[], [], []];
  let section = '';
  await scanPart(archive, entry, {
    open(tag) {
      if (tag.name === 'metadataType') types.push(tag.get('name') ?? '');
      else if (tag.name.endsWith('Metadata')) section = tag.get('name') ?? tag.name;
      else if (section === RICH_VALUE_TYPE && tag.name === 'rvb') blocks.push(tag.number('i') ?? -1);
      else if (section === 'valueMetadata' && tag.name === 'bk') indexes.push(undefined);
      else if (section === 'valueMetadata' && types[(tag.number('t') ?? 0) - 1] === RICH_VALUE_TYPE)
        indexes[indexes.length - 1] = blocks[tag.number('v') ?? -1];
    },
  });
  return indexes;
}

/** The rich values of a workbook, by a cell's value metadata number less one. Most workbooks have none. */
export async function readRichValues(
  archive: ZipArchive,
  relationships: Relationship[],
): Promise<(RichValue | undefined)[]> {
  const find = (type: string, usualName: string): ZipEntry | undefined =>
    relationships.find((relationship) => relationship.type === type)?.entry ?? archive.find(`xl/${usualName}.xml`);
  const valuesEntry = find('rdRichValue', 'richData/rdrichvalue');
  const structuresEntry = valuesEntry && find('rdRichValueStructure', 'richData/rdrichvaluestructure');
  if (!valuesEntry || !structuresEntry) return [];
  const values = await readValues(archive, valuesEntry, await readStructures(archive, structuresEntry));
  const metadata = find('sheetMetadata', 'metadata');
  // The binary metadata of an xlsb is not read. Excel numbers the rich values in their own order.
  if (!metadata || /\.bin$/i.test(metadata.name)) return values;
  return (await readIndexes(archive, metadata)).map((index) => values[index ?? -1]);
}
