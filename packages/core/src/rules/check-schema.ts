// Checks rules against eparse.schema.json, and words what the validator finds for the person who wrote them.
import { type OutputUnit, type Schema, Validator } from '@cfworker/json-schema';
import rulesSchema from '../../eparse.schema.json';
import { closestName } from '../closest-name';

export interface RuleProblem {
  /** The keys and indexes that lead to the fault, such as `[0, 'tables', 1, 'range']`. */
  path: (string | number)[];
  message: string;
}

const SCHEMA = rulesSchema as Schema;
const validator = new Validator(SCHEMA, '7', false);

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a set of keys and values',
};

/** Options that exist, but that a file from a shared drive must not set. */
const FORBIDDEN_OPTION = /^(max[A-Z]|password$|downloadTimeout|file(Timeout|Memory))/;

/** The path that a JSON pointer into the rules stands for, and the schema at its end or, for an unknown key, above it. */
function follow(pointer: string): { path: RuleProblem['path']; schema: Schema; isKnown: boolean } {
  const path: RuleProblem['path'] = [];
  let schema = SCHEMA;
  for (const step of pointer.split('/').slice(1)) {
    const key = decodeURIComponent(step).replaceAll('~1', '/').replaceAll('~0', '~');
    const { items, properties = {}, additionalProperties } = schema;
    path.push(items ? Number(key) : key);
    const inner = (items ?? (Object.hasOwn(properties, key) ? properties[key] : additionalProperties)) as Schema;
    if (!inner) return { path, schema, isKnown: false };
    schema = inner.$ref ? (SCHEMA.definitions as Record<string, Schema>)[inner.$ref.split('/').at(-1)!]! : inner;
  }
  return { path, schema, isKnown: true };
}

function describePlace(path: RuleProblem['path']): string {
  const key = path.findLast((step) => typeof step === 'string');
  if (key === undefined) return path.length === 0 ? 'the rules' : 'a rule';
  return path.at(-1) === key ? JSON.stringify(key) : `each entry of ${JSON.stringify(key)}`;
}

function unknownKeyMessage(key: string, knownKeys: string[]): string {
  if (FORBIDDEN_OPTION.test(key))
    return `a rule cannot set ${key}. Give limits and passwords with the command or the call.`;
  const closest = closestName(key, knownKeys);
  const next = closest ? `Did you mean ${closest}?` : `Choose from: ${knownKeys.join(', ')}.`;
  return `there is no key ${JSON.stringify(key)} here. ${next}`;
}

/** The validator also reports each value that holds a wrong one. Those give no problem. */
function toProblems({ keyword, instanceLocation }: OutputUnit): RuleProblem[] {
  const { path, schema, isKnown } = follow(instanceLocation);
  if (!isKnown) return [{ path, message: unknownKeyMessage(String(path.at(-1)), Object.keys(schema.properties!)) }];
  const wanted = {
    type: TYPE_NAMES[[schema.type].flat()[0]!],
    enum: `one of: ${schema.enum?.join(', ')}`,
    minimum: `${schema.minimum} or more`,
  }[keyword];
  return wanted ? [{ path, message: `${describePlace(path)} must be ${wanted}.` }] : [];
}

export function checkSchema(rules: unknown): RuleProblem[] {
  // The validator takes only JSON, and a program's rules may hold `undefined` or a function.
  const json = JSON.stringify(rules, (_, value: unknown) => (/function|bigint/.test(typeof value) ? null : value));
  return validator.validate(JSON.parse(json)).errors.flatMap(toProblems);
}
