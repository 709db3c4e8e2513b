import { type DeclaredTable, formatArea } from '@eparse/workbook';
import type { GrownSheet } from './grown-sheet';
import { attributeOf, elementsNamed } from './markup';
import type { OldBook } from './old-book';
import { type Refuse, resized } from './sheet-xml';

/** Stretches the declared table that starts at the sheet's header, if there is one, over the new rows. */
export async function growDeclaredTable(
  { zip, parts }: OldBook,
  declared: DeclaredTable[],
  sheet: GrownSheet,
  refuse: Refuse,
): Promise<void> {
  const table = declared.find(({ area }) => area.top === sheet.headerRow - 1);
  if (!table) return;
  if (declared.some(({ area }) => area.top > table.area.bottom))
    throw refuse(`another table lies under ${JSON.stringify(table.name)}. Move it, or write a new file.`);
  for (const part of zip.file(/^xl\/tables\/[^/]+\.xml$/i)) {
    const xml = await part.async('string');
    const [element = '<table/>'] = xml.match(elementsNamed('table')) ?? [];
    const names = [attributeOf(element, 'displayName'), attributeOf(element, 'name')];
    if (!names.includes(table.name) || !attributeOf(element, 'ref')?.startsWith(formatArea(table.area).split(':')[0]!))
      continue;
    if (Number(attributeOf(element, 'totalsRowCount')) > 0)
      throw refuse(`the table ${JSON.stringify(table.name)} ends in a total row. Turn that off, or write a new file.`);
    const stretch: Parameters<typeof resized>[2] = ({ bottom }) => ({ bottom: Math.max(bottom, sheet.lastRow - 1) });
    parts.put(part.name, resized(resized(xml, 'table', stretch), 'autoFilter', stretch));
  }
}
