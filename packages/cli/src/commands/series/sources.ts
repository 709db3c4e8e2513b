import { resultOf, type Table } from '@eparse/core';
import { readFiles } from '@eparse/crawler';
import { Catalogue, type Family } from '@eparse/series/internal';
import type { Store } from '@eparse/store';
import type { Context } from '../../context';
import { openForReading, requireDatabase, using } from '../../endpoints/open';
import { find, listInputs } from '../../files/find';
import { toRunOptions } from '../../files/read-options';
import { withRunStats } from '../../files/run-stats';
import { UsageError } from '../../grammar/usage-error';
import { READING_GROUPS } from '../../options/reading';
import { type Destination, outputPath, refuseOptions } from '../../output/destination';
import { groups, type SeriesSettings } from './options';

/** The chosen families, each built when it is asked for. */
export interface Families {
  families: AsyncIterable<Family> | Iterable<Family>;
  /** The paths that the output must not replace. */
  inputs: string[];
}

type Use = (found: Families) => Promise<void>;

function requireSome<Shelf>(shelves: Shelf[], { table }: SeriesSettings): Shelf[] {
  if (shelves.length > 0) return shelves;
  if (table === undefined)
    throw new UsageError('found no table of numbers. "eparse scan --tables" shows what is there.');
  throw new UsageError(`no family's name holds ${JSON.stringify(table)}. Leave out -t to list the families.`);
}

async function fromFiles(
  settings: SeriesSettings,
  destination: Destination,
  context: Context,
  use: Use,
): Promise<void> {
  // These choose among families and series. A file read with them would hide what the others must be matched with.
  const reading = { ...settings, table: undefined, dataOnly: undefined, isPanel: true };
  const options = toRunOptions(reading, context);
  const { files } = await find(reading, destination, context);
  const catalogue = new Catalogue<Table>();
  let filesRead = 0;
  await withRunStats(
    context,
    files.length,
    async (stats) => {
      for await (const { file, extraction } of stats.successes(readFiles(files, options))) {
        const { tables, warnings } = resultOf(extraction);
        catalogue.addFile(extraction.file ?? file.name);
        for (const table of tables) {
          stats.table(file, table);
          catalogue.add(table, table);
        }
        stats.done(file, warnings);
        filesRead++;
      }
    },
    settings,
  );
  // A mistyped path must not empty last night's panel.
  if (filesRead === 0 || context.signal.aborted) return;

  const shelves = requireSome(catalogue.shelves(settings), settings);
  function* families(): Generator<Family> {
    for (const shelf of shelves) yield* shelf.build(shelf.handles);
  }
  await use({ families: families(), inputs: listInputs(files) });
}

/** Reads every table once for its outline. Only those of one family are then loaded at a time. */
async function fromStore(store: Store, settings: SeriesSettings, { signal }: Context): Promise<AsyncIterable<Family>> {
  const ids: number[] = [];
  const filter = settings.sheet ? { sheet__in: settings.sheet } : {};
  for await (const { id } of store.summaries(filter)) ids.push(id);
  const load = async (id: number): Promise<Table> => {
    signal.throwIfAborted();
    for await (const table of store.tables({ id })) return table;
    throw new UsageError('the database changed while it was read. Run the command again.');
  };
  const catalogue = new Catalogue<number>();
  for (const id of ids) catalogue.add(await load(id), id);

  const shelves = requireSome(catalogue.shelves(settings), settings);
  return (async function* () {
    for (const shelf of shelves) {
      const tables: Table[] = [];
      for (const id of shelf.handles) tables.push(await load(id));
      yield* shelf.build(tables);
    }
  })();
}

/** Hands `use` the families of the files on the command line, or of the database that `-i` names. */
export async function withFamilies(
  settings: SeriesSettings,
  destination: Destination,
  context: Context,
  use: Use,
): Promise<void> {
  if (settings.input === undefined) return fromFiles(settings, destination, context, use);
  if (settings.operands.length > 0 || settings.file) throw new UsageError('give files or -i, not both.');
  const forFiles = [groups.Values, groups['Folders and threads'], ...Object.values(READING_GROUPS)].flatMap(
    Object.keys,
  );
  refuseOptions(
    settings,
    forFiles,
    'applies to files, not to a database. Give it to "eparse parse" when you fill that.',
  );
  const database = requireDatabase(settings.input, '-i', context);
  const path = outputPath(database);
  await using(openForReading(database), async (store) =>
    use({ families: await fromStore(store, settings, context), inputs: path ? [path] : [] }),
  );
}
