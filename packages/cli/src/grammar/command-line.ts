// A short flag changes its meaning at the command, as in Python eparse: `-f a.xlsx query -f value 5`. So yargs parses
// the words before the command and those after it apart, each with its own flags.
import { Parser } from 'yargs/helpers';
import { COMMANDS } from '../commands';
import { GLOBAL_OPTIONS } from '../options/global';
import { type Command, type GlobalSettings, listOptions } from './command';
import { type Flags, flagsAfter, flagsBeforeCommand, unknownFlag } from './flags';
import { type Options, toFlag } from './option';
import { suggestion } from './suggest';
import { UsageError } from './usage-error';

/** Values arrive as they were typed: `007` stays text, `-5` is a value, and `--no-rules` is a flag of its own. */
const CONFIGURATION = {
  'boolean-negation': false,
  'camel-case-expansion': false,
  'dot-notation': false,
  'nargs-eats-options': true,
  'parse-numbers': false,
  'parse-positional-numbers': false,
  'populate--': true,
  'unknown-options-as-args': true,
};

interface Part {
  /** By option: the values of every use of its flags, or an empty word for each use of a switch. */
  values: [name: string, words: string[]][];
  operands: string[];
  /** The words after `--` or, in the first part, those from the command on. */
  rest: string[];
}

const keyOf = (flag: string): string => flag.replace(/^--?/, '');
const isFlag = (word: string): boolean => word !== '-' && word.startsWith('-');

function missingValue(flag: string, flags: Flags): UsageError {
  const [, { operands }] = flags.get(flag)!;
  if (operands.length === 0) return new UsageError(`${flag} takes no value.`);
  return new UsageError(
    `${flag} needs ${operands.length > 1 ? 'two values' : 'a value'}: ${flag} ${operands.join(' ')}.`,
  );
}

function parsePart(words: string[], flags: Flags, command?: Command): Part {
  const all = [...flags].map(([flag, [name, { operands }]]) => ({
    flag,
    name,
    key: keyOf(flag),
    count: operands.length,
  }));
  const { argv, error } = Parser.detailed(words, {
    configuration: { ...CONFIGURATION, 'halt-at-non-option': !command },
    narg: Object.fromEntries(all.map(({ key, count }) => [key, count])),
    count: all.filter(({ count }) => count === 0).map(({ key }) => key),
    string: all.filter(({ count }) => count > 0).map(({ key }) => key),
    alias: Object.fromEntries(
      all.map(({ key, name }) => [key, keyOf(toFlag(name))]).filter(([key, long]) => key !== long) as [
        string,
        string,
      ][],
    ),
  });
  const operands = argv._ as string[];
  const unknown = operands.find(isFlag);
  if (unknown !== undefined) {
    // yargs reads `-sOne` as four letters. Python eparse took it for `-s One`.
    const [flag, value] = [unknown.slice(0, 2), unknown.slice(2)];
    if (!flags.get(flag)?.[1].operands.length) throw unknownFlag(unknown.replace(/=.*/s, ''), command);
    return parsePart(
      words.flatMap((word) => (word === unknown ? [flag, value] : word)),
      flags,
      command,
    );
  }
  if (error) throw missingValue(all.find(({ key }) => error.message.endsWith(`: ${key}`))!.flag, flags);

  const values = all.flatMap(({ flag, name, key }): Part['values'] => {
    const parsed = argv[key] as string | string[] | number | undefined;
    if (!flag.startsWith('--') || parsed === undefined || parsed === 0) return [];
    const given = typeof parsed === 'number' ? new Array<string>(parsed).fill('') : [parsed].flat();
    // A long flag in the place of a value shows that the value was forgotten.
    if (given.some((word) => word.startsWith('--') && flags.has(word) && !words.includes(`${flag}=${word}`)))
      throw missingValue(flag, flags);
    return [[name, given]];
  });
  return { values, operands, rest: (argv['--'] ?? []) as string[] };
}

function findCommand(word: string): Command {
  const command = COMMANDS.find(({ name }) => name === word);
  if (command) return command;
  const names = COMMANDS.map(({ name }) => name);
  const hint = /[./\\]/.test(word) ? ' To print the tables of a file, put parse before it.' : suggestion(word, names);
  throw new UsageError(`unknown command ${JSON.stringify(word)}.${hint} The commands are: ${names.join(', ')}.`);
}

/** Reads a command line into the settings of its command. */
export class CommandLine {
  /** Also known after `read` has thrown, if the mistake came after the command. */
  command: Command | undefined;

  read(args: readonly string[]): GlobalSettings {
    const before = parsePart([...args], flagsBeforeCommand());
    const [word, ...rest] = before.rest;
    if (word === 'help') return this.read([...args.slice(0, -before.rest.length), '--help', ...rest]);
    const command = (this.command = word === undefined ? undefined : findCommand(word));
    const flags = command ? flagsAfter(command) : flagsBeforeCommand();
    const after = parsePart(rest, flags, command);

    const allowed: Options = { ...GLOBAL_OPTIONS, ...(command && listOptions(command)) };
    const given = new Map<string, string[]>();
    for (const [name, words] of [...before.values, ...after.values]) {
      if (allowed[name]) given.set(name, [...(given.get(name) ?? []), ...words]);
      else if (command) throw unknownFlag(toFlag(name), command);
    }
    const settings = [...given].map(([name, words]) => [name, allowed[name]!.read(words, toFlag(name))]);
    const optionOrder = args
      .slice(0, args.length - after.rest.length)
      .flatMap((arg) => (arg.startsWith('--') && flags.get(arg.replace(/=.*/s, ''))?.[0]) || []);
    return { ...(Object.fromEntries(settings) as object), operands: [...after.operands, ...after.rest], optionOrder };
  }
}
