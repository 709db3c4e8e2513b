import type { Table, Value } from '@eparse/core';

/** Tabs and line breaks part the cells and the rows, so a cell keeps none of its own. */
export const oneLine = (value: Value): string =>
  typeof value === 'string' ? value.replace(/\s+/g, ' ').trim() : String(value ?? '');

/** The labels that the first row has from rows above it, which a chunk that starts mid-section would lose. */
export function sectionLines(part: Table): string[] {
  if (part.height === part.headerRows) return [];
  const own = part.reader().read(part.headerRows).values().slice(0, Math.max(1, part.headerColumns)).map(oneLine);
  // A path has a label without its dot leaders, so a cell may hold more than its step.
  const isOwn = (label: string): boolean =>
    own.some((text) => text.includes(label) && !/[\p{L}\p{N}]/u.test(text.replace(label, '')));
  const outer = part.rowPath(0).filter((label) => !isOwn(label));
  return outer.length > 0 ? [`Under: ${outer.join(' / ')}`] : [];
}
