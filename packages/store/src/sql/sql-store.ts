import { EparseError, type Table } from '@eparse/core';
import { type CellRecord, fileNameOf, fullPathOf } from '@eparse/serializer/internal';
import { toFileName } from '../file-name';
import { checkField, parseFilter } from '../filter/conditions';
import type { Field, Filter } from '../filter/filter';
import { pythonReader } from '../legacy/python-reader';
import type { SearchHit, SearchOptions } from '../search';
import type {
  Failure,
  Fingerprint,
  Group,
  LooseValue,
  Place,
  PlainColumn,
  QueryOptions,
  SaveOptions,
  SaveResult,
  SelectOptions,
  SelectResult,
  Store,
  StoredFile,
  StoredRecord,
  StoredSheet,
  StoredSource,
  StoredSummary,
  StoreStatus,
  TypedTable,
} from '../store';
import type { ConnectionPool } from './connection-pool';
import type { Relation, Session } from './driver';
import {
  joinSheets,
  omitColumnsOf,
  readFilesUnder,
  readFingerprint,
  readLooseSheets,
  readLooseValues,
  readSheets,
  readSources,
  toSheetKey,
} from './read/inventory';
import { leaveOut } from './read/leave-out';
import { normalizedReader, type VersionReader } from './read/reader';
import { checkLimit, checkPage, groupsQuery, recordsQuery, streamRows } from './read/source';
import { checkSelect, toSelectResult } from './read/user-select';
import { recordedVersion, SCHEMA_VERSION } from './read/version';
import { search } from './search/finding/search';
import type { SearchIndex, WriteSession } from './search/search-index';
import { describeTypedTables, findDroppedTables, forgetDroppedTables, isInTypedTable } from './typed/registry';
import { replaceRows } from './typed/replace-rows';
import { addRecords, addTables } from './write/copy';
import { noteFailure, noteStamp } from './write/files';
import { removeFiles } from './write/remove';
import { save } from './write/save';

const DEFAULT_HITS = 20;

/** What a database was found to be when it was opened, and how it is to be used. */
export interface StoreSetup extends Pick<StoreStatus, 'schemaVersion' | 'pendingMigrations'> {
  /** Set if the records are in Python eparse's one table. */
  python?: { hasTimestamps: boolean };
  readOnly: boolean;
  /** Brings the database up to date. It is called before the first write, if migrations are pending. */
  upgrade?(): Promise<void>;
  search?: SearchIndex;
}

/** The store of any SQL database that has a `Driver`. */
export class SqlStore implements Store {
  readonly sharesCommits: boolean;
  private reader: VersionReader;
  private upgrading: Promise<void> | undefined;
  private typedTablesChecked: Promise<void> | undefined;
  private readonly writes = new Set<Promise<unknown>>();

  constructor(
    private readonly pool: ConnectionPool,
    private setup: StoreSetup,
  ) {
    const { dialect, hasOneWriter = false } = pool.driver;
    this.sharesCommits = hasOneWriter;
    const { python, schemaVersion } = setup;
    this.reader = python ? pythonReader(dialect, python.hasTimestamps) : normalizedReader(dialect, schemaVersion);
  }

  async save(file: string | null, tables: readonly Table[], options: SaveOptions = {}): Promise<SaveResult> {
    const name = toFileName(file);
    const saveAll = (session: WriteSession): Promise<SaveResult> => save(session, name, tables, options);
    // A stream of batches can be taken only once.
    if (this.sharesCommits) return this.write(null, saveAll, Array.isArray(options.batches ?? []));
    // Migrated records and typed tables belong to no one path, so a path's lock does not cover them.
    const { path } = name;
    if (path === null || options.replaceMigrated || options.into !== undefined) return this.write(null, saveAll);
    const saveAlone = async (session: WriteSession): Promise<SaveResult | undefined> =>
      (await isInTypedTable(session, path)) ? undefined : saveAll(session);
    return this.track(this.write(path, saveAlone).then((saved) => saved ?? this.write(null, saveAll)));
  }

  async fingerprint(file: string): ReturnType<Store['fingerprint']> {
    const path = fullPathOf(file);
    if (path === null || this.setup.python) return null;
    await (this.typedTablesChecked ??= this.checkTypedTables());
    return this.pool.read((session) => readFingerprint(session, { path, name: fileNameOf(file) }));
  }

  async refreshFingerprint(file: string, fingerprint: Fingerprint): Promise<void> {
    const path = fullPathOf(file);
    if (path !== null) await this.write(path, (session) => noteStamp(session, path, fingerprint), true);
  }

  async recordFailure(file: string, failure: Pick<Failure, 'code' | 'reason'>): Promise<void> {
    const path = fullPathOf(file);
    if (path !== null)
      await this.write(path, (session) => noteFailure(session, { path, name: fileNameOf(file) }, failure), true);
  }

