// A branch's file does not revise another branch's. Where many fill in one form, each has series of its own.
import { containment, groupBy } from '../collections';
import { wordsOf } from '../labels/keys';
import type { FileTables, Source } from './source';

/** A revision leaves at least this share of the figures as they were. */
const MIN_UNREVISED_SHARE = 0.25;
/** Where a field such as `Branch` differs too, more of the figures must be the same to make it a revision. */
const MIN_UNREVISED_SHARE_DESPITE_FIELD = 0.5;
/** With fewer files than this in conflict, it is those that are odd, and the others are editions. */
const MIN_CONFLICTING_SHARE = 0.5;
const VERSION_WORD =
  /^(\d+|.|old(er)?|new(er)?|first|second|third|last|latest|draft|final|orig(inal)?|prelim\w*|provis\w*|rev(is\w*)?|corr\w*|korr\w*|updated?|version|copy|kopie|copie|copia|alt|neu)$/;

type OwnerOf = (file: FileTables) => string;

const withoutVersion = ({ stem }: Source): string =>
  wordsOf(stem)
    .filter((word) => !VERSION_WORD.test(word))
    .join();

const byName: OwnerOf = ({ source }) => source.stem || source.name;
const byFolder: OwnerOf = ({ source }) => source.folder;

/** What names the owners of two files for the same time, unless one is a revision of the other. */
function compareOwners(one: FileTables, other: FileTables): OwnerOf | undefined {
  const [table, otherTable] = [one.tables[0]!, other.tables[0]!];
  const isDated = table.periods.length > 0 || one.source.date !== null || one.source.namedPeriod !== null;
  const unrevised = table.prints.size > 0 ? containment(table.prints, otherTable.prints) : 1;
  const [field] = [...table.fields].find(([name, text]) => (otherTable.fields.get(name) ?? text) !== text) ?? [];
  if (field !== undefined && (!isDated || unrevised < MIN_UNREVISED_SHARE_DESPITE_FIELD))
    return (file) => file.tables[0]!.fields.get(field) ?? byName(file);
  if (unrevised >= MIN_UNREVISED_SHARE) return undefined;
  if (one.source.name === other.source.name)
    return /\p{L}{2}/u.test(one.source.folder) || !isDated ? byFolder : undefined;
  return !isDated || withoutVersion(one.source) !== withoutVersion(other.source) ? byName : undefined;
}

/** The files that state the same date and cover the same periods, in the order given. */
export const findContemporaries = <File extends FileTables>(files: readonly File[]): File[][] => [
  ...groupBy(files, ({ source, tables }) =>
    [source.date?.period, source.namedPeriod?.period, tables[0]!.periods].join(),
  ).values(),
];

/** Whose figures each file holds. Nobody's, where the files are editions of one report. */
export function findOwners(files: readonly FileTables[]): Map<FileTables, string> {
  const conflicts = findContemporaries(files).flatMap(([first, ...others]) => {
    const ownerOf = others.map((other) => compareOwners(first!, other)).find(Boolean);
    return ownerOf ? { ownerOf, others } : [];
  });
  const conflicting = conflicts.reduce((count, { others }) => count + 1 + others.length, 0);
  const owned = conflicting >= MIN_CONFLICTING_SHARE * files.length ? files : conflicts.flatMap(({ others }) => others);
  return new Map(owned.map((file) => [file, conflicts[0]!.ownerOf(file)]));
}
