import { parseArea } from '../grid/area';
import type { DeclaredTable } from '../workbook';
import { scanPart } from '../xml/scan-part';
import type { ZipArchive } from '../zip/archive';
import type { ZipEntry } from '../zip/directory';
import { decodeEscapes } from './rich-text';

/** Adds the table that a part declares. */
export const readTablePart = (
  archive: ZipArchive,
  entry: ZipEntry,
  tables: DeclaredTable[],
  withColumns = false,
): Promise<void> =>
  scanPart(archive, entry, {
    open(tag) {
      if (tag.name === 'tableColumn') tables.at(-1)?.columns?.push(decodeEscapes(tag.get('name') ?? ''));
      const area = tag.name === 'table' ? parseArea(tag.get('ref') ?? '') : undefined;
      const name = tag.get('displayName') ?? tag.get('name') ?? '';
      if (!area) return;
      const table = { name, area, headerRows: tag.number('headerRowCount') ?? 1 };
      tables.push(withColumns ? { ...table, columns: [], totalRows: tag.number('totalsRowCount') ?? 0 } : table);
    },
  });