  async pathsUnder(folder: string): Promise<string[]> {
    const found = this.setup.python ? [] : await this.pool.read((session) => readFilesUnder(session, folder, false));
    return found.map(({ path }) => path);
  }

  async filesAt(location: string): Promise<StoredFile[]> {
    return this.setup.python ? [] : this.pool.read((session) => readFilesUnder(session, location, true));
  }

  remove(files: readonly string[]): Promise<void> {
    const paths = files.flatMap((file) => fullPathOf(file) ?? []);
    return this.write(null, (session) => removeFiles(session, paths));
  }

  async status(): Promise<StoreStatus> {
    const contents = await this.pool.read(async (session) => (await this.readerFor(session)).contents(session));
    const { schemaVersion, pendingMigrations } = this.setup;
    return { schemaVersion, pendingMigrations, ...contents };
  }

  async sources(): Promise<StoredSource[]> {
    return this.setup.python ? [] : this.pool.read(readSources);
  }

  async sheets(): Promise<StoredSheet[]> {
    const { python, search } = this.setup;
    if (!python && !this.isOutdated) return this.pool.read((session) => readSheets(session, search !== undefined));
    // An older schema says only in a table's details that it is hidden. A sheet without a table counts as hidden.
    const parts: StoredSheet[] = [];
    for await (const { file, sheet, hidden } of this.summaries())
      parts.push({ file: file ?? '', sheet, hidden, tables: 1, hasHiddenCells: hidden });
    const known = new Set(parts.map(toSheetKey));
    const loose = search && this.hasSchema1_1 ? await this.pool.read((session) => readLooseSheets(session, false)) : [];
    return joinSheets([...parts, ...loose.filter((sheet) => !known.has(toSheetKey(sheet)))]);
  }

  async looseValues(place: Required<Place>): Promise<LooseValue[]> {
    if (!this.setup.search || !this.hasSchema1_1) return [];
    return this.pool.read((session) => readLooseValues(session, place, !this.isOutdated));
  }

  typedTables({ leaveOut: places = [] }: Pick<SelectOptions, 'leaveOut'> = {}): Promise<TypedTable[]> {
    return this.pool.read(async (session) => {
      await this.readerFor(session);
      const typed = this.hasSchema1_1 ? await describeTypedTables(session) : [];
      return this.isOutdated ? typed : omitColumnsOf(session, typed, places);
    });
  }

  query(filter?: Filter, options?: QueryOptions): AsyncIterable<StoredRecord> {
    const [conditions, limit] = [parseFilter(filter), checkLimit(options)];
    return this.stream('look-up', (session, { source }) =>
      streamRows(session, recordsQuery(source.fields, source.select(conditions), limit)),
    );
  }

  group<F extends Field>(field: F, filter?: Filter, options?: QueryOptions): AsyncIterable<Group<F>> {
    const [key, conditions, limit] = [checkField(field), parseFilter(filter), checkLimit(options)];
    const { isIndexed } = this.reader.source.select(conditions);
    return this.stream(isIndexed ? 'look-up' : 'scan', (session, { source }) =>
      streamRows(session, groupsQuery(key, source.fields, source.select(conditions), limit, session.dialect)),
    );
  }

  tables(filter?: Filter, options?: QueryOptions): AsyncIterable<Table> {
    const [conditions, limit] = [parseFilter(filter), checkLimit(options)];
    return this.stream('look-up', (session, reader) => reader.tables(session, conditions, limit));
  }

  summaries(filter?: Filter, options?: QueryOptions & { offset?: number }): AsyncIterable<StoredSummary> {
    const [conditions, page] = [parseFilter(filter), checkPage(options)];
    return this.stream('look-up', (session, reader) => reader.summaries(session, conditions, page));
  }

  addRecords(records: AsyncIterable<CellRecord> | Iterable<CellRecord>): Promise<number> {
    return this.write(null, (session) => addRecords(session, records));
  }

  addTables(tables: AsyncIterable<Table> | Iterable<Table>): Promise<number> {
    return this.write(null, (session) => addTables(session, tables));
  }

