import { EparseError, type Table } from '@eparse/core';
import { type CellRecord, fileNameOf, fullPathOf } from '@eparse/serializer';
import type { SQL } from 'drizzle-orm';
import { checkField, conditionsOf } from '../filter/conditions';
import type { Field, Filter } from '../filter/filter';
import type {
  Failure,
  Fingerprint,
  Group,
  QueryOptions,
  SaveOptions,
  SaveResult,
  Store,
  StoredRecord,
  StoreStatus,
} from '../store';
import type { Database } from './database';
import type { Session } from './driver';
import { currentSource } from './read/current-source';
import { fingerprintQuery, readFingerprint, readPathsUnder } from './read/files';
import { pythonSource } from './read/python-source';
import { checkLimit, groupsQuery, recordsQuery } from './read/queries';
import type { Source } from './read/source';
import { currentContents, pythonContents } from './read/status';
import { currentTables, pythonTables } from './tables/read-tables';
import { addRecords } from './write/add-records';
import { noteFailure, noteStamp, removeFiles } from './write/files';
import { save } from './write/save';

/** What a database was found to be when it was opened. */
export interface Layout extends Pick<StoreStatus, 'schemaVersion' | 'pendingMigrations'> {
  /** Set if the records are in Python eparse's one table. */
  python?: { hasTimestamps: boolean };
  readOnly: boolean;
}

/** The store of any SQL database that has a `Driver`. */
export class SqlStore implements Store {
  private readonly source: Source;
  private readonly fingerprintQuery: SQL;

  constructor(
    private readonly database: Database,
    private readonly layout: Layout,
  ) {
    const { driver } = database;
    this.source = layout.python ? pythonSource(driver.dialect, layout.python.hasTimestamps) : currentSource(driver);
    this.fingerprintQuery = fingerprintQuery(driver.schema);
  }

  save(file: string | null, tables: readonly Table[], options: SaveOptions = {}): Promise<SaveResult> {
    const [path, name] = [fullPathOf(file), fileNameOf(file)];
    // Migrated records belong to no path, so a path's lock does not cover them.
    return this.write(options.replaceMigrated ? null : path, (session) =>
      save(session, { path, name }, tables, options),
    );
  }

  async fingerprint(file: string): ReturnType<Store['fingerprint']> {
    const path = fullPathOf(file);
    if (path === null || this.layout.python) return null;
    return this.database.read((session) =>
      readFingerprint(session, this.fingerprintQuery, { path, name: fileNameOf(file) }),
    );
  }

  async refreshFingerprint(file: string, fingerprint: Fingerprint): Promise<void> {
    const path = fullPathOf(file);
    if (path !== null) await this.write(path, (session) => noteStamp(session, path, fingerprint));
  }

  async recordFailure(file: string, failure: Pick<Failure, 'code' | 'reason'>): Promise<void> {
    const path = fullPathOf(file);
    if (path !== null)
      await this.write(path, (session) => noteFailure(session, { path, name: fileNameOf(file) }, failure));
  }

  async pathsUnder(folder: string): Promise<string[]> {
    return this.layout.python ? [] : this.database.read((session) => readPathsUnder(session, folder));
  }

  remove(files: readonly string[]): Promise<void> {
    const paths = files.flatMap((file) => fullPathOf(file) ?? []);
    return this.write(null, (session) => removeFiles(session, paths));
  }

  async status(): Promise<StoreStatus> {
    const { schemaVersion, pendingMigrations, python } = this.layout;
    const contents = await this.database.read((session) =>
      python ? pythonContents(session, this.source) : currentContents(session),
    );
    return { schemaVersion, pendingMigrations, ...contents };
  }

  query(filter?: Filter, options?: QueryOptions): AsyncIterable<StoredRecord> {
    const query = recordsQuery(this.source.fields, this.source.select(conditionsOf(filter)), checkLimit(options));
    return this.database.stream('look-up', ({ connection }) => connection.stream<StoredRecord>(query));
  }

  group<F extends Field>(field: F, filter?: Filter, options?: QueryOptions): AsyncIterable<Group<F>> {
    const { source, database } = this;
    const selection = source.select(conditionsOf(filter));
    const query = groupsQuery(
      checkField(field),
      source.fields,
      selection,
      checkLimit(options),
      database.driver.dialect,
    );
    return database.stream(selection.isIndexed ? 'look-up' : 'scan', ({ connection }) =>
      connection.stream<Group<F>>(query),
    );
  }

  tables(filter?: Filter, options?: QueryOptions): AsyncIterable<Table> {
    const [conditions, limit] = [conditionsOf(filter), checkLimit(options)];
    const read = this.layout.python ? pythonTables : currentTables;
    return this.database.stream('look-up', (session) => read(session, this.source, conditions, limit));
  }

  addRecords(records: AsyncIterable<CellRecord> | Iterable<CellRecord>): Promise<number> {
    return this.write(null, (session) => addRecords(session, records));
  }

  close(): Promise<void> {
    return this.database.close();
  }

  /** One transaction that touches only the file at `path`, or anything if that is null. */
  private async write<T>(path: string | null, work: (session: Session) => Promise<T>): Promise<T> {
    const { database, layout } = this;
    if (layout.readOnly)
      throw new EparseError('database', 'it was opened for reading only. Open it without readOnly to write.', {
        file: database.driver.name,
      });
    return database.write(path === null ? 'write' : { file: path }, work);
  }
}
