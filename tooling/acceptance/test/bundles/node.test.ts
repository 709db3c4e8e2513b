import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fixturePath, temporaryFolder } from '@eparse/testing';
import { build } from 'esbuild';
import { run } from '../workspace';
import { createProject } from './bundlers';
import { APP, prepareInputs } from './inputs';

/** Bundles a program into a folder where nothing is installed. */
async function bundle(entry, options) {
  const outfile = join(temporaryFolder(), 'bundle.mjs');
  await build({ entryPoints: [entry], outfile, bundle: true, format: 'esm', logLevel: 'silent', ...options });
  return outfile;
}

function writeProgram(code) {
  const path = join(createProject(), 'main.mjs');
  writeFileSync(path, code);
  return path;
}

const runNode = (path, ...args) => run(temporaryFolder(), process.execPath, [path, ...args]);

test('an ES module bundle for Node gives the same results as the installed packages', async () => {
  const { describeWith } = prepareInputs();
  const program = join(APP, 'command.mjs');
  expect(await describeWith(await bundle(program, { platform: 'node' }))).toEqual(await describeWith(program));
});

test('such a bundle reads paths and URLs', async () => {
  const path = fixturePath('samples/depots.xlsx');
  const server = createServer((_, response) => response.end(readFileSync(path))).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const program = writeProgram(`import { readTables } from '@eparse/core';
    for (const source of process.argv.slice(2)) console.log((await readTables(source)).tables[0].range);`);
  try {
    const url = `http://127.0.0.1:${server.address().port}/depots.xlsx`;
    expect(await runNode(await bundle(program, { platform: 'node' }), path, url)).toMatch(/^(\w+:\w+\n)\1$/);
  } finally {
    server.close();
  }
});

test.each(['workerd', 'edge-light', 'worker'])('a bundle for %s needs nothing of Node', async (condition) => {
  const program = writeProgram(`import { readTables } from '@eparse/core';
    import { tableToCsv } from '@eparse/serializer';
    const bytes = Uint8Array.from(${JSON.stringify([...readFileSync(fixturePath('samples/deliveries.csv'))])});
    console.log(tableToCsv((await readTables(bytes)).tables[0]));`);
  const path = await bundle(program, {
    platform: 'neutral',
    mainFields: ['module', 'main'],
    conditions: [condition],
    banner: { js: 'const [Buffer, process] = [];' },
  });
  expect(await runNode(path)).toContain('Köln,50667');
});

test('under Node, import and require give one copy of each class', async () => {
  const program = writeProgram(`import { createRequire } from 'node:module';
    import { EparseError, Table } from '@eparse/core';
    import { openWriter } from '@eparse/serializer';
    import { EparseError as WorkbookError } from '@eparse/workbook';
    const require = createRequire(import.meta.url);
    const fromSerializer = await Promise.resolve().then(() => openWriter(process.stdout, 'none')).catch((error) => error);
    console.log(JSON.stringify([
      EparseError === WorkbookError,
      EparseError === require('@eparse/core').EparseError,
      Table === require('@eparse/core').Table,
      openWriter === require('@eparse/serializer').openWriter,
      fromSerializer instanceof EparseError,
    ]));`);
  expect(JSON.parse(await runNode(program))).toEqual([true, true, true, true, true]);
});
