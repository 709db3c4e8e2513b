// Whether a block has a cell that meets a filter. Joining every cell with its row and its column is slow, so the rows,
// the columns and the cells are first tested alone.
import { and, or, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { type Condition, testsTable } from '../../../filter/conditions';
import type { Field } from '../../../filter/filter';
import { countShortestMatch, mayMatchWith, type Pattern } from '../../../filter/pattern';
import type { SqlDialect } from '../../driver';
import { BLANK_KINDS, BLANK_TYPE, BLANK_VALUE, Kind, TYPES } from '../../kinds';
import { JOINS_FROM_CELL, startsFromCells } from '../../read/normalized-source';
import { CELL_OF_ROW_AND_COLUMN, RECORD_FIELDS } from '../../read/record-fields';
import { joinConditions, testAll } from '../../read/where';
import { cells, columns, files, rows, tables } from '../../schema';
import type { SearchRequest } from '../search-index';

const IN_BLOCK = sql`between block.first_id and block.bound`;

/** Whether the block has an entry of some table that passes a test. */
type Has = (test: SQL) => SQL;

const exists =
  (from: SQL): Has =>
  (test) =>
    sql`exists (select 1 from ${from} and ${test})`;

const hasTable = exists(sql`${tables} where ${tables.id} = block.table_id`);
const hasColumn = exists(sql`${columns} where ${columns.tableId} = block.table_id`);
const hasRow = exists(sql`${rows} where ${rows.id} ${IN_BLOCK}`);
const hasCell = exists(sql`${cells} where ${cells.id} ${IN_BLOCK}`);

/** The fields that each come from one place, the cheapest place first. */
const OWN_FIELDS: [Has, Field[]][] = [
  [hasColumn, ['c_header', 'c_path', 'column']],
  [hasRow, ['r_header', 'r_path', 'row']],
  [hasCell, ['value', 'number', 'type', 'id']],
];

const isHidden = (mark: SQLWrapper): SQL => sql`coalesce(${mark}, 0)`;

/** The places that each of the other fields may come from. */
const PLACES: Partial<Record<Field, [Has, SQLWrapper][]>> = {
  hidden: [
    [hasTable, isHidden(tables.hidden)],
    [hasColumn, isHidden(columns.hidden)],
    [hasRow, isHidden(rows.hidden)],
  ],
  unit: [
    [hasTable, tables.unit],
    [hasColumn, columns.unit],
    [hasRow, rows.unit],
    [hasCell, cells.unit],
  ],
  role: [
    [hasColumn, sql`replace(${columns.role}, 'total', 'cross-total')`],
    [hasRow, sql`replace(${rows.role}, 'section', 'label')`],
    [hasCell, cells.role],
  ],
  timestamp: [
    [hasTable, tables.timestamp],
    [hasCell, cells.timestamp],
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
  return sql`(${hasColumn(sql`${columns.letters} like ${letters}`)} and ${hasRow(sql`cast(${rows.sheetRow} as text) like ${digits}`)}
    or ${hasRow(sql`${rows.sheetRow} is null and (${rows.letters} is null or ${rows.letters} like ${letters})`)})`;
}

function listAddresses(condition: Condition): (string | number)[] {
  if (condition.test === 'pattern') return [condition.pattern.prefilter ?? '%'];
  if (condition.test === 'in') return condition.operands.length <= MAX_ADDRESSES ? condition.operands : [];
  return condition.test === 'eq' ? [condition.operand] : [];
}

/** The values that a cell has by its kind alone. */
const FIXED_VALUES = [BLANK_VALUE, 'True', 'False'];
const IS_NO_NUMBER = sql`${cells.number} is null`;

function mayHaveType({ regexp }: Pattern): SQL {
  const kinds = TYPES.flatMap(([kind, type]) => (regexp.test(type) ? kind : []));
  // A whole number without a value has the kind of a fraction.
  if (kinds.includes(Kind.Integer)) kinds.push(Kind.Number);
  return sql`${cells.kind} in ${[Kind.Other, ...kinds, ...(regexp.test(BLANK_TYPE) ? BLANK_KINDS : [])]}`;
}

function mayHaveValue(pattern: Pattern): SQL {
  const isFixed = FIXED_VALUES.some((value) => pattern.regexp.test(value));
  const isText = isFixed ? IS_NO_NUMBER : sql`${cells.value} is not null and ${IS_NO_NUMBER}`;
  if (countShortestMatch(pattern, '0123456789.e+-') === Infinity) return isText;
  const digits = countShortestMatch(pattern, '0123456789-') - '-'.length;
  const least = Math.min(Math.floor(10 ** (digits - 1)), Number.MAX_SAFE_INTEGER);
  const isFraction = sql`${cells.kind} = ${Kind.Decimal} or ${cells.kind} = ${Kind.Number} and ${cells.value} is not null`;
  const isLong = sql`case when ${isFraction} then ${sql.raw(`${mayMatchWith(pattern, '.e')}`)} else abs(${cells.number}) >= ${least} end`;
  const isLike = pattern.prefilter ? sql`${RECORD_FIELDS.value} like ${pattern.prefilter.toLowerCase()}` : sql`true`;
  return sql`case when ${IS_NO_NUMBER} then ${isText} when ${isLong} then ${isLike} else false end`;
}

/** Printing a cell takes most of the time of a test on its value, so this first leaves out most that would fail. */
function mayPass(condition: Condition, dialect: SqlDialect): SQL | undefined {
  const { field, test } = condition;
  if (field === 'id') return undefined;
  if (test === 'pattern') return (field === 'type' ? mayHaveType : mayHaveValue)(condition.pattern).inlineParams();
  if (field !== 'value') return undefined;
  // Every number sorts before a colon.
  if (test === 'gt' || test === 'gte') return condition.operand >= ':' ? IS_NO_NUMBER : undefined;
  if (test !== 'eq' && test !== 'in') return undefined;
  const numbers = (test === 'in' ? condition.operands : [condition.operand]).map(Number).filter(Number.isFinite);
  return or(IS_NO_NUMBER, joinConditions([{ field: 'number', test: 'in', operands: numbers }], RECORD_FIELDS, dialect));
}

/** A test on the entries of one table. */
type Clue = [has: Has, test: SQL];

/** A block that has a cell which meets the conditions passes at least one test of each list. */
function listClues({ conditions, source, isCurrent }: SearchRequest, dialect: SqlDialect): Clue[][] {
  const ofOwnFields = OWN_FIELDS.map(([has, own]): Clue[] => {
    const tested = conditions.filter(({ field }) => own.includes(field));
    const guards = has === hasCell ? tested.map((condition) => mayPass(condition, dialect)) : [];
    return tested.length > 0 ? [[has, and(...guards, testAll(tested, source.fields, dialect))!]] : [];
  });
  const ofOthers = (isCurrent ? conditions : []).map((condition): Clue[] => {
    const { field } = condition;
    if (field === 'excel_RC') return listAddresses(condition).map((like) => [hasTable, testAddress(like)]);
    return (PLACES[field] ?? []).map(([has, own]) => {
      const value =
        field === 'timestamp' ? dialect.timestampText(own) : field === 'unit' ? sql`nullif(${own}, '')` : own;
      const test = testAll([condition], { ...source.fields, [field]: value }, dialect);
      return [has, has === hasCell ? sql`${own} is not null and ${test}` : test];
    });
  });
  return [...ofOwnFields, ...ofOthers].filter((clues) => clues.length > 0);
}

/** What follows `from`, for the cells that meet the filter in `block`, which has a `table_id`, a `first_id` and a `bound`. */
export function selectCells({ conditions, source }: SearchRequest, dialect: SqlDialect): SQL {
  const [order, joins] = startsFromCells(conditions)
    ? [[cells, rows, columns], sql`${cells.id} ${IN_BLOCK} and ${JOINS_FROM_CELL}`]
    : [
        [rows, columns, cells],
        sql`${rows.id} ${IN_BLOCK} and ${columns.tableId} = ${tables.id} and ${CELL_OF_ROW_AND_COLUMN}`,
      ];
  return sql`${sql.join([tables, files, ...order], sql` cross join `)}
    where ${tables.id} = block.table_id and ${files.id} = ${tables.fileId} and ${joins} and ${testAll(conditions, source.fields, dialect)}`;
}

/** Whether `block` has a cell that meets the filter. Its cells alone are not tested unless it passes `wasSwept`. */
export function testCells(request: SearchRequest, dialect: SqlDialect, wasSwept = sql`true`): SQL {
  if (request.conditions.every(testsTable)) return sql`true`;
  const lists = listClues(request, dialect).map((clues) =>
    or(
      ...clues.map(([has, test]) =>
        has === hasCell ? sql`case when ${wasSwept} then ${has(test)} else false end` : has(test),
      ),
    ),
  );
  return sql`case when ${and(sql`true`, ...lists)} then exists (select 1 from ${selectCells(request, dialect)}) else false end`;
}

/** Whether a cell passes any of the tests that `testCells` makes of cells alone. Undefined if it makes none. */
export const testCellsAlone = (request: SearchRequest, dialect: SqlDialect): SQL | undefined =>
  or(...listClues(request, dialect).flatMap((clues) => clues.flatMap(([has, test]) => (has === hasCell ? test : []))));
