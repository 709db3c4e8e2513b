import type { Shape } from '../../src/model/types';
import type { EditableSheet } from '../corrections/editable-sheet';

export const SHAPE_SUFFIXES: Record<Shape, string> = { asFound: '', dataOnly: '-data', tidy: '-tidy', facts: '-facts' };

/** File systems allow a name 255 bytes. These are for each of its three parts. */
const MAX_PART_BYTES = 70;

/** Letters keep their marks, which are the vowels of Hindi or Thai. */
function toNamePart(text: string): string {
  const words = text.normalize().replace(/[^\p{L}\p{M}\p{N}]+/gu, '-');
  const { read } = new TextEncoder().encodeInto(words, new Uint8Array(MAX_PART_BYTES));
  return words.slice(0, read).replace(/^-|-$/g, '');
}

/** For each of these sheets, a file name for each of its tables. No two are the same, in any case. */
export function nameDownloads(sheets: readonly EditableSheet[], shape: Shape): string[][] {
  const taken = new Set<string>();
  return sheets.map(({ file, model, tables }) =>
    tables.map(({ name }) => {
      const stem = file.path.replace(/^.*[\\/]/s, '').replace(/\.[^.]*$/, '');
      const parts = new Set([stem, file.sheets.length > 1 ? model.name : '', name].map(toNamePart));
      const base = [...parts].filter(Boolean).join('-') || 'table';
      let unique = base;
      for (let number = 2; taken.has(unique.toLowerCase()); number++) unique = `${base}-${number}`;
      taken.add(unique.toLowerCase());
      return `${unique}${SHAPE_SUFFIXES[shape]}.csv`;
    }),
  );
}
