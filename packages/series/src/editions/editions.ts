import type { Period } from '@eparse/core/internal';
import { countShared, groupBy, takeName } from '../collections';
import type { Member } from '../families/likeness';
import { readSheetNames } from './dates';
import { comparePeriods, inEditionOrder } from './order';
import { findContemporaries, findOwners } from './owners';
import type { FileTables } from './source';

/** The tables of a family in one file, or on one of its sheets where those are named after periods. */
export interface EditionPlan extends FileTables {
  name: string;
  /** Whose figures they are, where many have filled in the same form. Otherwise empty. */
  owner: string;
  /** For a table that states no period. */
  period: Period | null;
  /** The file whose figures it replaces with all new ones, although only its name makes it the later. */
  replaces?: string;
}

function findReplaced(files: readonly FileTables[], owners: ReadonlyMap<FileTables, string>): Map<FileTables, string> {
  const replaced = new Map<FileTables, string>();
  for (const contemporaries of findContemporaries(files.filter((file) => !owners.has(file)))) {
    contemporaries.slice(1).forEach((file, index) => {
      const { source, tables } = contemporaries[index]!;
      const { prints } = tables[0]!;
      if (prints.size > 0 && countShared(prints, file.tables[0]!.prints) === 0) replaced.set(file, source.file);
    });
  }
  return replaced;
}

/** The editions that hold these tables, oldest first. */
export function planEditions(members: readonly Member[]): EditionPlan[] {
  const outlines = new Set(members.map(({ outline }) => outline));
  const sources = [...new Set(members.map(({ source }) => source))];
  const files = inEditionOrder(
    sources.map((source) => ({ source, tables: source.tables.filter((table) => outlines.has(table)) })),
  );
  const owners = findOwners(files);
  const replaced = findReplaced(files, owners);
  const taken = new Map<string, number>();
  return files.flatMap((file) => {
    const { source } = file;
    const ofSheets = readSheetNames(
      source.tables.map(({ sheet }) => sheet),
      source.namedPeriod,
    );
    const parts = [...groupBy(file.tables, ({ sheet }) => ofSheets.get(sheet)?.period ?? '')]
      .sort(([one], [other]) => comparePeriods(one, other))
      .map(([, tables]) => tables);
    return parts.map((tables) => {
      const places = [source.name, source.file].map((name) =>
        parts.length > 1 ? `${name} (${tables[0]!.sheet})` : name,
      );
      const date = parts.length > 1 ? undefined : source.date?.period;
      return {
        name: takeName(taken, date ? [date, ...places.map((place) => `${date} (${place})`)] : places),
        source,
        tables,
        owner: owners.get(file) ?? '',
        period: ofSheets.get(tables[0]!.sheet) ?? source.namedPeriod ?? source.date,
        replaces: replaced.get(file),
      };
    });
  });
}
