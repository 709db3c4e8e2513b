import { addTo, type Table } from '@eparse/core/internal';
import { entryOf } from './collections';
import { dateByNamesakes } from './editions/file-names';
import { findCopies, inEditionOrder } from './editions/order';
import { type Source, SourceReader } from './editions/source';
import { connected, type Group, TableGrouper } from './families/group-tables';
import { nameFamilies } from './families/names';
import type { Outline } from './families/outline';
import { labelKey } from './labels/keys';
import { buildFamilies } from './panel/build-families';
import type { Family } from './panel/family';

export interface SeriesOptions {
  /** Only the families whose name holds this text, in any case. */
  table?: string;
}

/** A family, or a few that share tables, before their cells are read. */
export interface Shelf<Handle> {
  /** What `add` was given for each of its tables. */
  handles: Handle[];
  /** Takes the table of each handle, in the same order. */
  build(tables: readonly Table[]): Family[];
}

/** For each file, the sets of files that it is one of: those that share a family, and those that share a name. */
function findCircles(sources: readonly Source[], groups: readonly Group[]): Map<Source, Set<Source>[]> {
  const namesakes = new Map<string, Set<Source>>();
  for (const source of sources) entryOf(namesakes, labelKey(source.stem), () => new Set()).add(source);
  const families = groups.map(({ members }) => new Set(members.map(({ source }) => source)));
  const circles = new Map<Source, Set<Source>[]>();
  for (const circle of [...namesakes.values(), ...families])
    for (const source of circle) addTo(circles, source, circle);
  return circles;
}

/**
 * Sorts tables into families while holding only a small outline of each. For tables that are too many to hold at once,
 * such as those of a database: add each with a handle by which you can load it again, then build one shelf at a time.
 */
export class Catalogue<Handle> {
  private readonly readers = new Map<string, SourceReader>();
  private readonly handles = new Map<Outline, Handle>();

  /** For a file that may have no tables, so that families can say that it lacks theirs. */
  addFile(file: string): void {
    this.readerOf(file);
  }

  add(table: Table, handle: Handle): void {
    this.handles.set(this.readerOf(table.file ?? '').add(table), handle);
  }

  shelves({ table = '' }: SeriesOptions = {}): Shelf<Handle>[] {
    const all = Array.from(this.readers.values(), (reader) => reader.finish());
    dateByNamesakes(all.filter(({ date }) => date === null));
    const originals = findCopies(all);
    const copies = new Map<string, string[]>();
    for (const [copy, original] of originals) addTo(copies, original.file, copy.file);
    const editions = all
      .filter((source) => !originals.has(source))
      .map((source) => ({ source, tables: source.tables }));
    const sources = inEditionOrder(editions).map(({ source }) => source);

    const grouper = new TableGrouper();
    // A table of contents has the words of all the others, and would join and name their families.
    for (const source of sources)
      grouper.add(
        source,
        source.tables.filter(({ hasFacts }) => hasFacts),
      );
    const names = nameFamilies(grouper.groups);
    const circles = findCircles(sources, grouper.groups);
    const isChosen = (name: string): boolean => name.toLowerCase().includes(table.toLowerCase());

    const toShelf = (groups: Group[]): Shelf<Handle> => {
      const members = groups.flatMap((group) => group.members);
      const plans = groups.map((group) => ({ name: names.get(group)!, members: group.members }));
      const relatives = [...new Set(members.flatMap(({ source }) => circles.get(source)!))];
      const build = (tables: readonly Table[]): Family[] => {
        const tableOf = new Map(members.map(({ outline }, index) => [outline, tables[index]!]));
        const related = new Set(relatives.flatMap((circle) => [...circle].map(({ file }) => file)));
        const families = buildFamilies(plans, (outline) => tableOf.get(outline)!);
        return families
          .filter(({ name }) => isChosen(name))
          .map((family) => {
            const files = new Set(family.editions.map(({ file }) => file));
            const lacking = [...related].filter((file) => !files.has(file));
            return { ...family, copies: [...files].flatMap((file) => copies.get(file) ?? []), lacking };
          });
      };
      return { handles: members.map(({ outline }) => this.handles.get(outline)!), build };
    };

    return connected(grouper.groups)
      .filter((groups) => groups.some((group) => isChosen(names.get(group)!)))
      .map(toShelf);
  }

  private readerOf(file: string): SourceReader {
    return entryOf(this.readers, file, () => new SourceReader(file));
  }
}
