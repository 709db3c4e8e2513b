import parse from 'yargs-parser';
import { GLOBAL_OPTIONS } from '../options/global';
import { type Command, optionsOf } from './command';
import { flagsBeforeCommand, unknownFlag } from './flags';
import { flagOf, longName, type Options, type Settings } from './option';

/** Every value is text until its option reads it, so that `007`, `-5` and an empty word arrive as they were typed. */
const LITERALLY: Partial<parse.Configuration> = {
  'boolean-negation': false,
  'camel-case-expansion': false,
  'dot-notation': false,
  'nargs-eats-options': true,
  'parse-numbers': false,
};

/** Turns spelled-out options into typed settings. It uses yargs' parser alone: all of yargs takes as long to load as Node. */
export function readSettings(words: string[], command: Command | undefined): Settings<typeof GLOBAL_OPTIONS> {
  const known = [...flagsBeforeCommand().values()];
  const parsed = parse(words, {
    narg: Object.fromEntries(known.map(([name, { operands }]) => [longName(name), operands.length])),
    count: known.filter(([, { operands }]) => operands.length === 0).map(([name]) => longName(name)),
    configuration: LITERALLY,
  });

  const allowed: Options = { ...GLOBAL_OPTIONS, ...(command && optionsOf(command)) };
  const settings: Record<string, unknown> = {};
  for (const [name] of known) {
    const given = parsed[longName(name)] as string[] | string | number | undefined;
    if (given === undefined || given === 0) continue;
    const values = typeof given === 'number' ? Array<string>(given).fill('') : [given].flat();
    if (allowed[name]) settings[name] = allowed[name].read(values, flagOf(name));
    else if (command) throw unknownFlag(flagOf(name), command);
  }
  return settings;
}
