import { COMMANDS } from '../commands';
import type { Command } from './command';
import { flagsAfter, flagsBeforeCommand, unknownFlag } from './flags';
import { toFlag } from './option';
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
 * Rewrites a command line with long flags only, for yargs to parse. yargs gives a short flag one meaning, but ours,
 * like Python eparse's, change at the command: `-f a.xlsx query -f value 5` is `--file a.xlsx query --filter value 5`.
 */
export class LongFlags {
  /** Known as soon as its word is read, so that a later mistake can point to its help. */
  command: Command | undefined;
  /** The rewritten line, without the command. */
  readonly words: string[] = [];
  /** The name of the option behind each flag, in order. */
  readonly optionOrder: string[] = [];
  private flags = flagsBeforeCommand();
  private unread: string[] = [];

  rewrite(args: readonly string[]): void {
    this.unread = args.toReversed();
    const afterDashes: string[] = [];
    let optionsEnded = false;
    for (let word; (word = this.unread.pop()) !== undefined;) {
      const isFlag = !optionsEnded && word !== '-' && word.startsWith('-');
      if (isFlag && word === '--') optionsEnded = true;
      else if (isFlag && word.startsWith('--')) this.addLongFlag(word);
      else if (isFlag) this.addShortFlags(word);
      else if (this.command) (optionsEnded ? afterDashes : this.words).push(word);
      else if (word === 'help') this.addFlag('--help');
      else this.flags = flagsAfter((this.command = findCommand(word)));
    }
    this.words.push('--', ...afterDashes);
  }

  private addLongFlag(word: string): void {
    const equals = word.indexOf('=');
    if (equals < 0) this.addFlag(word);
    else this.addFlag(word.slice(0, equals), word.slice(equals + 1));
  }

  /** `-rvv`, `-rf reports` or `-sOne`: the first letter that takes a value takes the rest of the word. */
  private addShortFlags(word: string): void {
    const letters = [...word.slice(1)];
    for (let letter; (letter = letters.shift()) !== undefined;) {
      const flag = `-${letter}`;
      const hasValue = letters.length > 0 && (letters[0] === '=' || this.flags.get(flag)?.[1].operands.length);
      this.addFlag(flag, hasValue ? letters.splice(0).join('').replace(/^=/, '') : undefined);
    }
  }

  /** A flag's values go with it, so that the `-5` of `-f value -5` is not taken for a flag. */
  private addFlag(flag: string, attachedValue?: string): void {
    const known = this.flags.get(flag);
    if (!known) throw unknownFlag(flag, this.command);
    const [name, { operands }] = known;
    if (attachedValue !== undefined && operands.length === 0) throw new UsageError(`${flag} takes no value.`);
    const values = operands.map((_, index) => (index === 0 ? attachedValue : undefined) ?? this.nextValue());
    if (values.includes(undefined)) {
      const count = operands.length > 1 ? 'two values' : 'a value';
      throw new UsageError(`${flag} needs ${count}: ${flag} ${operands.join(' ')}.`);
    }
    this.optionOrder.push(name);
    this.words.push(toFlag(name), ...(values as string[]));
  }

  /** A long flag in the place of a value shows that the value was forgotten. */
  private nextValue(): string | undefined {
    const word = this.unread.pop();
    return word?.startsWith('--') && this.flags.has(word) ? undefined : word;
  }
}
