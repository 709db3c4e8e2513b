import type { Context } from './context';
import type { Database } from './endpoints/database';
import { loadAdapters } from './endpoints/load-adapters';
import { type Command, type GlobalSettings, describeOperands } from './grammar/command';
import { CommandLine } from './grammar/command-line';
import { withFlagNames } from './grammar/flag-names';
import { toFlag } from './grammar/option';
import { UsageError } from './grammar/usage-error';
import { Interruptions } from './interruptions';
import { COMMON_OPTIONS, GLOBAL_OPTIONS } from './options/global';
import { Terminal } from './terminal/terminal';

/** What the binary hands to the commands. */
export interface Program {
  version: string;
  databases: readonly Database[];
}

const FAILED = 1;
const WRONG_USAGE = 2;

async function runCommand(command: Command, settings: GlobalSettings, context: Context): Promise<void> {
  const [operand] = settings.operands;
  if (operand !== undefined && !describeOperands(command)) {
    const flag = command.globals.includes('input') ? '-i' : '-o';
    throw new UsageError(
      `${command.name} takes no files, but was given ${JSON.stringify(operand)}. Name its database with ${flag}.`,
    );
  }
  // Python eparse accepts global options that a command ignores, so this warns only on a terminal.
  for (const name of Object.keys(settings)) {
    if (name in GLOBAL_OPTIONS && !(name in COMMON_OPTIONS) && !command.globals.some((used) => used === name))
      context.terminal.remark(`warning: ${toFlag(name)} has no effect on ${command.name}.`);
  }
  const loaded = await command.load();
  await loaded.run(settings, context);
}

/** Reports what ended a command, and gives the exit status. */
function report(error: unknown, terminal: Terminal, command: Command | undefined): number {
  const { name, code, message = String(error) } = Object(error) as Partial<NodeJS.ErrnoException>;
  if (error instanceof UsageError) {
    terminal.fail(message);
    terminal.note(`Run "eparse ${command ? `${command.name} ` : ''}--help" for the options and examples.`);
    return WRONG_USAGE;
  }
  const foreseen = name === 'EparseError' || terminal.debug;
  terminal.fail(foreseen ? message : `${message}. Run again with -d for the details.`, error);
  return code === 'bad-option' || code === 'bad-filter' ? WRONG_USAGE : FAILED;
}

/**
 * Runs one command line on this process's streams and signals, and resolves to the exit status.
 *
 * @example
 * const databases = [{ schemes: ['sqlite3'], extensions: ['.db'], load: () => import('@eparse/db-sqlite') }];
 * process.exitCode = await runCli(process.argv.slice(2), { version: '1.0.0', databases });
 */
export async function runCli(args: readonly string[], { version, databases }: Program): Promise<number> {
  const terminal = new Terminal(args, withFlagNames);
  const interruptions = new Interruptions(terminal);
  const { signal } = interruptions;
  const line = new CommandLine();
  process.on('uncaughtException', (error) => process.exit(report(error, terminal, line.command)));
  try {
    const settings = line.read(args);
    const { command } = line;
    terminal.debug = settings.debug ?? false;

    if (settings.version) terminal.print(version);
    else if (command && !settings.help) {
      const outliveStdout = (): void => void (interruptions.endsWithStdout = false);
      const added = await loadAdapters(settings.adapter ?? []);
      await runCommand(command, settings, {
        version,
        databases: [...added, ...databases],
        terminal,
        signal,
        outliveStdout,
      });
    } else if (settings.help || args.length === 0) {
      const { helpText } = await import('./grammar/help');
      (settings.help ? process.stdout : process.stderr).write(await helpText(command));
      if (!settings.help) return WRONG_USAGE;
    } else throw new UsageError('a command is missing. Add one, such as scan, parse or query.');
  } catch (error) {
    // An error after Ctrl-C is caused by the stop itself, and is not reported.
    if (!signal.aborted) return report(error, terminal, line.command);
  }
  await interruptions.settle();
  return interruptions.status ?? (terminal.errors > 0 ? FAILED : 0);
}
