import { UsageError } from './usage-error';

/** One option, as data. The parser, the help and the test of the docs all read it. */
export interface Option<Value = unknown> {
  describe: string;
  short?: string;
  /** What the help calls the words that follow the flag. A switch has none. */
  operands: readonly string[];
  repeatable?: boolean;
  choices?: readonly string[];
  /** Makes the value from the words of every use of the flag. A switch gives an empty word for each use. */
  read(words: string[], flag: string): Value;
}

/** Keyed by the library's name for each option: `fooBar` is the flag `--foo-bar`. */
export type Options = Record<string, Option>;

/** What the command line gave for these options. */
export type Settings<Given extends Options> = { [Name in keyof Given]?: ReturnType<Given[Name]['read']> };

export const longName = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export const toFlag = (name: string): string => `--${longName(name)}`;

/** The settings that belong to one group of options, to hand to a library. */
export function pick<Group extends Options>(settings: NoInfer<Settings<Group>>, group: Group): Settings<Group> {
  return Object.fromEntries(Object.entries(settings).filter(([name]) => name in group)) as Settings<Group>;
}

export const withShort = <Value>(short: string, option: Option<Value>): Option<Value> => ({ ...option, short });

export const toggle = (describe: string): Option<boolean> => ({ describe, operands: [], read: () => true });

export const counter = (describe: string): Option<number> => ({
  describe,
  operands: [],
  repeatable: true,
  read: (words) => words.length,
});

function single<Value>(
  operand: string,
  describe: string,
  convert: (word: string, flag: string) => Value,
): Option<Value> {
  return {
    describe,
    operands: [operand],
    read(words, flag) {
      if (new Set(words).size > 1)
        throw new UsageError(`${flag} takes one value, but was given ${words.length} times.`);
      return convert(words[0]!, flag);
    },
  };
}

export const text = (operand: string, describe: string): Option<string> => single(operand, describe, (word) => word);

export const texts = (operand: string, describe: string): Option<string[]> => ({
  describe,
  operands: [operand],
  repeatable: true,
  read: (words) => words,
});

export const pairs = (operands: [string, string], describe: string): Option<[string, string][]> => ({
  describe,
  operands,
  repeatable: true,
  read: (words) => words.flatMap((word, index) => (index % 2 ? [] : [[word, words[index + 1]!] as [string, string]])),
});

export function choice<const Choice extends string>(
  operand: string,
  choices: readonly Choice[],
  describe: string,
): Option<Choice> {
  const option = single(operand, describe, (word, flag) => {
    const chosen = choices.find((candidate) => candidate === word.toLowerCase());
    if (chosen) return chosen;
    throw new UsageError(`${flag} cannot be ${JSON.stringify(word)}. Choose from: ${choices.join(', ')}.`);
  });
  return { ...option, choices };
}

function numeric(describe: string, expected: string, accepts: (value: number) => boolean): Option<number> {
  return single('N', describe, (word, flag) => {
    const value = /^(\d+\.?\d*|\.\d+)(e\d+)?$/i.test(word) ? Number(word) : NaN;
    if (accepts(value)) return value;
    throw new UsageError(`${flag} must be ${expected}, not ${JSON.stringify(word)}.`);
  });
}

export const wholeNumber = (least: number, describe: string): Option<number> =>
  numeric(describe, `a whole number, ${least} or more`, (value) => Number.isSafeInteger(value) && value >= least);

export const amount = (describe: string): Option<number> =>
  numeric(describe, 'a number above 0', (value) => value > 0 && Number.isFinite(value));
