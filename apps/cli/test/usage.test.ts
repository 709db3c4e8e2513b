import { readdirSync } from 'node:fs';
import { version } from '../package.json';
import { printed, refused, workplace } from './workplace';

let run, cwd;
beforeAll(async () => ({ run, cwd } = await workplace({ 'a.csv': 'a,b\n1,2\n' })));
afterEach(() => expect(readdirSync(cwd)).toEqual(['a.csv']));

test('--version', async () => expect(await run('--version')).toEqual(printed(version)));

test('the help lists the commands, and without arguments it is an error', async () => {
  const { status, stdout } = await run('--help');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/eparse scan .*eparse worker .*Examples:/s)]);
  expect(await run([])).toEqual({ status: 2, stdout: '', stderr: stdout });
});

test("a command's help gives each short flag the meaning that it has there", async () => {
  const { stdout } = await run('parse -h');
  expect(stdout).toMatch(/-t, --table TEXT .*\n +--truncate .*Examples:/s);
});

test.each([
  ['-v', 'a command is missing'],
  ['parse a.csv --wat', 'unknown option --wat'],
  ['parse', 'no file was given'],
  ['parse a.csv --format xlsx', 'needs a path'],
  ['parse a.csv --append', 'needs a file'],
  ['parse a.csv --prune', 'needs a database'],
  ['parse a.csv --combine -o a.db', 'does not apply to a database'],
  ['parse a.csv --detector layout --nacount 1 -o a.db', 'corners'],
  ['parse a.csv --encoding klingon -o out.csv', 'klingon'],
  ['parse a.csv --file-name b.csv', 'standard input'],
  ['report a.csv -o out.csv', 'HTML'],
  ['partition a.csv -o out.csv', 'JSON'],
  ['query', 'Name it with -i'],
  ['query a.db', 'takes no files'],
  ['-i null:/// migrate', 'must name a database'],
  ['-i a.db query -m nope', 'c_header'],
  ['-i a.db query -m sheet --as-tables', 'cannot be grouped'],
  ['-i a.db -o a.db query', 'the same database'],
  ['-o a.db enqueue a.csv', 'has no queue'],
])('%s is wrong usage', async (line, message) => expect(await run(line)).toEqual(refused(2, message)));

test.each([
  ['-o test scan', 'test'],
  ['-o out.pdf parse a.csv', 'out.pdf'],
  ['-i a.csv query', 'a.csv'],
  ['-o mysql://me:hunter2@host/db parse a.csv', 'mysql://me:***@host/db'],
])('%s names no endpoint', async (line, shown) => {
  expect(await run(line)).toEqual(refused(1, `${shown} is not a recognized endpoint`));
});
