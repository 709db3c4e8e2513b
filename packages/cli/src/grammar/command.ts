import type { Context } from '../context';
import type { GLOBAL_OPTIONS } from '../options/global';
import type { Options, Settings } from './option';

export type GlobalName = keyof typeof GLOBAL_OPTIONS;

export type GlobalSettings = Settings<typeof GLOBAL_OPTIONS> & {
  /** The words after the command that are no options: usually files. */
  operands: string[];
  /** The name of the option behind each long flag, in the order in which they were typed. */
  optionOrder: string[];
};

/** All the groups' options in one type. */
type Merged<Groups> = { [Heading in keyof Groups]: (group: Groups[Heading]) => void }[keyof Groups] extends (
  all: infer All extends Options,
) => void
  ? All
  : never;

/** What a command's `run` is given. */
export type CommandSettings<Groups> = GlobalSettings & Settings<Merged<Groups>>;

/** All that is known of a command before it is loaded. */
export interface Command {
  name: string;
  describe: string;
  /** What the help calls the words after the command, such as `[files…]`. By default files, if it takes `--file`. */
  operands?: string;
  /** The global options that it acts on, besides those that hold for every command. */
  globals: readonly GlobalName[];
  /** Its own options, under the headings of its help. */
  groups: Record<string, Options>;
  /** Each is a command line without `eparse`, and what it does. */
  examples: readonly [string, string][];
  load(): Promise<{ run(settings: GlobalSettings, context: Context): Promise<void> }>;
}

export const listOptions = ({ groups }: Command): Options =>
  Object.fromEntries(Object.values(groups).flatMap((group) => Object.entries(group)));

export const describeOperands = ({ operands, globals }: Command): string | undefined =>
  operands ?? (globals.includes('file') ? '[files…]' : undefined);
