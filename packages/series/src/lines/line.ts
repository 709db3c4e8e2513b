import type { Fact, Table } from '@eparse/core';

/** A fact, and where it stands. In a diff, a cell of text is an entry too: it has no value, and its text as its flag. */
export interface Entry {
  fact: Fact;
  row: Line;
  column: Line;
}

export type Axis = 'row' | 'column';

/** The facts of one row of a table, each with its column. */
export interface RowOfFacts {
  row: number;
  steps: string[];
  description?: string[];
  facts: [column: number, fact: Fact][];
}

/** A row or a column of one table, whatever its periods: columns that differ only in their year are one line. */
export interface Line {
  readonly block: Block;
  /** Its labels without any code, outermost first. */
  wording: readonly string[];
  /** Further labels, which are in its name but match nothing. */
  description?: readonly string[];
  /** Its cell in a column of codes. */
  readonly code: string | null;
  entries: Entry[];
  /** The unit of its figures, if they all have the same. */
  unit: string | null;
  /** Counts from 0 among the lines of its table that nothing but their order tells apart. Null if there are none. */
  repeat: number | null;
}

/** A table, taken apart for matching. */
export interface Block {
  readonly table: Table;
  rows: Line[];
  columns: Line[];
  readonly entries: Entry[];
}

/** A line, with what tells it from the others that were read with it. */
export interface Sighting {
  readonly line: Line;
  /** All those that were read with it, in order, and its place among them. */
  readonly lineUp: readonly Sighting[];
  readonly index: number;
  /** The keys of its wording. Where tables of the same layout stand together, the first is that of its table. */
  readonly keys: readonly string[];
  readonly codeKey: string | null;
  /** The keys of its wording, and of its table's title, corner and sheet. */
  readonly context: ReadonlySet<string>;
  /** The key of its table, where others of the same layout stand with it. */
  readonly variant: string | null;
  /** Its own label, and as few outer ones as tell it from the lines that have the same. */
  identity: string[];
  /** The same, with its code in place of its label. */
  codeIdentity: string[];
  track?: Track;
}

/** One row or column through the editions. */
export interface Track {
  /** Oldest first. */
  readonly sightings: Sighting[];
  readonly lineUps: Set<readonly Sighting[]>;
  /** A track that ended where this one began, and that might be the same. */
  resembles?: Track;
}

export const lastOf = ({ sightings }: Track): Sighting => sightings.at(-1)!;

export const ownLabel = ({ wording }: Line): string => wording.at(-1) ?? '';

/** `12`, `3.1`, `A4`: such a code may only number the rows, and then moves when one is inserted. */
export const isSerial = ({ code }: Line): boolean => /^[a-z]?[\d.]+$/i.test(code ?? '');

/** `Crude oil / Brent (BREPUUS)` */
export function nameOf(line: Line): string {
  const wording = line.wording.concat(line.description ?? []).join(' / ');
  return line.code === null || isSerial(line) || line.code === wording ? wording : `${wording} (${line.code})`;
}