  replaceRows(
    name: string,
    columns: readonly PlainColumn[],
    rows: AsyncIterable<object> | Iterable<object>,
  ): Promise<number> {
    return this.write(null, (session) => replaceRows(session, name, columns, rows));
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.writes);
    return this.pool.close();
  }

  async select(statement: string, options: SelectOptions = {}): Promise<SelectResult> {
    const { driver } = this.pool;
    if (!driver.select) throw this.lacking('run SQL safely');
    const limits = checkSelect(statement, options);
    const typedTables = await this.typedTables(options);
    const query = await this.confine(statement, options.leaveOut ?? [], typedTables);
    const names = typedTables.map(({ name }) => name);
    const outcome = await driver.select(query, limits, names).catch((error: unknown) => {
      options.signal?.throwIfAborted();
      throw driver.explain?.(error) ?? error;
    });
    return toSelectResult(outcome, limits);
  }

  private async confine(statement: string, places: readonly Place[], typedTables: TypedTable[]): Promise<string> {
    if (places.length === 0) return statement;
    const { listRelations } = this.pool.driver.dialect;
    if (!listRelations) throw this.lacking('leave sheets out of SQL');
    return this.pool.read(async (session) =>
      leaveOut(
        session,
        { relations: await session.connection.run<Relation>(listRelations), typedTables },
        statement,
        places,
      ),
    );
  }

  /** A typed table that a user has dropped must not stay away because its files are unchanged. */
  private async checkTypedTables(): Promise<void> {
    if (this.setup.readOnly || this.isOutdated) return;
    try {
      if ((await this.pool.read(findDroppedTables)).length > 0) await this.write(null, forgetDroppedTables);
    } catch (error) {
      this.typedTablesChecked = undefined;
      throw error;
    }
  }

  search(query: string, options: SearchOptions = {}): AsyncIterable<SearchHit> {
    const index = this.setup.search;
    if (!index) throw this.lacking('search');
    const { filter, limit = DEFAULT_HITS, partial = true, hiddenSheets = true } = options;
    const request = { query, conditions: parseFilter(filter), limit: checkLimit({ limit }), partial, hiddenSheets };
    const checkHasIndex = (): void => {
      if (this.hasSchema1_1) return;
      const reason = `it is from before search (schema ${this.setup.schemaVersion}), and has no index. Run "eparse migrate" once, with this database as -i.`;
      throw new EparseError('needs-migration', reason, { file: this.pool.driver.name });
    };
    const isCurrent = (): boolean => !this.isOutdated;
    return this.stream('look-up', async function* (session, { source }) {
      checkHasIndex();
      yield await search(session, index, { ...request, source, isCurrent: isCurrent() });
    });
  }

  private lacking(ability: string): EparseError {
    const reason = `its adapter cannot ${ability}. Query its records with a filter instead.`;
    return new EparseError('unsupported', reason, { file: this.pool.driver.name });
  }

  /** Search and typed tables came with it. */
  private get hasSchema1_1(): boolean {
    return !this.setup.python && this.setup.schemaVersion !== '1.0';
  }

  private get isOutdated(): boolean {
    return !this.setup.python && this.setup.schemaVersion !== SCHEMA_VERSION;
  }

  private noteUpToDate(): void {
    this.setup = { ...this.setup, schemaVersion: SCHEMA_VERSION, pendingMigrations: [] };
    this.reader = normalizedReader(this.pool.driver.dialect, SCHEMA_VERSION);
  }

  /** Another process may have migrated the database since it was opened. */
  private async readerFor(session: Session): Promise<VersionReader> {
    if (this.isOutdated && (await recordedVersion(session)) === SCHEMA_VERSION) this.noteUpToDate();
    return this.reader;
  }

  private stream<T>(
    access: 'look-up' | 'scan',
    batches: (session: Session, reader: VersionReader) => AsyncIterable<T[]>,
  ): AsyncIterable<T> {
    const readerFor = this.readerFor.bind(this);
    return this.pool.stream(access, async function* (session) {
      yield* batches(session, await readerFor(session));
    });
  }

  /** One transaction that touches only the file at `path`, or anything if that is null. */
  private async write<T>(
    path: string | null,
    work: (session: WriteSession) => Promise<T>,
    isRepeatable = false,
  ): Promise<T> {
    const { pool, setup } = this;
    if (setup.readOnly)
      throw new EparseError('database', 'it was opened for reading only. Open it without readOnly to write.', {
        file: pool.driver.name,
      });
    const withSearch = (session: Session): Promise<T> => work({ ...session, search: setup.search });
    const written = this.upgrade().then(() =>
      isRepeatable && this.sharesCommits
        ? pool.writeTogether(withSearch)
        : pool.write(path === null ? 'write' : { file: path }, withSearch),
    );
    return this.track(written);
  }

  /** `close` waits for it. */
  private track<T>(written: Promise<T>): Promise<T> {
    this.writes.add(written);
    return written.finally(() => this.writes.delete(written));
  }

  private async upgrade(): Promise<void> {
    if (!this.isOutdated || !this.setup.upgrade) return;
    await (this.upgrading ??= this.setup.upgrade().finally(() => (this.upgrading = undefined)));
    this.noteUpToDate();
  }
}
