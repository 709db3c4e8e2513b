// Checks a value against the few JSON Schema keywords that eparse.schema.json uses. A general validator such as Ajv
// compiles code at run time, which edge functions forbid, and its messages suggest no spelling.
import rulesSchema from '../../eparse.schema.json';
import { closestName } from '../closest-name';

/** @internal */
export interface RuleProblem {
  /** The keys and indexes that lead to the fault, such as `[0, 'tables', 1, 'range']`. */
  path: (string | number)[];
  message: string;
}

interface Schema {
  $ref?: string;
  type?: string | string[];
  enum?: string[];
  minimum?: number;
  items?: Schema;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
}

const DEFINITIONS: Record<string, Schema> = rulesSchema.definitions;

const TYPES: Record<string, { fits: (value: unknown) => boolean; wording: string }> = {
  string: { fits: (value) => typeof value === 'string', wording: 'text' },
  number: { fits: (value) => typeof value === 'number', wording: 'a number' },
  integer: { fits: Number.isInteger, wording: 'a whole number' },
  boolean: { fits: (value) => typeof value === 'boolean', wording: 'true or false' },
  array: { fits: Array.isArray, wording: 'a list' },
  object: {
    fits: (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
    wording: 'a set of keys and values',
  },
};

/** Options that exist, but that a file from a shared drive must not set. */
const isForbiddenOption = (key: string): boolean =>
  /^(max[A-Z]|password$|downloadTimeout|file(Timeout|Memory))/.test(key);

function describePlace(path: RuleProblem['path']): string {
  const key = path.findLast((step) => typeof step === 'string');
  if (key === undefined) return path.length === 0 ? 'the rules' : 'a rule';
  return path.at(-1) === key ? JSON.stringify(key) : `each entry of ${JSON.stringify(key)}`;
}

function unknownKeyMessage(key: string, knownKeys: string[]): string {
  if (isForbiddenOption(key))
    return `a rule cannot set ${key}. Give limits and passwords with the command or the call.`;
  const closest = closestName(key, knownKeys);
  const next = closest ? `Did you mean ${closest}?` : `Choose from: ${knownKeys.join(', ')}.`;
  return `there is no key ${JSON.stringify(key)} here. ${next}`;
}

function checkKeys(
  value: object,
  { properties = {}, additionalProperties }: Schema,
  path: RuleProblem['path'],
): RuleProblem[] {
  return Object.entries(value).flatMap(([key, member]) => {
    if (member === undefined) return [];
    const schema = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    if (typeof schema === 'object') return check(member, schema, [...path, key]);
    return [{ path: [...path, key], message: unknownKeyMessage(key, Object.keys(properties)) }];
  });
}

function check(value: unknown, schema: Schema, path: RuleProblem['path']): RuleProblem[] {
  if (schema.$ref) return check(value, DEFINITIONS[schema.$ref.split('/').at(-1)!]!, path);
  const mustBe = (wanted: string): RuleProblem[] => [{ path, message: `${describePlace(path)} must be ${wanted}.` }];
  if (schema.enum) return schema.enum.includes(value as string) ? [] : mustBe(`one of: ${schema.enum.join(', ')}`);

  const types = [schema.type ?? []].flat().map((name) => TYPES[name]!);
  if (!types.some(({ fits }) => fits(value))) return mustBe(types[0]!.wording);
  if (schema.minimum !== undefined && (value as number) < schema.minimum) return mustBe(`${schema.minimum} or more`);
  if (Array.isArray(value)) return value.flatMap((item, index) => check(item, schema.items!, [...path, index]));
  return schema.type === 'object' ? checkKeys(value as object, schema, path) : [];
}

export const checkSchema = (rules: unknown): RuleProblem[] => check(rules, rulesSchema, []);
