// Runs each page's `sh` and `js` blocks in order, beside a copy of the samples. A block marked `no-run` is only shown.
// A `text` block right after an example is what it prints, or with a last line of `…` the start of that.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, delimiter, dirname, join } from 'node:path';
import { EPARSE_BINARY, fixturePath, REPOSITORY, temporaryFolder } from '@eparse/testing';
import { PACKAGES, run, userPath } from './workspace';

const TOPICS = readdirSync(join(REPOSITORY, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const PAGES = ['README.md', ...TOPICS, ...PACKAGES.map(({ folder }) => `${folder}/README.md`)];

const textOf = (page) => readFileSync(join(REPOSITORY, page), 'utf8');
const EXAMPLE = /^```(sh|js)\n(.*?)^```$(?:\n\n```text\n(.*?)^```$)?/gms;
const examplesOf = (page) =>
  [...textOf(page).matchAll(EXAMPLE)].map(([, language, code, shown]) => ({ language, code, shown }));

function readersFolder() {
  const folder = temporaryFolder();
  cpSync(fixturePath('samples'), join(folder, 'reports'), { recursive: true });
  symlinkSync(join(__dirname, '../node_modules'), join(folder, 'node_modules'));
  mkdirSync(join(folder, 'bin'));
  symlinkSync(EPARSE_BINARY, join(folder, 'bin/eparse'));
  return folder;
}

test.each(PAGES.filter((page) => examplesOf(page).length > 0))('the examples of %s run', async (page) => {
  const folder = readersFolder();
  const env = { PATH: [join(folder, 'bin'), userPath].join(delimiter) };
  for (const { language, code, shown } of examplesOf(page)) {
    writeFileSync(join(folder, 'example.mjs'), code);
    const [command, args] =
      language === 'sh' ? ['bash', ['-e', '-o', 'pipefail', '-c', code]] : [process.execPath, ['example.mjs']];
    const printed = await run(folder, command, args, env);
    if (shown?.endsWith('…\n')) expect(`${printed.slice(0, shown.length - 2)}…\n`).toBe(shown);
    else if (shown) expect(printed).toBe(shown);
  }
});

test("the manual's index leads to every page", () => {
  const names = TOPICS.map((page) => basename(page)).filter((name) => name !== 'README.md');
  expect(names.filter((name) => !textOf('docs/README.md').includes(`(${name})`))).toEqual([]);
});

test('no link is broken', () => {
  const anchorsOf = (page) =>
    [...textOf(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return existsSync(join(REPOSITORY, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : [`${page}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});
