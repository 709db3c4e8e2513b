import { EparseError, type Warning } from '@eparse/core';
import { matchColumns } from '@eparse/serializer/internal';
import { type SQL, sql } from 'drizzle-orm';
import type { Session } from '../driver';
import { joinWithCommas } from '../statements';
import {
  addCounts,
  chooseType,
  fits,
  listTypes,
  type TypedColumnType,
  type ValueCounts,
  WIDER_TYPES,
} from './column-values';
import { checkTableName, ColumnNames, SOURCE_COLUMNS } from './names';
import {
  forgetTypedTable,
  hasSourceColumns,
  readTypedTables,
  type RegisteredTable,
  type TypedColumn,
  type TypedSource,
  writeTypedTable,
} from './registry';

/** PostgreSQL's limit, which is the lowest. */
const MAX_COLUMNS = 1600;

const keepsValues = (old: TypedColumnType, type: TypedColumnType): boolean => old === null || WIDER_TYPES[old] === type;

export function toSqlType({ dialect }: Session, type: TypedColumnType): SQL {
  const { types, unknownType = types?.text ?? 'text' } = dialect;
  return sql.raw(type === null ? unknownType : (types?.[type] ?? type));
}

/** The columns of a typed table. They follow the values that come and go, and are then applied to the database. */
export class TableDesign {
  readonly name: string;
  readonly columns: TypedColumn[];
  private readonly names: ColumnNames;
  readonly warnings: Warning[] = [];
  /** The columns whose type changes, each with the one that it has in the database. */
  private readonly retyped = new Map<TypedColumn, TypedColumnType>();
  private readonly hasUsersColumns: boolean;

  /** `present` are the columns that the database has now. A user may have added some, or dropped some. */
  private constructor(
    private readonly session: Session,
    { name, columns }: RegisteredTable,
    private readonly present: string[],
  ) {
    this.name = name;
    this.columns = columns
      .filter(({ sqlName }) => present.includes(sqlName))
      .map((column) => (present.includes(column.overflow ?? '') ? column : { ...column, overflow: undefined }));
    this.names = new ColumnNames(present);
    const own = new Set([...SOURCE_COLUMNS, ...columns.flatMap(({ sqlName, overflow }) => [sqlName, overflow])]);
    this.hasUsersColumns = present.some((column) => !own.has(column));
  }

  /** Refuses a table that eparse did not make. Names are compared without case, as SQLite does. */
  static async open(session: Session, wanted: string): Promise<TableDesign> {
    const made = await readTypedTables(session);
    checkTableName(
      wanted,
      made.map(({ name }) => name),
    );
    const known = made.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    const name = known?.name ?? wanted;
    const present = await session.columnsOf(session, name);
    if (present.length > 0 && !(known && hasSourceColumns(present))) {
      const reason = `the database has a table named ${name} that eparse did not make. Give \`into\` another name.`;
      throw new EparseError('database', reason);
    }
    if (known && present.length === 0) await forgetTypedTable(session, name);
    return new TableDesign(session, known ?? { name, columns: [] }, present);
  }

  /** The typed column for each of a spreadsheet's, if there is one. */
  find(names: string[]): (TypedColumn | undefined)[] {
    const known = this.columns.map(({ name }) => name);
    return matchColumns(known, names).map((match) => this.columns[match]);
  }

  /** Makes room for a spreadsheet's columns, and returns the typed column of each. */
  place(names: string[], counts: ValueCounts[]): TypedColumn[] {
    return this.find(names).map((found, index) => {
      const column = found ?? this.add(names[index]!);
      addCounts(column.counts, counts[index]!);
      return column;
    });
  }

  /** Forgets the values of a spreadsheet's table whose rows were removed. */
  withdraw(source: TypedSource): void {
    const counts = new Map(JSON.parse(source.counts!) as [string, ValueCounts][]);
    for (const column of this.columns) addCounts(column.counts, counts.get(column.sqlName) ?? {}, -1);
  }

