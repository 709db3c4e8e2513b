import type { ParserConfigurationOptions } from 'yargs';
import yargs from 'yargs/yargs';
import { GLOBAL_OPTIONS } from '../options/global';
import { type Command, type GlobalSettings, listOptions } from './command';
import { unknownFlag } from './flags';
import { LongFlags } from './long-flags';
import { toFlag, longName, type Options } from './option';

/** Values arrive as they were typed: `007` stays text, `-5` is a value, and `--no-rules` is a flag of its own. */
const PARSER_CONFIGURATION: Partial<ParserConfigurationOptions> = {
  'boolean-negation': false,
  'camel-case-expansion': false,
  'dot-notation': false,
  'nargs-eats-options': true,
  'parse-numbers': false,
  'parse-positional-numbers': false,
};

type Parsed = Record<string, string | string[] | number> & { _: string[] };

function parse(words: string[], options: Options): Parsed {
  const parser = yargs(words).parserConfiguration(PARSER_CONFIGURATION).detectLocale(false).help(false).version(false);
  for (const [name, { operands }] of Object.entries(options)) {
    const isSwitch = operands.length === 0;
    parser.option(longName(name), { type: isSwitch ? 'count' : 'string', nargs: operands.length });
  }
  return parser.fail(false).parseSync() as Parsed;
}

/** What `Option.read` takes: the values of every use of a flag, or an empty word for each use of a switch. */
const toWords = (parsed: string | string[] | number): string[] =>
  typeof parsed === 'number' ? new Array<string>(parsed).fill('') : [parsed].flat();

/** Reads a command line into the settings of its command. */
export class CommandLine {
  private readonly longFlags = new LongFlags();

  /** Also known after `read` has thrown, if the mistake came after the command. */
  get command(): Command | undefined {
    return this.longFlags.command;
  }

  read(args: readonly string[]): GlobalSettings {
    this.longFlags.rewrite(args);
    const { command, words, optionOrder } = this.longFlags;
    const allowed: Options = { ...GLOBAL_OPTIONS, ...(command && listOptions(command)) };
    const misplaced = optionOrder.find((name) => !allowed[name]);
    if (misplaced && command) throw unknownFlag(toFlag(misplaced), command);

    const given = Object.entries(allowed).filter(([name]) => optionOrder.includes(name));
    const parsed = parse(words, Object.fromEntries(given));
    const settings = given.map(([name, option]) => [name, option.read(toWords(parsed[longName(name)]!), toFlag(name))]);
    return { ...(Object.fromEntries(settings) as object), operands: parsed._, optionOrder };
  }
}
