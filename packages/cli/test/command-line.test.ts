import { OUTPUT_FORMATS } from '@eparse/export/internal';
import { EPARSE_MODES } from '@eparse/unstructured-compat/internal';
import { COMMANDS } from '../src/commands';
import { listOptions } from '../src/grammar/command';
import { CommandLine } from '../src/grammar/command-line';
import { UsageError } from '../src/grammar/usage-error';

const wordsOf = (line) => (Array.isArray(line) ? line : line.split(' '));
const read = (line) => new CommandLine().read(wordsOf(line));

test.each([
  ['-r -f a -o b parse', { recursive: true, file: ['a'], output: 'b' }],
  ['parse -r -f a -o b', { recursive: true, file: ['a'], output: 'b' }],
  ['-f a parse b -f c d', { file: ['a', 'c'], operands: ['b', 'd'] }],
  ['--format csv parse', { format: 'csv' }],
  ['-f a query -f value 5', { file: ['a'], filter: [['value', '5']] }],
  ['query --file a', { file: ['a'] }],
  ['-t scan -t', { truncate: true, tables: true }],
  ['-t parse -t total', { truncate: true, table: 'total' }],
  ['query -t', { truncate: true }],
  ['-vv scan -v', { verbose: 3 }],
  ['-rvf reports scan', { recursive: true, verbose: 1, file: ['reports'] }],
  ['parse -sOne -s=Two --sheet=a=b', { sheet: ['One', 'Two', 'a=b'] }],
  ['parse -s 2024 -s 007 -s 1e3 -s true', { sheet: ['2024', '007', '1e3', 'true'] }],
  ['parse -s query', { sheet: ['query'] }],
  ['-f scan parse', { file: ['scan'] }],
  ['parse help scan', { operands: ['help', 'scan'] }],
  ['parse --sheet="a" --sheet=--format', { sheet: ['"a"', '--format'] }],
  ['parse --missing-values -999 --missing-values -- --missing-values -', { missingValues: ['-999', '--', '-'] }],
  [['parse', '--thousands', '', '--decimal='], { thousands: '', decimal: '' }],
  [
    'query -f value__gt -5 -f value 007 --filter=name -v',
    {
      filter: [
        ['value__gt', '-5'],
        ['value', '007'],
        ['name', '-v'],
      ],
    },
  ],
  ['parse - -- -x --help', { operands: ['-', '-x', '--help'] }],
  [
    'parse --max-cells 1e8 --nacount 0 --file-timeout-seconds .5',
    { maxCells: 1e8, nacount: 0, fileTimeoutSeconds: 0.5 },
  ],
  ['parse --format CSV --no-formula-guard', { format: 'csv', noFormulaGuard: true }],
  ['-o a parse -o a', { output: 'a' }],
  ['parse 007 1e3 --no-rules', { operands: ['007', '1e3'], noRules: true }],
  ['help parse', { help: true }],
])('%s', (line, settings) => {
  expect(read(line)).toEqual({ operands: [], optionOrder: expect.any(Array), ...settings });
});

test('the order of the long flags is kept', () => {
  expect(read('--verbose parse --sheet a --jobs 1 --sheet=b -- --jobs').optionOrder).toEqual([
    'verbose',
    'sheet',
    'jobs',
    'sheet',
  ]);
});

test.each([
  ['prase', 'unknown command "prase". Did you mean parse?'],
  ['book.xlsx', 'put parse before it'],
  ['parse --shet a', 'unknown option --shet. Did you mean --sheet?'],
  ['parse --headerRows 1', 'Did you mean --header-rows?'],
  ['parse --constructor', 'unknown option --constructor.'],
  ['parse -rx', 'unknown option -rx.'],
  ['scan --combine', 'It belongs to: parse, query.'],
  ['--combine scan', 'It belongs to: parse, query.'],
  ['-z parse', 'Put it after one of: parse, query.'],
  ['parse -s', '-s needs a value: -s NAME.'],
  ['parse -s --format csv', '--sheet needs a value'],
  ['query -f value', '-f needs two values: -f FIELD VALUE.'],
  ['parse --combine=yes', '--combine takes no value.'],
  ['-o a parse -o b', '--output takes one value'],
  ['parse --format pdf', 'Choose from: text, json,'],
  ['parse --jobs 0', '--jobs must be a whole number, 1 or more, not "0".'],
  ['parse --nacount -1', 'must be a whole number'],
  ['parse --nacount 1.5', 'must be a whole number'],
  ['parse --nacount=', 'must be a whole number'],
  ['parse --max-cells many', 'must be a number above 0'],
])('refuses %s', (line, message) => {
  expect(() => read(line)).toThrow(UsageError);
  expect(() => read(line)).toThrow(message);
});

test("the choices, which are listed here so that no library need be loaded, are the libraries'", () => {
  const choicesOf = (command, option) => listOptions(COMMANDS.find(({ name }) => name === command))[option].choices;
  expect(choicesOf('parse', 'format')).toEqual(OUTPUT_FORMATS);
  expect(choicesOf('partition', 'mode')).toEqual(EPARSE_MODES);
});

test.each(COMMANDS.flatMap(({ name, examples }) => examples.map(([line]) => [line, name])))(
  'the help may show %s',
  (example, name) => {
    const line = new CommandLine();
    line.read(wordsOf(example));
    expect(line.command.name).toBe(name);
  },
);
