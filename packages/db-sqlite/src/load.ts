import { type Load, type Parameter, quoteName } from '@eparse/adapter-kit/internal';
import type { Statement } from 'better-sqlite3';
import { getTableName } from 'drizzle-orm';
import { findLiterals } from './literals';

/** A call into SQLite costs more than a row does, so a statement inserts many. The small sizes take what is left. */
const ROWS_PER_STATEMENT = [128, 16, 1] as const;
const MAX_PARAMETERS = 32_766;
/** A statement with literals may suit only one batch, so it is short, and not worth preparing for fewer runs. */
const ROWS_WITH_LITERALS = 32;
const MIN_RUNS_WITH_LITERALS = 12;
const MAX_STATEMENTS = 20;

/** Inserts the rows of one load. Each method takes a batch from `start` on, and returns how far it got. */
class Inserter {
  private readonly names: string[];
  private readonly statements = new Map<string, Statement<Parameter[]>>();

  constructor(
    private readonly load: Load,
    private readonly prepare: (text: string) => Statement,
  ) {
    this.names = load.columns.map(({ name }) => name);
  }

  /** After the first id SQLite counts on by itself, which is almost twice as fast as being told each one. */
  insertWithId(batch: Parameter[], id: number): number {
    const { names } = this;
    const places = Array<string>(names.length + 1).fill('?');
    this.prepareInsert(['id', ...names], places, 1).run(id, ...batch.slice(0, names.length));
    return names.length;
  }

  /** Binding a value costs as much as storing it, so one that is the same all down the batch is written into the SQL. */
  insertWithLiterals(batch: Parameter[], start: number): number {
    const { period = 1 } = this.load;
    const repeats = Math.ceil(ROWS_WITH_LITERALS / period);
    const stride = period * this.names.length;
    const size = repeats * stride;
    if (size > MAX_PARAMETERS || batch.length - start < MIN_RUNS_WITH_LITERALS * size) return start;
    const places = findLiterals(batch, start, stride).map((literal) => literal ?? '?');
    const bound = [...places.keys()].filter((place) => places[place] === '?');
    const statement = this.getStatement(places, repeats);
    const parameters = new Array<Parameter>(repeats * bound.length).fill(null);
    let next = start;
    while (next + size <= batch.length) {
      for (let count = 0, end = next + size; next < end; next += stride)
        for (let index = 0; index < bound.length; index++) parameters[count++] = batch[next + bound[index]!]!;
      statement.run(...parameters);
    }
    return next;
  }

  insertRest(batch: Parameter[], start: number): void {
    const places = this.names.map(() => '?');
    let next = start;
    for (const rows of ROWS_PER_STATEMENT) {
      const size = rows * places.length;
      for (; size <= MAX_PARAMETERS && next + size <= batch.length; next += size)
        this.getStatement(places, rows).run(...batch.slice(next, next + size));
    }
  }

  private getStatement(places: string[], repeats: number): Statement<Parameter[]> {
    const key = `${repeats} ${places.join()}`;
    let statement = this.statements.get(key);
    if (!statement) {
      if (this.statements.size === MAX_STATEMENTS) this.statements.clear();
      this.statements.set(key, (statement = this.prepareInsert(this.names, places, repeats)));
    }
    return statement;
  }

  /**
   * `places` has a `?` or a literal for each value of one or more rows.
   * `or fail` spares SQLite the journal with which it could undo one statement: a failure undoes the transaction.
   */
  private prepareInsert(names: string[], places: string[], repeats: number): Statement<Parameter[]> {
    const rows: string[] = [];
    for (let start = 0; start < places.length; start += names.length)
      rows.push(`(${places.slice(start, start + names.length).join()})`);
    const target = `${quoteName(getTableName(this.load.table))} (${names.map(quoteName).join()})`;
    return this.prepare(`insert or fail into ${target} values ${Array<string>(repeats).fill(rows.join()).join()}`);
  }
}

export function insertAll(load: Load, prepare: (text: string) => Statement): void {
  const inserter = new Inserter(load, prepare);
  let id = load.firstId;
  for (const batch of load.batches) {
    if (batch.length === 0) continue;
    const start = id === undefined ? 0 : inserter.insertWithId(batch, id);
    id = undefined;
    inserter.insertRest(batch, inserter.insertWithLiterals(batch, start));
  }
}
