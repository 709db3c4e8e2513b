import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '@eparse/testing';
import { COMMANDS } from '../src/commands';
import { listOptions } from '../src/grammar/command';
import { toFlag } from '../src/grammar/option';
import { GLOBAL_OPTIONS } from '../src/options/global';

const page = readFileSync(join(REPOSITORY, 'docs/cli.md'), 'utf8');
const options = [GLOBAL_OPTIONS, ...COMMANDS.map(listOptions)].flatMap((group) => Object.entries(group));

test('each command has a section', () => {
  expect(COMMANDS.filter(({ name }) => !page.includes(`\n## ${name}\n`))).toEqual([]);
});

test('each option is listed with its short flag and its operands', () => {
  const spellings = options.map(
    ([name, { short, operands }]) => `\`${short ? `-${short}, ` : ''}${[toFlag(name), ...operands].join(' ')}\``,
  );
  expect(spellings.filter((spelling) => !page.includes(spelling))).toEqual([]);
});

test('each choice is named', () => {
  expect(
    options.flatMap(([, { choices = [] }]) => choices).filter((choice) => !page.includes(`\`${choice}\``)),
  ).toEqual([]);
});

test('no flag is named that does not exist', () => {
  const flags = options.map(([name]) => toFlag(name));
  expect(page.match(/(?<=[ `])--[a-z][a-z-]*/g).filter((flag) => !flags.includes(flag))).toEqual([]);
});
