import type { ReadOptions, Table, TableRule } from '@eparse/core';
import { shellWord } from './shell-word';
import type { PageSettings, Shape, TableExtent } from './types';

/**
 * A command or a rule that gives a table's range repeats every reading option but these, which choose sheets and
 * tables, or belong to one file.
 */
const NOT_REPEATED = new Set<string>([
  'sheets',
  'table',
  'range',
  'headerRows',
  'headerColumns',
  'dense',
  'nacount',
  'excludeNested',
  'fileName',
  'encodingHint',
] satisfies (keyof ReadOptions)[]);

export function repeatedOptions<Options extends ReadOptions>(read: Options): Partial<Options> {
  const entries = Object.entries(read).filter(([name, value]) => value !== undefined && !NOT_REPEATED.has(name));
  return Object.fromEntries(entries) as Partial<Options>;
}

export const toFlag = (option: string): string =>
  `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

function flagWords(option: string, setting: unknown): string[] {
  const flag = toFlag(option);
  if (setting === true) return [flag];
  const values = [setting].flat().filter((value) => typeof value === 'string' || typeof value === 'number');
  return values.map(String).flatMap((value) => (value.startsWith('-') ? [`${flag}=${value}`] : [flag, value]));
}

/** No flag can say these of a table, and a command that gives a range sets the rule's tables aside. */
export const needsRule = ({ rename, roles, columnRoles, unit, period }: TableRule = {}): boolean =>
  [rename, roles, columnRoles, unit, period].some((given) => given !== undefined);

/**
 * The command that prints a table as CSV. It spells out range and headers, so that a wrong guess is easy to fix,
 * unless it must leave them to a rule.
 */
export function commandFor(table: Table, settings: PageSettings, extent: TableExtent, isByRule: boolean): string {
  const { read, commandWords, shell } = settings;
  const path = table.file ?? '-';
  const { corner, transposed } = table.data;
  const options = {
    sheet: table.sheet,
    ...(isByRule ? { table: `${table.sheet}!${extent.range}` } : extent),
    ...repeatedOptions(read),
    // The corner rule's own settings imply it, but have no say over a given range.
    ...(corner !== null && { detector: 'corners' }),
    ...(transposed && { transpose: true }),
    // Some of the chosen columns may be another table's.
    ...(read.columns?.length && { columns: table.columns.map(({ name }) => name) }),
  };
  const words = [
    /^-./s.test(path) ? `./${path}` : path,
    ...Object.entries(options).flatMap(([option, setting]) => flagWords(option, setting)),
    ...commandWords,
  ];
  return `eparse parse ${words.map((word) => shellWord(word, shell)).join(' ')} --format csv`;
}

/** A table's command, for another shape or with values as the sheet shows them. */
export const commandForView = (command: string, shape: Shape, formatted: boolean): string =>
  [command, ...flagWords(shape, shape !== 'asFound'), ...flagWords('formatted', formatted)].join(' ');
