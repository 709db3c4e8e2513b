import type { Table } from '@eparse/core';
import { countShared } from '../collections';
import { type Source, SourceReader } from '../editions/source';
import { connected, TableGrouper } from '../families/group-tables';
import type { Member } from '../families/likeness';
import type { Outline } from '../families/outline';

/** The parts of one table in each edition. One side is empty for a table that was added or removed. */
export type TablePair = [before: Table[], now: Table[]];

export function pairTables(oldTables: readonly Table[], newTables: readonly Table[]): TablePair[] {
  const tableOf = new Map<Outline, Table>();
  const grouper = new TableGrouper();
  const [old, fresh] = [oldTables, newTables].map((tables) => {
    const reader = new SourceReader('');
    for (const table of tables) tableOf.set(reader.add(table), table);
    const source = reader.finish();
    grouper.add(source);
    return source;
  }) as [Source, Source];

  const families = connected(grouper.groups).map((groups) => groups.flatMap(({ members }) => members));
  const onlyIn = (source: Source): Member[][] =>
    families.filter((members) => members.every((member) => member.source === source));
  // Whoever compares two files takes them for editions, so less likeness will do for what is left over.
  const [removed, added] = [onlyIn(old), new Set(onlyIn(fresh))];
  for (const members of removed) {
    const { outline } = members[0]!;
    const successor = [...added].find(
      ([other]) =>
        (other!.outline.sheet === outline.sheet || (removed.length === 1 && added.size === 1)) &&
        countShared(other!.outline.labels, outline.labels) > 0,
    );
    if (successor && added.delete(successor)) members.push(...successor.splice(0));
  }

  const tablesIn = (source: Source, members: readonly Member[]): Table[] => {
    const outlines = new Set(members.map(({ outline }) => outline));
    return source.tables.filter((outline) => outlines.has(outline)).map((outline) => tableOf.get(outline)!);
  };
  return families.map((members) => [tablesIn(old, members), tablesIn(fresh, members)]);
}