  /**
   * Creates or alters the table. Call it once, after the last `place`. Resolves to true if it had to empty the table,
   * since a column's values are others under its new type. The rows must then be written again.
   */
  async apply(): Promise<boolean> {
    if (this.present.length + this.columns.length === 0) return false;
    for (const column of this.columns) this.settle(column);
    const { session, name, present } = this;
    const table = sql.identifier(name);
    for (const column of this.columns)
      if (column.overflow === '') column.overflow = this.names.take(column.sqlName, ' (text)');
    for (const { sqlName, type, counts, overflow } of this.retyped.keys())
      if (listTypes(counts).some((own) => !fits(own, type))) {
        const message = `the column ${JSON.stringify(sqlName)} of ${name} has a new type, that of most of its values. The others are now in ${JSON.stringify(overflow)}.`;
        this.warnings.push({ code: 'value-does-not-fit', message });
      }
    const added = this.columns
      .flatMap(({ sqlName, type, overflow }) => [
        { sqlName, type },
        ...(overflow === undefined ? [] : [{ sqlName: overflow, type: 'text' as const }]),
      ])
      .filter(({ sqlName }) => !present.includes(sqlName))
      .map(({ sqlName, type }) => sql`${sql.identifier(sqlName)} ${this.sqlType(type)}`);
    if (added.length + Math.max(present.length, SOURCE_COLUMNS.length) > MAX_COLUMNS) {
      const reason = `the table ${name} would have over ${MAX_COLUMNS} columns. Choose some with \`columns\`, or use \`tidy\`.`;
      throw new EparseError('limit', reason);
    }
    const mustEmpty = [...this.retyped].some(([{ type }, old]) => !keepsValues(old, type));
    const changes = [
      ...(mustEmpty ? [sql`delete from ${table}`] : []),
      ...[...this.retyped].flatMap(([column, old]) => this.retyping(column, old)),
    ];
    const statements =
      present.length === 0
        ? this.creation(added)
        : [...changes, ...added.map((column) => sql`alter table ${table} add column ${column}`)];
    for (const statement of statements) await session.connection.run(statement);
    await writeTypedTable(session, { name, columns: this.columns });
    return mustEmpty;
  }

  private add(name: string): TypedColumn {
    const column = { name, sqlName: this.names.take(name), type: null, counts: {} };
    this.columns.push(column);
    return column;
  }

  /** Gives a column the type of its values. What still does not fit goes beside it. */
  private settle(column: TypedColumn): void {
    const { type: old, sqlName, counts } = column;
    const type = chooseType(counts) ?? old;
    if (!this.present.includes(sqlName)) column.type = type;
    else if (type !== old && (keepsValues(old, type) || !this.hasUsersColumns)) {
      this.retyped.set(column, old);
      column.type = type;
    } else if (type !== old) {
      const message = `the column ${JSON.stringify(sqlName)} of ${this.name} stays ${old}, though its values are now ${type}: writing the rows again would empty your own columns. Move those to a table of their own.`;
      this.warnings.push({ code: 'column-type-kept', message });
    }
    // It is named last, so that it takes no name that a spreadsheet's column wants.
    if (listTypes(counts).some((own) => !fits(own, column.type))) column.overflow ??= '';
  }

  private retyping({ sqlName, type }: TypedColumn, old: TypedColumnType): SQL[] {
    const [table, column] = [sql.identifier(this.name), sql.identifier(sqlName)];
    const changeTo = (next: TypedColumnType): SQL[] =>
      this.session.dialect.changeColumnType(table, column, this.sqlType(next));
    if (keepsValues(old, type)) return changeTo(type);
    // Not every type can be cast to every other, but each can to and from text.
    const inPlace = [...changeTo('text'), ...changeTo(type)];
    if (inPlace.length > 0) return inPlace;
    return [
      sql`alter table ${table} drop column ${column}`,
      sql`alter table ${table} add column ${column} ${this.sqlType(type)}`,
    ];
  }

  private sqlType(type: TypedColumnType): SQL {
    return toSqlType(this.session, type);
  }

  private creation(columns: SQL[]): SQL[] {
    const { textIndexMethod } = this.session.dialect;
    const table = sql.identifier(this.name);
    const sources = SOURCE_COLUMNS.map((name) => sql`${sql.identifier(name)} ${this.sqlType('text')}`);
    // A table that a user has renamed keeps its index, so the name cannot follow from the table's.
    const index = sql.identifier(`eparse_source_${Math.random().toString(36).slice(2)}`);
    const method = textIndexMethod ? sql.raw(`using ${textIndexMethod}`) : undefined;
    return [
      sql`create table ${table} (${joinWithCommas([...columns, ...sources])})`,
      sql`create index ${index} on ${table} ${method} (source_file)`,
    ];
  }
}
