import { COMMANDS } from '../commands';
import { GLOBAL_OPTIONS } from '../options/global';
import { type Command, listOptions } from './command';
import { toFlag, type Option, type Options } from './option';
import { suggestion } from './suggest';
import { UsageError } from './usage-error';

/** Each spelling (`-s`, `--sheet`) with its option's name and the option. A later entry wins. */
export type Flags = Map<string, [name: string, option: Option]>;

function spellings(options: Options, { shortToo }: { shortToo: boolean }): [string, [string, Option]][] {
  return Object.entries(options).flatMap((entry) => {
    const [name, { short }] = entry;
    return [toFlag(name), ...(short && shortToo ? [`-${short}`] : [])].map((flag): [string, [string, Option]] => [
      flag,
      entry,
    ]);
  });
}

/** Before the command, short flags are the global ones, and any command's long flag may stand. */
export const flagsBeforeCommand = (): Flags =>
  new Map([
    ...COMMANDS.flatMap((command) => spellings(listOptions(command), { shortToo: false })),
    ...spellings(GLOBAL_OPTIONS, { shortToo: true }),
  ]);

/** After the command, its own short flags win. */
export const flagsAfter = (command: Command): Flags =>
  new Map(spellings({ ...GLOBAL_OPTIONS, ...listOptions(command) }, { shortToo: true }));

export function unknownFlag(flag: string, command?: Command): UsageError {
  const owners = COMMANDS.filter((other) => flagsAfter(other).has(flag)).map(({ name }) => name);
  if (owners.length === 0) {
    const known = [...(command ? flagsAfter(command) : flagsBeforeCommand()).keys()];
    return new UsageError(`unknown option ${flag}.${suggestion(flag, known)}`);
  }
  const list = owners.join(', ');
  return new UsageError(
    command
      ? `unknown option ${flag} for ${command.name}. It belongs to: ${list}.`
      : `unknown option ${flag} before the command. Put it after one of: ${list}.`,
  );
}
