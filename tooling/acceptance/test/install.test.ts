// Installs the packed packages as each kind of user does, in empty folders outside the checkout.
import { cpSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fixturePath, jsonLines, REPOSITORY, temporaryFolder } from '@eparse/testing';
import { startRegistry } from './registry';
import { freshRepository, PACKAGES, readJson, run, tool } from './workspace';

jest.setTimeout(20 * 60_000);

const tarballs = temporaryFolder();
const tarballOf = ({ name }) => join(tarballs, `${name.replace('@eparse/', 'eparse-')}.tgz`);
const prebuilds = { npm_config_better_sqlite3_local_prebuilds: temporaryFolder() };
// A cache of the test's own, since npx would reuse what an earlier run installed.
const env = { npm_config_cache: temporaryFolder(), ...prebuilds };
// The binaries that better-sqlite3 13 ships need Node-API 10.
const runsPrebuiltSqlite = Number(process.versions.napi) >= 10;
let registry, clone;

/** Offers the checkout's SQLite binding as the prebuilt one. Where none can be downloaded, each install would compile for minutes. */
async function offerSqliteBinding() {
  const source = realpathSync(join(REPOSITORY, 'packages/db-sqlite/node_modules/better-sqlite3'));
  const name = `better-sqlite3-v${readJson(source, 'package.json').version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
  await run(source, 'tar', [
    '-czf',
    join(env.npm_config_better_sqlite3_local_prebuilds, name),
    'build/Release/better_sqlite3.node',
  ]);
}

function emptyProject() {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  writeFileSync(join(folder, '.npmrc'), registry.npmrc);
  cpSync(fixturePath('samples'), join(folder, 'reports'), { recursive: true });
  return folder;
}

async function projectWith(...packages) {
  const folder = emptyProject();
  await run(folder, 'npm', ['install', '--no-audit', ...packages], env);
  return folder;
}

/** Compiles a strict program as ESM and as CommonJS, with the packages' declarations checked too. */
async function compile(folder, code) {
  const names = ['program.mts', 'program.cts'];
  for (const name of names) writeFileSync(join(folder, name), code);
  // With TypeScript 5, which is older than the compiler that wrote the declarations.
  await run(folder, process.execPath, [
    require.resolve('typescript/bin/tsc'),
    '--strict',
    '--module',
    'node16',
    '--target',
    'es2022',
    ...names,
  ]);
}

async function expectCompiledToPrint(folder, printed) {
  for (const name of ['program.mjs', 'program.cjs'])
    expect((await run(folder, process.execPath, [name])).trim()).toBe(printed);
}

const SAVE_AND_SEARCH = `import { readRows, readTables } from '@eparse/core';
  import { openSqlite } from '@eparse/db-sqlite';
  async function main() {
    const { tables } = await readTables('reports/depots.xlsx');
    const fact = tables[0].facts().find(({ cell }) => cell === 'E6');
    console.log(fact?.row_label, fact?.period, fact?.value?.toFixed(2));
    const { rows } = await readRows('reports/deliveries.csv', { headers: { town: 'Ort', weight: 'Gewicht' } });
    console.log(rows[0].town, rows[0].weight);
    const store = await openSqlite('cells.db');
    await store.save('reports/depots.xlsx', tables);
    for await (const hit of store.search('south revenue 2025', { limit: 1 })) console.log(hit.excel_RC);
    for await (const cell of store.query({ c_header__ilike: '%revenue%', r_header: 'South' })) console.log(cell.c_path, cell.number);
    await store.close();
  }
  void main();`;
const SAVED_AND_FOUND = 'South 2025 2872.25\nKöln 1234.5\nE6\n2024 / Revenue 2210\n2025 / Revenue 2872.25';

async function expectMainJob(eparse) {
  await eparse('-r', '-f', 'reports', '-o', 'sqlite3:///cells.db', 'parse', '--jobs', '2');
  const found = await eparse(
    '-i',
    'sqlite3:///cells.db',
    'query',
    '-f',
    'r_path__ilike',
    '%assets%cash%',
    '-f',
    'c_header',
    '2024',
    '--format',
    'jsonl',
  );
  expect(jsonLines(found)).toMatchObject([{ f_name: 'accounts.xlsx', number: 538 }]);
  for (const output of ['out.xlsx', 'out.parquet'])
    await eparse('parse', '-r', 'reports/monthly', '--combine', '-o', output);
  const hits = await eparse('search', '-i', 'cells.db', 'cash', '2024', '--format', 'jsonl');
  expect(jsonLines(hits)[0]).toMatchObject({ number: 538 });
  await eparse('edit', 'reports/depots.xlsx', '--insert-rows', 'Sales!6:6', '-o', 'edited.xlsx');
  await eparse('report', 'reports', '-o', 'report.html');
  expect(JSON.parse(await eparse('partition', 'reports/deliveries.csv'))).toContainEqual(
    expect.objectContaining({ type: 'Table' }),
  );
}

beforeAll(async () => {
  [registry, clone] = await Promise.all([startRegistry(), freshRepository()]);
  await offerSqliteBinding();
  const publisher = emptyProject();
  const filters = PACKAGES.map(({ name }) => `--filter=${name}`);
  await run(REPOSITORY, tool('pnpm'), [...filters, 'pack', '--out', join(tarballs, '%s.tgz')]);
  for (const entry of PACKAGES) await run(publisher, 'npm', ['publish', tarballOf(entry)], env);
});
afterAll(() => registry?.stop());

test.each(PACKAGES)('$name passes publint, and stands alone on npm', async (entry) => {
  await run(tarballs, join(__dirname, '../node_modules/.bin/publint'), ['run', '--strict', tarballOf(entry)]);
  // Beside an internal entry, the index holds no code of its own.
  const code = entry.exports?.['./internal'] ? 'internal' : 'index';
  expect((await run(tarballs, 'tar', ['-tf', tarballOf(entry)])).split('\n')).toEqual(
    expect.arrayContaining(['package/LICENSE', 'package/README.md', `package/dist/${code}.js.map`]),
  );
  expect(entry.keywords).toContain('eparse');
  expect(readFileSync(join(entry.path, 'README.md'), 'utf8')).not.toMatch(/\]\((?!https:|#)/);
});

describe('@eparse/core alone', () => {
  let folder;
  beforeAll(async () => (folder = await projectWith('@eparse/core')));

  test('brings no native build and no database or CLI package', () => {
    const installed = Object.entries(readJson(folder, 'package-lock.json').packages);
    expect(
      installed.filter(
        ([name, { hasInstallScript }]) => hasInstallScript || /sqlite|postgres|drizzle|yargs/.test(name),
      ),
    ).toEqual([]);
    expect(readdirSync(join(folder, 'node_modules/@eparse'))).toEqual(['calculate', 'core', 'workbook']);
  });

  test('works from ESM and CommonJS, with right types', async () => {
    await compile(
      folder,
      `import { readTables } from '@eparse/core';
      readTables('reports/depots.xlsx').then(({ tables }) => {
        for (const table of tables) console.log(table.name, table.range);
      });
      // @ts-expect-error
      const wrong = () => readTables('a.xlsx', { detector: 'best' });`,
    );
    await expectCompiledToPrint(folder, 'Sales by depot A3:E8\nReturns in 2025 A13:C16');
  });
});

describe('@eparse/core with @eparse/db-sqlite alone, installed without scripts', () => {
  let folder;
  beforeAll(async () => {
    folder = await projectWith('--ignore-scripts', '@eparse/core', '@eparse/db-sqlite');
    await compile(folder, SAVE_AND_SEARCH);
  });
  const runProgram = () => run(folder, process.execPath, ['program.mjs']);

  if (runsPrebuiltSqlite) {
    test('saves and searches', () => expectCompiledToPrint(folder, SAVED_AND_FOUND));
  } else {
    test('says how to build SQLite, and then saves and searches', async () => {
      await expect(runProgram()).rejects.toThrow(/EparseError: .*run "npm rebuild better-sqlite3"/);
      await run(folder, 'npm', ['rebuild', 'better-sqlite3'], env);
      await expectCompiledToPrint(folder, SAVED_AND_FOUND);
    });

    test('refuses the driver that would crash this Node', async () => {
      await run(folder, 'npm', ['install', '--no-audit', 'better-sqlite3@13'], env);
      await expect(runProgram()).rejects.toThrow(/EparseError: .*does not run on Node .* install better-sqlite3@12/);
    });
  }
});

// These take longest, and spend much of that waiting for the registry.
test.concurrent('an adapter that follows the guide passes the contract, and serves the published command', async () => {
  const guide = readFileSync(join(REPOSITORY, 'docs/add-a-database-adapter.md'), 'utf8');
  const source = emptyProject();
  for (const [, name, code] of guide.matchAll(/^```\w+ (\w[\w.]+\.js\w*)\n(.*?)^```$/gms))
    writeFileSync(join(source, name), code);
  await run(source, 'npm', ['install', '--no-audit'], env);
  const packed = (await run(source, 'npm', ['pack', '--silent'], env)).trim();
  expect(await run(source, process.execPath, ['--test', '--test-reporter', 'tap'])).toMatch(/^# pass \d\d+$/m);

  const folder = await projectWith('@eparse/cli', join(source, packed));
  const [, commands] = /^```sh no-run\n(.*?)^```$/ms.exec(guide);
  const printed = await run(folder, 'bash', ['-e', '-c', `PATH="$PWD/node_modules/.bin:$PATH"\n${commands}`]);
  expect(printed).toContain('538');
});

test.concurrent('npx @eparse/cli does the main job', async () => {
  const folder = emptyProject();
  await expectMainJob((...args) => run(folder, 'npx', ['--yes', '@eparse/cli', ...args], env));
});

/** What follows `npm install` in the README's command that ends so. */
function installArguments(ending) {
  const readme = readFileSync(join(REPOSITORY, 'README.md'), 'utf8');
  const [, words] = new RegExp(`npm install ([^\`\\n]*${ending})`).exec(readme);
  return words.split(' ').map((word) => word.replace('CLONE', clone));
}

test.concurrent("the README's steps from a clone give an eparse command that does the main job", async () => {
  const folder = await projectWith(...installArguments('git\\+file://CLONE'));
  await expectMainJob((...args) => run(folder, join(folder, 'node_modules/.bin/eparse'), args));
});

test.concurrent("the README's steps from a clone give the library and an adapter, with their types", async () => {
  // With the checkout's cache, turbo restores what `npm start` asks for, and need not build it again.
  const tour = await run(clone, 'npm', ['start'], {
    ...prebuilds,
    TURBO_CACHE_DIR: join(REPOSITORY, '.turbo/cache'),
  });
  expect(tour).toContain('2872.25');
  const folder = await projectWith(
    ...['core', 'db-sqlite'].flatMap((name) => installArguments(`CLONE/packages/${name}`)),
  );
  await compile(folder, SAVE_AND_SEARCH);
  await expectCompiledToPrint(folder, SAVED_AND_FOUND);
});
