import { CellKind, EparseError, pythonValue } from '@eparse/core/internal';
import { type Field, FIELDS, type Filter, type FilterValue, type Operator, OPERATORS } from './filter';
import { likePattern, type Pattern } from './pattern';
import { regexpPattern } from './regexp';

export type Comparison = 'eq' | 'ne' | 'lt' | 'lte' | 'gt' | 'gte';
type Operand = string | number;

/** One checked entry of a filter. An operand is a number exactly if its field is numeric. */
export type Condition = { field: Field } & (
  | { test: Comparison; operand: Operand }
  | { test: 'in'; operands: Operand[] }
  | { test: 'null' | 'not-null' }
  | { test: 'pattern'; pattern: Pattern }
);

const DECIMAL = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;

export const isNumeric = (field: Field): boolean => ['id', 'row', 'column', 'number', 'hidden'].includes(field);

const NULLABLE: Field[] = ['number', 'timestamp', 'f_path', 'role', 'title', 'unit', 'hidden'];

/** The store's own queries have `hidden` as a number, since not every client takes a boolean. */
const TRUTHS = new Map(Object.entries({ false: 0, true: 1, 0: 0, 1: 1 }));

const isNull = (text: string): boolean => /^null$/i.test(text);

function refuse(message: string): never {
  throw new EparseError('bad-filter', message);
}

export function checkField(name: string): Field {
  return (
    FIELDS.find((field) => field === name) ??
    refuse(`there is no field ${JSON.stringify(name)}. Choose from: ${FIELDS.join(', ')}.`)
  );
}

function checkOperator(name: string): Operator {
  const choices = OPERATORS.map((operator) => `__${operator}`).join(', ');
  return (
    OPERATORS.find((operator) => operator === name) ??
    refuse(`there is no operator ${JSON.stringify(`__${name}`)}. Choose from: ${choices}.`)
  );
}

/** A number or a boolean stands for the text that a record has for it. */
function toText(key: string, value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return pythonValue(CellKind.Boolean, Number(value), '');
  if (Number.isFinite(value)) return pythonValue(CellKind.Number, value as number, '');
  return refuse(`${key} takes one text, number or boolean. For a list use __in, and for null __is.`);
}

const isNumber = (text: string): boolean => DECIMAL.test(text) && Number.isFinite(Number(text));

function parseOperand(field: Field, text: string): Operand {
  if (field === 'timestamp') return text.replace(/^(\d{4}-\d\d-\d\d)T([\d:.]+)Z?$/, '$1 $2');
  if (!isNumeric(field)) return text;
  if (field === 'hidden') return TRUTHS.get(text.toLowerCase()) ?? refuse('hidden is true or false.');
  return isNumber(text) ? Number(text) : refuse(`${field} is a number, and ${JSON.stringify(text)} is not.`);
}

function toTexts(key: string, value: FilterValue): string[] {
  if (Array.isArray(value)) return value.map((item) => toText(key, item));
  // A space after a comma may be part of the text, or only of the list.
  const items = toText(key, value).split(',');
  return [...new Set(items.flatMap((item) => [item, item.trim()]))];
}

function parseCondition(key: string, value: FilterValue): Condition {
  const [name = '', ...suffix] = key.split('__');
  const field = checkField(name);
  const operator = checkOperator(suffix.length > 0 ? suffix.join('__') : 'eq');
  if (operator === 'in')
    return { field, test: 'in', operands: toTexts(key, value).map((text) => parseOperand(field, text)) };
  if (value === null && ['eq', 'is', 'ne'].includes(operator))
    return { field, test: operator === 'ne' ? 'not-null' : 'null' };

  const text = toText(key, value);
  switch (operator) {
    case 'like':
    case 'ilike':
      return { field, test: 'pattern', pattern: likePattern(text, operator === 'ilike') };
    case 'regexp':
      return { field, test: 'pattern', pattern: regexpPattern(text) };
    case 'is':
      return isNull(text) ? { field, test: 'null' } : { field, test: 'eq', operand: parseOperand(field, text) };
    case 'eq':
    case 'ne':
      // On a command line, null can only be typed as the text `null`. For a field that is never null, it stays text.
      if (isNull(text) && (operator === 'ne' ? NULLABLE.includes(field) : field === 'number'))
        return { field, test: operator === 'ne' ? 'not-null' : 'null' };
      return { field, test: operator, operand: parseOperand(field, text) };
    default: {
      const compared = field === 'value' && isNumber(text) ? 'number' : field;
      return { field: compared, test: operator, operand: parseOperand(compared, text) };
    }
  }
}

/** The fields that all the records of a table share. */
export const TABLE_FIELDS: Field[] = ['f_path', 'f_name', 'name', 'sheet', 'title'];

export const testsTable = ({ field }: Condition): boolean => TABLE_FIELDS.includes(field);

/** Whether a filter takes all of a table's records or none. */
export const keepsTablesWhole = (filter?: Filter): boolean => parseFilter(filter).every(testsTable);

/** Checks a filter and converts its values, so that it means the same on every database. */
export function parseFilter(filter: Filter = {}): Condition[] {
  const entries = (Array.isArray(filter) ? filter : Object.entries(filter)) as [string, FilterValue | undefined][];
  return entries.flatMap(([key, value]) => (value === undefined ? [] : parseCondition(key, value)));
}
