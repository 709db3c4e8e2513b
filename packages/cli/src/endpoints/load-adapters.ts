import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { EparseError } from '@eparse/core';
import type { Adapter } from '@eparse/store';
import type { Database } from './database';

/** What an adapter's package exports as `adapter`. `defineAdapter` gives it its URL schemes. */
type PublishedAdapter = Adapter & Partial<Pick<Database, 'schemes' | 'extensions'>>;

interface AdapterModule {
  adapter?: PublishedAdapter;
  default?: PublishedAdapter;
}

/** The file behind a package's name, as seen from the module `from`. Undefined if it is not installed there. */
async function resolveModule(name: string, from: string): Promise<string | undefined> {
  const { createRequire } = await import('node:module');
  try {
    return createRequire(from).resolve(name);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'MODULE_NOT_FOUND') return undefined;
    if (code !== 'ERR_PACKAGE_PATH_NOT_EXPORTED') throw error;
  }
  // The package offers itself to `import` alone. Once its file is known, Node can require that too.
  const { resolve } = await import('import-meta-resolve');
  return fileURLToPath(resolve(name, pathToFileURL(from).href));
}

/** Resolves from the current folder first, since `npx` installs eparse in a folder without the user's packages. */
async function loadModule(name: string): Promise<AdapterModule> {
  const { createRequire } = await import('node:module');
  for (const from of [join(process.cwd(), 'index.js'), __filename]) {
    try {
      const path = await resolveModule(name, from);
      if (path !== undefined) return createRequire(from)(path) as AdapterModule;
    } catch (cause) {
      const reason = String((cause as Error).message).split('\n')[0]!;
      throw new EparseError('unsupported', `the adapter ${name} cannot be loaded (${reason}). Install it again.`, {
        cause,
      });
    }
  }
  throw new EparseError('not-found', `the adapter ${name} is not installed. Run "npm install ${name}" in this folder.`);
}

async function loadAdapter(name: string): Promise<Database> {
  const exported = await loadModule(name);
  const adapter = exported.adapter ?? exported.default;
  if (typeof adapter?.open !== 'function' || !adapter.schemes?.length) {
    throw new EparseError(
      'unsupported',
      `${name} is no eparse adapter. It must export the result of defineAdapter, from @eparse/adapter-kit, as "adapter".`,
    );
  }
  return { schemes: adapter.schemes, extensions: adapter.extensions, load: () => Promise.resolve({ adapter }) };
}

/** The databases that `--adapter` adds. Each name is a package, or the path of a module. */
export const loadAdapters = (names: readonly string[]): Promise<Database[]> => Promise.all(names.map(loadAdapter));
