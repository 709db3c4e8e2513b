import { readFile } from 'node:fs/promises';
import { resolveLimits, ZipArchive } from '@eparse/workbook/internal';

export const AUTHOR = '@eparse/export';

export function hasOwnMark(archive: ZipArchive): boolean {
  const properties = archive.find('docProps/core.xml');
  return properties !== undefined && Buffer.from(archive.read(properties)).includes(`<cp:lastModifiedBy>${AUTHOR}</`);
}

/** Whether eparse wrote a workbook, and no other program has saved it since. False for a file that cannot be read. */
export async function isOwnWorkbook(path: string): Promise<boolean> {
  try {
    return hasOwnMark(new ZipArchive(await readFile(path), resolveLimits({})));
  } catch {
    return false;
  }
}
