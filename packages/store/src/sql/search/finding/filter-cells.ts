// Whether a block has a cell that meets a filter. Joining every cell with its row and its column is slow, so the rows,
// the columns and the cells are first tested alone.
import { and, or, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import type { Condition } from '../../../filter/conditions';
import type { Field } from '../../../filter/filter';
import type { SqlDialect } from '../../driver';
import { Kind } from '../../kinds';
import { CELL_OF_ROW_AND_COLUMN } from '../../read/record-fields';
import type { Fields } from '../../read/source';
import { joinConditions } from '../../read/where';
import { cells, columns, rows, tables } from '../../schema';
import type { SearchRequest } from '../search-index';

/** `is true` keeps a test from its index, which would lead away from the block. */
export const testAll = (conditions: Condition[], fields: Fields, dialect: SqlDialect): SQL =>
  and(sql`true`, ...conditions.map((each) => sql`(${joinConditions([each], fields, dialect)}) is true`))!;

const IN_BLOCK = sql`between block.first_id and block.bound`;
const TABLE = sql`${tables} where ${tables.id} = block.table_id`;
const COLUMNS = sql`${columns} where ${columns.tableId} = block.table_id`;
const ROWS = sql`${rows} where ${rows.id} ${IN_BLOCK}`;
const CELLS = sql`${cells} where ${cells.id} ${IN_BLOCK}`;

const exists = (from: SQL, test: SQL): SQL => sql`exists (select 1 from ${from} and ${test})`;

/** The fields that each come from one place, the cheapest place first. */
const OWN_FIELDS: [SQL, Field[]][] = [
  [COLUMNS, ['c_header', 'c_path', 'column']],
  [ROWS, ['r_header', 'r_path', 'row']],
  [CELLS, ['value', 'number', 'type', 'id']],
];

const isHidden = (mark: SQLWrapper): SQL => sql`coalesce(${mark}, 0)`;

/** The places that each of the other fields may come from. */
const SHARED_FIELDS: Partial<Record<Field, [SQL, SQLWrapper][]>> = {
  hidden: [
    [TABLE, isHidden(tables.hidden)],
    [COLUMNS, isHidden(columns.hidden)],
    [ROWS, isHidden(rows.hidden)],
  ],
  unit: [
    [TABLE, tables.unit],
    [COLUMNS, columns.unit],
    [ROWS, rows.unit],
    [sql`${CELLS} and ${cells.unit} is not null`, sql`nullif(${cells.unit}, '')`],
  ],
  role: [
    [COLUMNS, sql`replace(${columns.role}, 'total', 'cross-total')`],
    [ROWS, sql`replace(${rows.role}, 'section', 'label')`],
    [CELLS, cells.role],
  ],
};

/** A longer list of addresses is soon met. */
const MAX_ADDRESSES = 16;

/** An address is a column's letters and a row's number, or the other way round in a transposed table. */
function testAddress(like: string | number): SQL {
  const letters = String(like)
    .toUpperCase()
    .replace(/[^A-Z]+/g, '%');
  const digits = String(like).replace(/\D+/g, '%');
  const hasColumn = (part: string): SQL => exists(COLUMNS, sql`${columns.letters} like ${part}`);
  return sql`(${hasColumn(letters)} and ${exists(ROWS, sql`cast(${rows.sheetRow} as text) like ${digits}`)}
    or ${exists(ROWS, sql`${rows.sheetRow} is null and (${rows.letters} is null or ${rows.letters} like ${letters})`)})`;
}

function listAddresses(condition: Condition): (string | number)[] {
  if (condition.test === 'pattern') return [condition.pattern.prefilter ?? '%'];
  if (condition.test === 'in') return condition.operands.length <= MAX_ADDRESSES ? condition.operands : [];
  return condition.test === 'eq' ? [condition.operand] : [];
}

/** A test that every block passes which has a cell that meets the condition. */
function testPlaces(condition: Condition, fields: Fields, dialect: SqlDialect): SQL | undefined {
  const { field } = condition;
  if (field === 'excel_RC') return or(...listAddresses(condition).map(testAddress));
  const places = SHARED_FIELDS[field] ?? [];
  return or(...places.map(([from, own]) => exists(from, testAll([condition], { ...fields, [field]: own }, dialect))));
}

/** Printing a number takes most of a pattern's time, and is in vain if the pattern asks for more than digits. */
function skipPrintedNumbers(condition: Condition): SQL | undefined {
  const asksForText = condition.test === 'pattern' && /[^\d%.-]/.test(condition.pattern.prefilter ?? '');
  const isPrinted =
    sql`${cells.kind} in ${[Kind.Number, Kind.Integer, Kind.Decimal]} and ${cells.value} is null`.inlineParams();
  return condition.field === 'value' && asksForText ? sql`not (${isPrinted})` : undefined;
}

export function testCells(conditions: Condition[], { fields, isCurrent }: SearchRequest, dialect: SqlDialect): SQL {
  if (conditions.length === 0) return sql`true`;
  const ofOwnFields = OWN_FIELDS.map(([from, own]) => {
    const tested = conditions.filter(({ field }) => own.includes(field));
    return tested.length > 0
      ? exists(from, and(...tested.map(skipPrintedNumbers), testAll(tested, fields, dialect))!)
      : undefined;
  });
  const ofOthers = isCurrent ? conditions.map((condition) => testPlaces(condition, fields, dialect)) : [];
  return sql`case when ${and(sql`true`, ...ofOwnFields, ...ofOthers)} then exists (
    select 1 from ${tables} cross join ${rows} cross join ${columns} cross join ${cells}
    where ${tables.id} = block.table_id and ${rows.id} ${IN_BLOCK} and ${columns.tableId} = block.table_id
      and ${CELL_OF_ROW_AND_COLUMN} and ${testAll(conditions, fields, dialect)}) else false end`;
}
