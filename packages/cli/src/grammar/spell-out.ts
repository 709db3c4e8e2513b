import { COMMANDS } from '../commands';
import type { Command } from './command';
import { flagsAfter, flagsBeforeCommand, unknownFlag } from './flags';
import { flagOf } from './option';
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
 * Rewrites a command line so that yargs reads it as Python eparse does. Left alone, yargs gives a short flag one
 * meaning on both sides of the command, reads `-sOne` as four flags, and strips the quotes from `--sheet="'a'"`.
 */
export class SpelledOut {
  command: Command | undefined;
  /** Long flags only, each followed by its values. */
  readonly options: string[] = [];
  /** The other words after the command. */
  readonly files: string[] = [];
  private flags = flagsBeforeCommand();
  private rest: string[] = [];

  read(args: readonly string[]): void {
    this.rest = args.toReversed();
    let optionsEnded = false;
    for (let word; (word = this.rest.pop()) !== undefined;) {
      if (optionsEnded || word === '-' || !word.startsWith('-')) this.takeWord(word);
      else if (word === '--') optionsEnded = true;
      else if (word.startsWith('--')) this.takeLong(word);
      else this.takeCluster(word);
    }
  }

  private takeWord(word: string): void {
    if (this.command) this.files.push(word);
    else if (word === 'help') this.options.push('--help');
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
    if (attached !== undefined) {
      if (operands.length === 0) throw new UsageError(`${flag} takes no value.`);
      this.rest.push(attached);
    }
    if (this.rest.length < operands.length)
      throw new UsageError(
        `${flag} needs ${operands.length > 1 ? 'two values' : 'a value'}: ${flag} ${operands.join(' ')}.`,
      );
    this.options.push(flagOf(name), ...operands.map(() => this.rest.pop()!));
  }
}
