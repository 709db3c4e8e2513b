// Loads the binary. Resolving and compiling our own packages in Node's usual way takes longer than starting Node.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { createRequire, Module } from 'node:module';
import { dirname, join } from 'node:path';
import { CodeCache } from './code-cache';
import { optimizeLater } from './optimize-later';

const cache = new CodeCache(join(__dirname, '.cache'));

/** Each entry of our packages is one file in `dist`, so their `exports` need not be read. */
function findOwnPackage(id: string, from: NodeJS.Require): string | undefined {
  const [scope, name = '', file = 'index'] = id.split('/');
  if (scope !== '@eparse') return undefined;
  const entry = from.resolve
    .paths(id)
    ?.map((folder) => join(folder, scope, name, 'dist', `${file}.js`))
    .find((path) => existsSync(path));
  return entry && realpathSync.native(entry);
}

/** Node's list of modules stays the only one, so no package is loaded twice. */
function load(filename: string): unknown {
  const loaded = require.cache[filename];
  if (loaded) return loaded.exports;

  const usualRequire = createRequire(filename);
  const found = new Map<string, string | undefined>();
  const quickRequire = (id: string): unknown => {
    if (!found.has(id)) found.set(id, findOwnPackage(id, usualRequire));
    const own = found.get(id);
    if (own) return load(own);
    // If the last thing that Node took the stats of was a pipe, it follows no links to find a module.
    statSync(filename);
    return usualRequire(id);
  };
  const module = Object.assign(new Module(filename), { filename });
  const run = cache.compile(filename);
  run(module.exports, Object.assign(quickRequire, usualRequire), module, filename, dirname(filename));
  require.cache[filename] = Object.assign(module, { loaded: true });
  return module.exports;
}

function saveCache(status: number): void {
  if (status === 0) cache.save();
}

process.once('exit', saveCache);
process.once('worker', () => {
  optimizeLater();
  // V8 would refuse code that was saved under other flags.
  process.off('exit', saveCache);
});
load(join(__dirname, 'index.js'));
