// To add a case, drop a file into a folder of fixtures/cases and give it a line in that folder's expected.jsonl.
import { readdirSync, readFileSync } from 'node:fs';
import { runCli } from '@eparse/cli-commands';
import { eparse, fixturePath, jsonLines } from '@eparse/testing';

/** Runs a command in this process, which spares each case the start of the binary. */
async function runHere(args) {
  const printed = { stdout: '', stderr: '' };
  for (const name of Object.keys(printed))
    jest.spyOn(process[name], 'write').mockImplementation((text, done) => {
      printed[name] += text;
      done?.();
      return true;
    });
  // The command must not take over the signals and faults of the test's process.
  for (const emitter of [process, process.stdout, process.stderr]) jest.spyOn(emitter, 'on').mockReturnThis();
  const status = await runCli(args, { version: '0.0.0', databases: [] }).finally(() => jest.restoreAllMocks());
  return { status, ...printed };
}

describe.each(readdirSync(fixturePath('cases')))('%s', (folder) => {
  const cases = jsonLines(readFileSync(fixturePath('cases', folder, 'expected.jsonl'), 'utf8'));

  test('every file has a case', () => {
    const files = readdirSync(fixturePath('cases', folder)).filter((name) => name !== 'expected.jsonl');
    expect(new Set(cases.map(({ file }) => file))).toEqual(new Set(files));
  });

  test.each(cases.map((entry) => [entry.file, entry.about, entry]))(
    '%s: %s',
    async (file, _, { args = [], env, status = 0, stderr, absent, present, tables, cells, facts }) => {
      const command = ['-f', fixturePath('cases', folder, file), 'parse', '--format', 'jsonl', ...args];
      const parse = (...more) => (env ? eparse([...command, ...more], { env }) : runHere([...command, ...more]));
      const run = await parse(...(facts ? ['--facts'] : []));
      expect(run).toMatchObject({ status, stderr: stderr ? expect.stringMatching(new RegExp(stderr, 'is')) : '' });
      const results = jsonLines(run.stdout);
      // A fact is named by its cell, with the sheet where there are several.
      const named =
        facts && results.flatMap((fact) => [fact.cell, `${fact.sheet}!${fact.cell}`].map((name) => [name, fact]));
      expect(facts ? Object.fromEntries(named) : results).toMatchObject(facts ?? tables);
      if (absent) expect(run.stdout).not.toContain(absent);
      if (present) expect(run.stdout).toContain(present);
      if (!cells) return;
      const records = jsonLines((await parse('-z')).stdout);
      expect(Object.fromEntries(records.map((record) => [record.excel_RC, record]))).toMatchObject(cells);
    },
  );
});
