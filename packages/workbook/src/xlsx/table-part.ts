import { parseArea } from '../grid/area';
import type { DeclaredTable } from '../workbook';
import { scanPart } from '../xml/scan-part';
import type { ZipArchive } from '../zip/archive';
import type { ZipEntry } from '../zip/directory';

/** Adds the table that a part declares. */
export const readTablePart = (archive: ZipArchive, entry: ZipEntry, tables: DeclaredTable[]): Promise<void> =>
  scanPart(archive, entry, {
    open(tag) {
      const area = tag.name === 'table' ? parseArea(tag.get('ref') ?? '') : undefined;
      const name = tag.get('displayName') ?? tag.get('name') ?? '';
      if (area) tables.push({ name, area, headerRows: tag.number('headerRowCount') ?? 1 });
    },
  });
