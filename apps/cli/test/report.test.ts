import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { EPARSE_BINARY, xlsxOf } from '@eparse/testing';
import { workplace } from './workplace';

const ROWS = [
  ['Stock'],
  [],
  ['Part', 'Old', 'Count'],
  ['Bolt', 1, 40],
  ['Nut', 2, 9],
  [],
  [],
  ['Bin', 'Old', 'Size'],
  ['A1', 3, 5],
  ['B2', 4, 6],
];

const onUnix = process.platform === 'win32' ? test.skip : test;

onUnix.each([
  [`it's "$(echo x)"; a.xlsx`, "Q1 $HOME's `x`", []],
  ['-o.xlsx', '-v', ['--skip-hidden']],
  ['two\nlines.xlsx', '2024', ['--nacount', '1']],
])("the report's commands for %j print the clean forms that it shows", async (name, sheet, options) => {
  const book = xlsxOf({ [sheet]: ROWS, Other: ROWS }, ({ worksheets }) => (worksheets[0].getColumn(2).hidden = true));
  const { cwd, run } = await workplace({ [name]: book });
  const { stdout: page } = await run(['report', ...options, '--', name]);
  const { tables } = JSON.parse(/class="file-data">(.*?)<\/script>/.exec(page)[1]).sheets[0];
  expect(tables).toHaveLength(2);

  for (const { command, clean } of tables) {
    const script = `eparse() { "$NODE" "$EPARSE" "$@"; }; ${command}`;
    const env = { ...process.env, NODE: process.execPath, EPARSE: EPARSE_BINARY };
    const { stdout } = await promisify(execFile)('bash', ['-c', script], { cwd, env });
    expect(stdout.trimEnd().split(/\r?\n/)).toEqual([clean.columns.map(({ name }) => name), ...clean.rows].map(String));
  }
});

test('the commands repeat every flag that says how to read a file', async () => {
  const { run } = await workplace({ 'a.csv': 'Code;Count\n007;1\n008;2\n' });
  const flags = ['--keep-text', '--delimiter ;', '--max-cells 99', '--download-timeout-seconds 5', '--no-rules'];
  const { stdout: page } = await run(`report a.csv ${flags.join(' ')} --password sesame`);
  const [{ command }] = JSON.parse(/class="file-data">(.*?)<\/script>/.exec(page)[1]).sheets[0].tables;
  expect(flags.filter((flag) => !command.replaceAll("'", '').includes(flag))).toEqual([]);
  expect(page).not.toContain('sesame');
});
