// Installs the packed packages as each kind of user does, in empty folders outside the checkout.
import { cpSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fixturePath, jsonLines, REPOSITORY, temporaryFolder } from '@eparse/testing';
import { startRegistry } from './registry';
import { freshRepository, PACKAGES, readJson, run, tool } from './workspace';

jest.setTimeout(20 * 60_000);

const tarballs = temporaryFolder();
const tarballOf = ({ name }) => join(tarballs, `${name.replace('@eparse/', '')}.tgz`);
// A cache of the test's own, since npx would reuse what an earlier run installed.
const env = { npm_config_cache: temporaryFolder(), npm_config_better_sqlite3_local_prebuilds: temporaryFolder() };
let registry;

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

async function runProgram(folder, name, code) {
  writeFileSync(join(folder, name), code);
  return (await run(folder, process.execPath, [name])).trim();
}

function typeCheck(folder, name, code) {
  writeFileSync(join(folder, name), code);
  return run(folder, tool('tsc'), ['--strict', '--module', 'node16', '--target', 'es2022', name]);
}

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
  registry = await startRegistry();
  await offerSqliteBinding();
  const publisher = emptyProject();
  for (const entry of PACKAGES) {
    await run(entry.path, tool('pnpm'), ['pack', '--out', tarballOf(entry)]);
    await run(publisher, 'npm', ['publish', tarballOf(entry)], env);
  }
});
afterAll(() => registry?.stop());

test.each(PACKAGES)('$name passes publint, and stands alone on npm', async (entry) => {
  await run(tarballs, join(__dirname, '../node_modules/.bin/publint'), ['run', '--strict', tarballOf(entry)]);
  expect((await run(tarballs, 'tar', ['-tf', tarballOf(entry)])).split('\n')).toEqual(
    expect.arrayContaining(['package/LICENSE', 'package/README.md', 'package/dist/index.js.map']),
  );
  expect(entry.keywords).toContain('eparse');
  expect(readFileSync(join(entry.path, 'README.md'), 'utf8')).not.toMatch(/\]\((?!https:|#)/);
});

test('a package of a built clone can be installed by its folder', async () => {
  const folder = await projectWith(join(REPOSITORY, 'packages/core'));
  const code = `import { readTables } from '@eparse/core';
    console.log((await readTables('reports/depots.xlsx')).tables[0].range);`;
  expect(await runProgram(folder, 'a.mjs', code)).toBe('A3:E8');
});

describe('@eparse/core alone', () => {
  let folder;
  beforeAll(async () => (folder = await projectWith('@eparse/core')));

  const PRINT = `readTables('reports/depots.xlsx').then(({ tables }) => {
    for (const table of tables) console.log(table.name, table.range);
  });`;
  const PRINTED = 'Sales by depot A3:E8\nReturns in 2025 A13:C16';

  test('brings no native build and no database or CLI package', () => {
    const installed = Object.entries(readJson(folder, 'package-lock.json').packages);
    expect(
      installed.filter(
        ([name, { hasInstallScript }]) => hasInstallScript || /sqlite|postgres|drizzle|yargs/.test(name),
      ),
    ).toEqual([]);
    expect(readdirSync(join(folder, 'node_modules/@eparse'))).toEqual(['calculate', 'core', 'workbook']);
  });

  test('works from ESM', async () => {
    expect(await runProgram(folder, 'a.mjs', `import { readTables } from '@eparse/core';\n${PRINT}`)).toBe(PRINTED);
  });

  test('works from CommonJS', async () => {
    expect(await runProgram(folder, 'a.cjs', `const { readTables } = require('@eparse/core');\n${PRINT}`)).toBe(
      PRINTED,
    );
  });

  test.each(['m', 'c'])('works from TypeScript as .%sts, with right types', async (kind) => {
    const wrong = `// @ts-expect-error\nconst wrong = () => readTables('a.xlsx', { detector: 'best' });`;
    await typeCheck(folder, `b.${kind}ts`, `import { readTables } from '@eparse/core';\n${PRINT}\n${wrong}`);
    expect((await run(folder, process.execPath, [`b.${kind}js`])).trim()).toBe(PRINTED);
  });
});

test('@eparse/core with @eparse/db-sqlite alone saves and queries', async () => {
  const folder = await projectWith('@eparse/core', '@eparse/db-sqlite');
  await typeCheck(
    folder,
    'save.mts',
    `import { readTables } from '@eparse/core';
    import { openSqlite } from '@eparse/db-sqlite';
    const store = await openSqlite('cells.db');
    await store.save('reports/depots.xlsx', (await readTables('reports/depots.xlsx')).tables);
    for await (const cell of store.query({ c_header__ilike: '%revenue%', r_header: 'South' })) console.log(cell.c_path, cell.number);
    await store.close();`,
  );
  expect(await run(folder, process.execPath, ['save.mjs'])).toBe('2024 / Revenue 2210\n2025 / Revenue 2872.25\n');
});

test('an adapter that follows the guide passes the contract, and serves the published command', async () => {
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

test('npx @eparse/cli does the main job', async () => {
  const folder = emptyProject();
  await expectMainJob((...args) => run(folder, 'npx', ['--yes', '@eparse/cli', ...args], env));
});

test('an install from git gives an eparse command that does the main job', async () => {
  const folder = await projectWith(`git+${pathToFileURL(await freshRepository())}`);
  await expectMainJob((...args) => run(folder, join(folder, 'node_modules/.bin/eparse'), args));
});
