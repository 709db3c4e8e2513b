import { entryOf, groupBy } from '../collections';
import { labelKey } from '../labels/keys';
import type { Block, Line, Sighting } from './line';
import { captionsOf, isOrdinalKey, type Variant } from './variants';

/** Walks outwards from the lines' own labels, and adds a step to their identities only where it tells some apart. */
function tellApart(namesakes: Sighting[], depth: number, identityOf: (sighting: Sighting) => string[]): void {
  if (namesakes.length < 2 || namesakes.every(({ keys }) => keys.length < depth)) return;
  const groups = groupBy(namesakes, ({ keys }) => keys.at(-depth));
  for (const [key, group] of groups) {
    if (groups.size > 1 && key !== undefined && !isOrdinalKey(key))
      for (const sighting of group) identityOf(sighting).push(key);
    tellApart(group, depth + 1, identityOf);
  }
}

function identify(sightings: readonly Sighting[], identityOf: (sighting: Sighting) => string[]): void {
  for (const group of groupBy(sightings, (sighting) => identityOf(sighting).join('\n')).values())
    tellApart(group, 2, identityOf);
}

/** Works out what identifies each of the lines that stand together in one edition. */
export function lineUp(lines: readonly Line[], variants?: ReadonlyMap<Block, Variant>): Sighting[] {
  const sightings: Sighting[] = [];
  const captionKeys = new Map<Block, string[]>();
  for (const line of lines) {
    const variant = variants?.get(line.block)?.key ?? null;
    const wording = line.wording.map(labelKey).filter(Boolean);
    const ownKey = wording.at(-1) ?? '';
    const codeKey = line.code?.toLowerCase() ?? null;
    const inTable = variant === null ? [] : [variant];
    const named = inTable.filter((key) => !isOrdinalKey(key));
    const captions = entryOf(captionKeys, line.block, () => captionsOf(line.block.table).map(labelKey));
    sightings.push({
      line,
      lineUp: sightings,
      index: sightings.length,
      keys: [...inTable, ...wording.slice(0, -1), ownKey],
      codeKey,
      context: new Set([...inTable, ...wording, ...captions]),
      variant,
      identity: [ownKey, ...named],
      codeIdentity: [codeKey ?? '', ...named],
    });
  }
  identify(sightings, ({ identity }) => identity);
  identify(
    sightings.filter(({ codeKey }) => codeKey !== null),
    ({ codeIdentity }) => codeIdentity,
  );
  return sightings;
}
