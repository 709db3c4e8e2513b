import { parseArea } from '../grid/area';
import type { DeclaredTable } from '../workbook';
import { scanPart } from '../xml/scan-part';
import type { ZipArchive } from '../zip/archive';
import type { ZipEntry } from '../zip/directory';
import { readRelationships } from './package';

/** The tables that a worksheet declares. */
export async function readDeclaredTables(archive: ZipArchive, sheet: ZipEntry): Promise<DeclaredTable[]> {
  const tables: DeclaredTable[] = [];
  for (const { type, entry } of await readRelationships(archive, sheet.name)) {
    if (type !== 'table' || !entry) continue;
    await scanPart(archive, entry, {
      open(tag) {
        const area = tag.name === 'table' ? parseArea(tag.get('ref') ?? '') : undefined;
        if (area)
          tables.push({
            name: tag.get('displayName') ?? tag.get('name') ?? '',
            area,
            headerRows: tag.number('headerRowCount') ?? 1,
          });
      },
    });
  }
  return tables;
}
