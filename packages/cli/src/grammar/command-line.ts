import { COMMANDS } from '../commands';
import { GLOBAL_OPTIONS } from '../options/global';
import { type Command, type GlobalSettings, optionsOf } from './command';
import { flagsAfter, flagsBeforeCommand, unknownFlag } from './flags';
import { flagOf, type Options } from './option';
import { suggestion } from './suggest';
import { UsageError } from './usage-error';

function findCommand(word: string): Command {
  const command = COMMANDS.find(({ name }) => name === word);
  if (command) return command;
  const names = COMMANDS.map(({ name }) => name);
  const hint = /[./\\]/.test(word) ? ' To print the tables of a file, put parse before it.' : suggestion(word, names);
  throw new UsageError(`unknown command ${JSON.stringify(word)}.${hint} The commands are: ${names.join(', ')}.`);
}

/**
 * Reads a command line as Python eparse does. yargs lays out the help, but cannot do this part: it gives a short flag
 * one meaning on both sides of the command, and loading it takes longer than all the rest of a small run.
 */
export class CommandLine {
  /** Known as soon as its word is read, so that a later mistake can point to its help. */
  command: Command | undefined;
  /** The words that followed each option's flags. They stay text until the option reads them, so `007` stays `007`. */
  private readonly words = new Map<string, string[]>();
  private readonly operands: string[] = [];
  private flags = flagsBeforeCommand();
  private rest: string[] = [];

  read(args: readonly string[]): GlobalSettings {
    this.rest = args.toReversed();
    let optionsEnded = false;
    for (let word; (word = this.rest.pop()) !== undefined;) {
      if (optionsEnded || word === '-' || !word.startsWith('-')) this.takeWord(word);
      else if (word === '--') optionsEnded = true;
      else if (word.startsWith('--')) this.takeLong(word);
      else this.takeCluster(word);
    }
    return { ...this.settings(), operands: this.operands };
  }

  private settings(): Record<string, unknown> {
    const { command } = this;
    const allowed: Options = { ...GLOBAL_OPTIONS, ...(command && optionsOf(command)) };
    const settings: Record<string, unknown> = {};
    for (const [name, words] of this.words) {
      if (allowed[name]) settings[name] = allowed[name].read(words, flagOf(name));
      else if (command) throw unknownFlag(flagOf(name), command);
    }
    return settings;
  }

  private takeWord(word: string): void {
    if (this.command) this.operands.push(word);
    else if (word === 'help') this.take('--help');
    else this.flags = flagsAfter((this.command = findCommand(word)));
  }

  private takeLong(word: string): void {
    const equals = word.indexOf('=');
    if (equals < 0) this.take(word);
    else this.take(word.slice(0, equals), word.slice(equals + 1));
  }

  /** `-rvv`, `-rf reports` or `-sOne`: the first letter that takes a value takes the rest of the word. */
  private takeCluster(word: string): void {
    const letters = [...word.slice(1)];
    for (let letter; (letter = letters.shift()) !== undefined;) {
      const flag = `-${letter}`;
      const hasValue = letters.length > 0 && (letters[0] === '=' || this.flags.get(flag)?.[1].operands.length);
      this.take(flag, hasValue ? letters.splice(0).join('').replace(/^=/, '') : undefined);
    }
  }

  private take(flag: string, attached?: string): void {
    const known = this.flags.get(flag);
    if (!known) throw unknownFlag(flag, this.command);
    const [name, { operands }] = known;
    if (attached !== undefined && operands.length === 0) throw new UsageError(`${flag} takes no value.`);
    const values = operands.map((_, index) => (index === 0 && attached !== undefined ? attached : this.nextValue()));
    if (values.includes(undefined)) {
      const count = operands.length > 1 ? 'two values' : 'a value';
      throw new UsageError(`${flag} needs ${count}: ${flag} ${operands.join(' ')}.`);
    }
    const words = this.words.get(name) ?? [];
    words.push(...(values.length > 0 ? (values as string[]) : ['']));
    this.words.set(name, words);
  }

  /** A value may begin with a dash, as `-5` does. One that is a long flag shows that the value was forgotten. */
  private nextValue(): string | undefined {
    const word = this.rest.pop();
    return word?.startsWith('--') && this.flags.has(word) ? undefined : word;
  }
}
