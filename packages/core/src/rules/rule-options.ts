import { impliesCorners, type ReadOptions } from '../options';
import type { Rule } from './rule';

const TEXT_LISTS = ['columns', 'missingValues', 'trueValues', 'falseValues'] as const;

/** A rule's options. YAML reads `-999` as a number, but the options take it as text. */
export function toRuleOptions({ options }: Rule): ReadOptions {
  const result: ReadOptions = { ...options };
  for (const name of TEXT_LISTS) if (result[name]) result[name] = result[name].map(String);
  return result;
}

/** The caller's options over a rule's. Those of the rule that would contradict the caller's are left out. */
export function mergeOptions(rule: Rule | undefined, given: ReadOptions): ReadOptions {
  if (!rule?.options) return given;
  const merged = toRuleOptions(rule);
  if (given.keepText) delete merged.convertText;
  if (given.convertText) delete merged.keepText;
  if (given.decimal !== undefined && given.decimal === merged.thousands) delete merged.thousands;
  if (given.thousands !== undefined && given.thousands === merged.decimal) delete merged.decimal;
  if (impliesCorners(given)) delete merged.detector;
  if (given.detector !== undefined && given.detector !== 'corners')
    merged.dense = merged.nacount = merged.excludeNested = undefined;
  return Object.assign(merged, Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)));
}
