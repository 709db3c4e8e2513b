import type { Table } from '@eparse/core';
import { groupBy } from '../collections';
import { cornerOf, namedFields, subtitleOf } from '../labels/captions';
import { labelKey, timeless } from '../labels/keys';
import type { Block } from './line';

/** Two tables repeat a layout if this share of the rows of one has the labels of the other's. */
const MIN_REPEATED_SHARE = 0.5;
const ORDINAL_MARK = '#';

/** What tells a table from the others that repeat its layout for the same periods, such as the region of its sheet. */
export interface Variant {
  name: string;
  key: string;
}

/** Whether a variant has only its place to tell it from the others, which says nothing about another edition's. */
export const isOrdinalKey = (key: string): boolean => key.startsWith(ORDINAL_MARK);

/** What might name a variant, the most telling first. */
export function captionsOf(table: Table): string[] {
  const [field = ''] = namedFields(table).values();
  const sheet = timeless(table.sheet) || table.sheet;
  // A sheet's number goes to another sheet when one is inserted.
  const subtitle = /\d/.test(sheet) ? subtitleOf(table) : '';
  return [cornerOf(table), timeless(table.title ?? ''), field, subtitle, sheet];
}

function findRepeated(blocks: readonly Block[]): Block[] {
  const namesakes = groupBy(
    blocks.flatMap(({ rows }) => rows),
    ({ wording }) => wording.map(labelKey).join('\n'),
  );
  const repeatedRows = [...namesakes.values()].filter((rows) => rows.some(({ block }) => block !== rows[0]!.block));
  const byBlock = groupBy(repeatedRows.flat(), ({ block }) => block);
  const isRepeat = (block: Block): boolean =>
    (byBlock.get(block)?.length ?? 0) >= MIN_REPEATED_SHARE * block.rows.length;
  return blocks.some(isRepeat) ? blocks.filter((block) => byBlock.has(block)) : [];
}

/** A variant becomes the outermost label of its rows. The parts of a table that goes on over several pages are none. */
export function findVariants(blocks: readonly Block[]): Map<Block, Variant> {
  const repeated = blocks.length > 1 ? findRepeated(blocks) : [];
  const captions = repeated.map(({ table }) => captionsOf(table));
  const counts = (captions[0] ?? []).map((_, kind) => new Set(captions.map((texts) => labelKey(texts[kind]!))).size);
  const kind = counts.indexOf(Math.max(...counts));
  const captionOf = new Map(repeated.map((block, index) => [block, counts[kind]! > 1 ? captions[index]![kind]! : '']));
  const variants = new Map<Block, Variant>();
  for (const [key, same] of groupBy(repeated, (block) => labelKey(captionOf.get(block)!))) {
    same.forEach((block, order) => {
      const name = captionOf.get(block)!;
      const numbered = { name: `${name || 'Table'} ${order + 1}`, key: `${ORDINAL_MARK}${order} ${key}` };
      variants.set(block, key && same.length === 1 ? { name, key } : numbered);
    });
  }
  return variants;
}
