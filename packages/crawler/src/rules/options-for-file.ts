import { type ReadOptions, rulesForName } from '@eparse/core/internal';
import { type FoundFile, storeKey } from '../find/found-file';

const NO_OPTIONS: ReadOptions = {};

/**
 * The options with only the rules that fit a file, so that a change to any other rule leaves its fingerprint alone.
 * Rules among the options come before those of rules files. Where no rules are in play, `options` itself comes back.
 */
export function optionsForFile(file: FoundFile, options: ReadOptions = NO_OPTIONS): ReadOptions {
  if (!options.rules && !file.rules) return options;
  const rules = [
    ...(options.rules ? rulesForName(options.rules, storeKey(file) ?? file.name) : []),
    ...(file.rules ?? []),
  ];
  return { ...options, rules: rules.length > 0 ? rules : undefined };
}
