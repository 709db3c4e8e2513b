import { readFile } from 'node:fs/promises';

export const AUTHOR = '@eparse/export';

/** Whether eparse wrote a workbook, and no program has saved it since. False for a file that cannot be read. */
export async function isOwnWorkbook(path: string): Promise<boolean> {
  try {
    const bytes = await readFile(path);
    const { default: Zip } = await import('jszip');
    const properties = await (await Zip.loadAsync(bytes)).file('docProps/core.xml')?.async('string');
    return properties?.includes(`<cp:lastModifiedBy>${AUTHOR}</`) === true;
  } catch {
    return false;
  }
}
