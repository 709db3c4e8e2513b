import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY, temporaryFolder } from '@eparse/testing';
import { csv, folderOf } from './helpers';

/** Installs copies of these packages in a new folder, so that a test can change their code as an upgrade would. */
function install(names: string[]) {
  const home = temporaryFolder();
  for (const name of names) {
    const [source, target] = [join(REPOSITORY, 'packages', name), join(home, 'node_modules/@eparse', name)];
    mkdirSync(join(target, 'node_modules'), { recursive: true });
    for (const part of ['package.json', 'dist'])
      cpSync(join(source, part), join(target, part), { recursive: true, filter: (path) => !path.endsWith('types') });
    for (const dependency of readdirSync(join(source, 'node_modules'))) {
      if (dependency !== '@eparse')
        symlinkSync(join(source, 'node_modules', dependency), join(target, 'node_modules', dependency));
    }
  }
  return home;
}

test('any change to the parsing code parses unchanged files again', () => {
  const packages = ['workbook', 'core', 'serializer'];
  const home = install([...packages, 'files', 'crawler']);
  const script = `
    const { crawl, findFiles } = require('@eparse/crawler');
    require(process.argv[1]).openSqlite('cells.db').then(async (store) => {
      for await (const { status } of crawl(await findFiles([process.argv[2]]), store)) console.log(status);
      await store.close();
    });`;
  const args = ['-e', script, require.resolve('@eparse/db-sqlite'), folderOf({ 'a.csv': csv('Bolt') })];
  const crawl = () => execFileSync(process.execPath, args, { cwd: home, encoding: 'utf8' }).trim();

  expect([crawl(), crawl()]).toEqual(['stored', 'unchanged']);
  for (const name of packages) {
    appendFileSync(join(home, 'node_modules/@eparse', name, 'dist/index.js'), '\n// upgraded');
    expect(crawl()).toBe('stored');
  }
});
