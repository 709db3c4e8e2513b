import { and, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { type Comparison, type Condition, isNumeric } from '../../filter/conditions';
import type { Field } from '../../filter/filter';
import type { SqlDialect } from '../driver';
import { joinWithCommas } from '../statements';
import type { Fields } from './source';

const SIGNS: Record<Comparison, string> = { eq: '=', ne: '<>', lt: '<', lte: '<=', gt: '>', gte: '>=' };

/** The cast lets a fraction, or a very large number, be compared with an integer column. */
function toSqlOperand(operand: string | number): SQL {
  if (typeof operand === 'string') return sql`${operand}`;
  return sql`cast(${operand} as ${sql.raw(Number.isSafeInteger(operand) ? 'bigint' : 'double precision')})`;
}

/** Engines print decimals differently, so a pattern sees a number as its record's `value`. */
function asText(field: Field, fields: Fields): SQLWrapper {
  if (field === 'number') return sql`case when ${fields.number} is not null then ${fields.value} end`;
  return isNumeric(field) ? sql`cast(${fields[field]} as text)` : fields[field];
}

function toSqlTest(condition: Condition, fields: Fields, dialect: SqlDialect): SQL {
  const field = fields[condition.field];
  switch (condition.test) {
    case 'null':
      return sql`${field} is null`;
    case 'not-null':
      return sql`${field} is not null`;
    case 'in':
      return condition.operands.length > 0
        ? sql`${field} in (${joinWithCommas(condition.operands.map(toSqlOperand))})`
        : sql`false`;
    case 'pattern':
      return dialect.matches(asText(condition.field, fields), condition.pattern);
    default: {
      const [sign, operand] = [sql.raw(SIGNS[condition.test]), toSqlOperand(condition.operand)];
      return isNumeric(condition.field) || condition.test === 'eq' || condition.test === 'ne'
        ? sql`${field} ${sign} ${operand}`
        : sql`${dialect.sortable(field)} ${sign} ${dialect.sortable(operand)}`;
    }
  }
}

/** Whether all the conditions hold. */
export function joinConditions(conditions: Condition[], fields: Fields, dialect: SqlDialect): SQL {
  const tests = conditions.map((condition) => toSqlTest(condition, fields, dialect));
  return tests.length > 0 ? sql.join(tests, sql` and `) : sql`true`;
}

/** The same, but `is true` keeps each test from its index, which would lead away from the tables of a join. */
export const testAll = (conditions: Condition[], fields: Fields, dialect: SqlDialect): SQL =>
  and(sql`true`, ...conditions.map((condition) => sql`(${toSqlTest(condition, fields, dialect)}) is true`))!;
