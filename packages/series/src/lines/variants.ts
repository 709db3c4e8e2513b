import type { Table } from '@eparse/core';
import { groupBy } from '../collections';
import { cornerOf, namedFields } from '../labels/captions';
import { labelKey, timeless } from '../labels/keys';
import { type Block, ownLabel } from './line';

/** Two tables repeat a layout if this share of the rows of one has the labels of the other's. */
const MIN_REPEATED_SHARE = 0.5;

/** What might tell a table from another of its layout, the most telling first. */
export function captionsOf(table: Table): string[] {
  const [field = ''] = namedFields(table).values();
  return [cornerOf(table), timeless(table.title ?? ''), field, timeless(table.sheet) || table.sheet];
}

function findRepeated(blocks: readonly Block[]): Block[] {
  const labelled = blocks.flatMap(({ rows }) => rows);
  const repeatedRows = [...groupBy(labelled, (row) => labelKey(ownLabel(row))).values()]
    .filter((rows) => rows.some(({ block }) => block !== rows[0]!.block))
    .flat();
  const byBlock = groupBy(repeatedRows, ({ block }) => block);
  const isRepeat = (block: Block): boolean =>
    (byBlock.get(block)?.length ?? 0) >= MIN_REPEATED_SHARE * block.rows.length;
  return blocks.some(isRepeat) ? blocks.filter((block) => byBlock.has(block)) : [];
}

/**
 * Names the tables that repeat one layout for the same periods, such as a sheet for each region. The name becomes the
 * outermost label of their rows. The parts of a table that goes on over several pages get none.
 */
export function nameVariants(blocks: readonly Block[]): Map<Block, string> {
  const repeated = blocks.length > 1 ? findRepeated(blocks) : [];
  const captions = repeated.map(({ table }) => captionsOf(table));
  const countDistinct = (kind: number): number => new Set(captions.map((texts) => labelKey(texts[kind]!))).size;
  const counts = (captions[0] ?? []).map((_, kind) => countDistinct(kind));
  const kind = counts.indexOf(Math.max(...counts));
  const names = new Map<Block, string>();
  for (const same of groupBy(repeated.keys(), (index) => labelKey(captions[index]![kind]!)).values()) {
    same.forEach((index, order) => {
      const caption = (counts[kind]! > 1 && captions[index]![kind]) || 'Table';
      names.set(repeated[index]!, same.length > 1 ? `${caption} ${order + 1}` : caption);
    });
  }
  return names;
}
