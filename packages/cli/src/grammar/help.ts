import yargs from 'yargs/yargs';
import { COMMANDS } from '../commands';
import { COMMON_OPTIONS, GLOBAL_GROUPS, GLOBAL_OPTIONS } from '../options/global';
import { type Command, describeOperands, listOptions } from './command';
import { longName, type Options } from './option';

const MAX_WIDTH = 110;

const ABOUT = 'Finds the tables in spreadsheets made for human eyes, and puts them in a database or a file.';

const FIRST_STEPS: Command['examples'] = [
  ['parse book.xlsx', 'Print the tables of a workbook'],
  ['parse book.xlsx --facts', 'List each number with its labels, period, unit and scale'],
  ['-r -f reports/ -o cells.db parse', 'Put every table under a folder into SQLite'],
  ['search -i cells.db revenue north 2025', 'Find a figure there'],
];

/** The global options that a command acts on, without the short flags that its own options take over. */
function listGlobalOptions(command: Command): Options {
  const taken = Object.values(listOptions(command)).map(({ short }) => short);
  return Object.fromEntries(
    Object.entries(GLOBAL_OPTIONS)
      .filter(([name]) => name in COMMON_OPTIONS || command.globals.some((used) => used === name))
      .map(([name, option]) => [name, taken.includes(option.short) ? { ...option, short: undefined } : option]),
  );
}

const examplesText = (examples: Command['examples']): string =>
  ['Examples:', ...examples.map(([line, purpose]) => `  # ${purpose}\n  eparse ${line}`)].join('\n');

/** The help of a command, or of the whole program. */
export async function helpText(command: Command | undefined): Promise<string> {
  const page = yargs([])
    .scriptName('eparse')
    .detectLocale(false)
    .help(false)
    .version(false)
    .wrap(Math.min(process.stdout.columns || MAX_WIDTH, MAX_WIDTH));

  if (command) {
    const usage = ['$0', command.name, '[options]', describeOperands(command)].filter(Boolean).join(' ');
    page.usage(`Usage: ${usage}\n\n${command.describe}.`);
  } else {
    page.usage(`Usage: $0 [global options] <command> [options] [files…]\n\n${ABOUT}`);
    for (const { name, describe } of COMMANDS) page.command(name, describe);
  }

  const groups = command ? { ...command.groups, 'Global options': listGlobalOptions(command) } : GLOBAL_GROUPS;
  for (const [heading, options] of Object.entries(groups)) {
    for (const [name, { short, operands, describe, choices, repeatable }] of Object.entries(options)) {
      page.option([longName(name), ...operands].join(' '), {
        alias: short,
        group: `${heading}:`,
        describe: `${describe}${choices ? `: ${choices.join(', ')}` : ''}${repeatable ? ' (repeatable)' : ''}`,
      });
    }
  }

  // The examples stay out of yargs' columns, so that each can be copied as one line.
  const parts = [await page.getHelp(), examplesText(command?.examples ?? FIRST_STEPS)];
  if (!command) parts.push('Run "eparse <command> --help" for the options of a command.');
  return `${parts.join('\n\n')}\n`;
}
