import { EparseError } from '@eparse/core';
import { matchColumns } from '@eparse/serializer';
import { type SQL, sql } from 'drizzle-orm';
import type { Session } from '../driver';
import { joinWithCommas } from '../read/source';
import { type ColumnSurvey, fits, type TypedColumnType, WIDER_TYPES } from './column-values';
import { checkTableName, ColumnNames, SOURCE_COLUMNS } from './names';
import {
  forgetTypedTable,
  hasSourceColumns,
  readColumnNames,
  readTypedTables,
  type TypedColumn,
  type RegisteredTable,
  writeTypedTable,
} from './registry';

/** PostgreSQL's limit, which is the lowest. */
const MAX_COLUMNS = 1600;

/** The columns of a typed table. They grow to take each spreadsheet's table, and are then applied to the database. */
export class TableDesign {
  readonly name: string;
  private readonly columns: TypedColumn[];
  private readonly names: ColumnNames;
  private readonly retyped = new Set<TypedColumn>();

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
  }

  /** Refuses a table that eparse did not make. Names are compared without case, as SQLite does. */
  static async open(session: Session, wanted: string): Promise<TableDesign> {
    checkTableName(wanted);
    const known = (await readTypedTables(session)).find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    const name = known?.name ?? wanted;
    const present = await readColumnNames(session, name);
    if (present.length > 0 && !(known && hasSourceColumns(present))) {
      const reason = `the database has a table named ${name} that eparse did not make. Give \`into\` another name.`;
      throw new EparseError('database', reason);
    }
    if (known && present.length === 0) await forgetTypedTable(session, name);
    return new TableDesign(session, known ?? { name, columns: [] }, present);
  }

  /** Makes room for a spreadsheet's columns, and returns the typed column of each. */
  place(names: string[], surveys: ColumnSurvey[]): TypedColumn[] {
    const known = this.columns.map(({ name }) => name);
    return matchColumns(known, names).map((match, index) => {
      const column = this.columns[match] ?? this.add(names[index]!);
      this.widen(column, surveys[index]!);
      return column;
    });
  }

  /** Creates or alters the table. Call it once, after the last `place`. */
  async apply(): Promise<void> {
    const { session, name, present } = this;
    const table = sql.identifier(name);
    for (const column of this.columns)
      if (column.overflow === '') column.overflow = this.names.take(column.sqlName, ' (text)');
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
    const changes = [...this.retyped]
      .filter(({ sqlName }) => present.includes(sqlName))
      .flatMap(({ sqlName, type }) =>
        session.dialect.changeColumnType!(table, sql.identifier(sqlName), this.sqlType(type)),
      );
    const statements =
      present.length === 0
        ? this.creation(added)
        : [...changes, ...added.map((column) => sql`alter table ${table} add column ${column}`)];
    for (const statement of statements) await session.connection.run(statement);
    await writeTypedTable(session, { name, columns: this.columns });
  }

  private add(name: string): TypedColumn {
    const column = { name, sqlName: this.names.take(name), type: null };
    this.columns.push(column);
    return column;
  }

  /** A column changes its type only where none of its values changes. What still does not fit goes beside it. */
  private widen(column: TypedColumn, { type, found }: ColumnSurvey): void {
    const canChange = this.session.dialect.changeColumnType !== undefined || !this.present.includes(column.sqlName);
    const narrow = column.type ?? (canChange ? type : 'text');
    const wider = narrow && WIDER_TYPES[narrow];
    const chosen = canChange && wider && found.has(wider) ? wider : narrow;
    if (canChange && chosen !== column.type) this.retyped.add(column);
    column.type = chosen;
    // It is named last, so that it takes no name that a spreadsheet's column wants.
    if ([...found.keys()].some((own) => !fits(own, chosen))) column.overflow ??= '';
  }

  private sqlType(type: TypedColumnType): SQL {
    const { types, unknownType = types?.text ?? 'text' } = this.session.dialect;
    return sql.raw(type === null ? unknownType : (types?.[type] ?? type));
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
