import { readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '@eparse/testing';
import { freshRepository, PACKAGES, readJson, run, tool } from './workspace';

test.each([
  ['@eparse/db-sqlite', ['@eparse/cli', '@eparse/db-sqlite']],
  ['@eparse/crawler', ['@eparse/cli', '@eparse/cli-commands', '@eparse/crawler', '@eparse/mcp']],
])('a changeset for %s bumps only it and those that depend on it', async (changed, expected) => {
  const folder = await freshRepository();
  symlinkSync(join(REPOSITORY, 'node_modules'), join(folder, 'node_modules'));
  for (const name of readdirSync(join(folder, '.changeset')))
    if (name.endsWith('.md')) rmSync(join(folder, '.changeset', name));
  writeFileSync(join(folder, '.changeset/change.md'), `---\n'${changed}': major\n---\n\nA change.\n`);
  await run(folder, tool('changeset'), ['version']);
  const bumped = PACKAGES.filter(
    (before) => readJson(folder, before.folder, 'package.json').version !== before.version,
  );
  expect(bumped.map(({ name }) => name).sort()).toEqual(expected);
});

test('the layer check catches an import from a later package, or past a public entry', async () => {
  const folder = await freshRepository();
  writeFileSync(join(folder, 'packages/workbook/src/up.ts'), "import '@eparse/core';");
  writeFileSync(join(folder, 'packages/core/src/deep.ts'), "import '../../workbook/src/limits';");
  symlinkSync(join(REPOSITORY, 'node_modules'), join(folder, 'node_modules'));
  const check = run(folder, tool('depcruise'), [
    '--config',
    'tooling/config/layers.cjs',
    'packages/workbook/src/up.ts',
    'packages/core/src/deep.ts',
  ]);
  await expect(check).rejects.toThrow(/no-later-layer: packages\/workbook\/src\/up.ts/);
  await expect(check).rejects.toThrow(/only-public-entries: packages\/core\/src\/deep.ts/);
});
