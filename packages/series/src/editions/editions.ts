import { findPeriod, type Period } from '@eparse/core';
import { containment, groupBy, takeName } from '../collections';
import { levelGap, type Member } from '../families/likeness';
import type { Outline } from '../families/outline';
import { levelsApart } from '../figures';
import { labelKey } from '../labels/keys';
import { comparePeriods, inEditionOrder } from './order';
import type { Source } from './source';

/** Two files for the same periods are no editions of each other if fewer of their figures than this are the same... */
const MAX_SAME_SHARE = 0.5;
/** ...and a field tells them apart, or their figures typically differ by more than a revision would. */
const REVISION = levelsApart(1.1);
const MIN_COMPARED_FIGURES = 3;

/** The tables of a family in one file, or on one sheet that is named after a period. */
export interface EditionPlan {
  name: string;
  source: Source;
  tables: Outline[];
  /** Whose figures they are, where many have filled in the same form. Otherwise empty. */
  owner: string;
  /** For a table that states no period. */
  period: Period | null;
}

type FileTables = Pick<EditionPlan, 'source' | 'tables'>;
type OwnerOf = (file: FileTables) => string;

/** What tells the two files apart, if they are one form that two have filled in. */
function compareOwners(one: FileTables, other: FileTables): OwnerOf | undefined {
  const [table, otherTable] = [one.tables[0]!, other.tables[0]!];
  const isDated = table.periods.length > 0 || one.source.date !== null || one.source.namedPeriod !== null;
  if (isDated && containment(table.prints, otherTable.prints) >= MAX_SAME_SHARE) return undefined;
  const [field] = [...table.fields].find(([name, text]) => (otherTable.fields.get(name) ?? text) !== text) ?? [];
  if (field !== undefined) return ({ tables, source }) => tables[0]!.fields.get(field) ?? source.stem;
  const differs =
    table.prints.size >= MIN_COMPARED_FIGURES &&
    containment(table.prints, otherTable.prints) < MAX_SAME_SHARE &&
    (!isDated || levelGap(table, otherTable) > REVISION);
  if (!differs) return undefined;
  if (labelKey(one.source.stem) !== labelKey(other.source.stem)) return ({ source }) => source.stem || source.name;
  return one.source.name === other.source.name ? ({ source }) => source.file.split(/[\\/]/).at(-2) ?? '' : undefined;
}

/** A branch's file does not revise another branch's, so they must not be taken for editions of each other. */
function findOwners(files: readonly FileTables[]): OwnerOf {
  const timeOf = ({ source, tables }: FileTables): string =>
    [source.date?.period, source.namedPeriod?.period, tables[0]!.periods].join();
  for (const [first, ...others] of groupBy(files, timeOf).values()) {
    for (const other of others) {
      const ownerOf = compareOwners(first!, other);
      if (ownerOf) return ownerOf;
    }
  }
  return () => '';
}

/** The editions that hold these tables, oldest first. */
export function planEditions(members: readonly Member[]): EditionPlan[] {
  const files = inEditionOrder(
    [...groupBy(members, ({ source }) => source)].map(([source, own]) => {
      const outlines = new Set(own.map(({ outline }) => outline));
      return { source, tables: source.tables.filter((outline) => outlines.has(outline)) };
    }),
  );
  const ownerOf = findOwners(files);
  const names = new Map<string, number>();
  return files.flatMap((file) => {
    const { source } = file;
    const bySheetPeriod = [...groupBy(file.tables, ({ sheet }) => findPeriod(sheet)?.period ?? '')];
    return bySheetPeriod
      .sort(([one], [other]) => comparePeriods(one, other))
      .map(([, tables]) => {
        const labels =
          bySheetPeriod.length > 1
            ? [source.name, source.file].map((name) => `${name} (${tables[0]!.sheet})`)
            : [source.name, source.file];
        const date = bySheetPeriod.length > 1 ? undefined : source.date?.period;
        const name = takeName(names, date ? [date, ...labels.map((label) => `${date} (${label})`)] : labels);
        return { name, source, tables, owner: ownerOf(file), period: source.namedPeriod ?? source.date };
      });
  });
}
