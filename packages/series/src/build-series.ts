import type { Table } from '@eparse/core';
import { Catalogue, type SeriesOptions } from './catalogue';
import { type Family, largestFirst, summarizeFamily } from './panel/family';

/**
 * Sorts the tables of many editions into families, largest first, and follows each row and column through them.
 * An edition is known by its tables' `file`, so give bytes a `fileName` when you read them.
 *
 * @example
 * const editions = await Promise.all(paths.map((path) => readTables(path)));
 * const [family] = buildSeries(editions.flatMap(({ tables }) => tables));
 * for (const { name, facts } of family.series) console.log(name, facts.at(-1).period, facts.at(-1).value);
 */
export function buildSeries(tables: Iterable<Table>, options?: SeriesOptions): Family[] {
  const catalogue = new Catalogue<Table>();
  for (const table of tables) catalogue.add(table, table);
  return catalogue
    .shelves(options)
    .flatMap((shelf) => shelf.build(shelf.handles))
    .map((family) => ({ family, summary: summarizeFamily(family) }))
    .sort((one, other) => largestFirst(one.summary, other.summary))
    .map(({ family }) => family);
}
