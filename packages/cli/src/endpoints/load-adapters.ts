import { createRequire } from 'node:module';
import { join } from 'node:path';
import { EparseError } from '@eparse/core';
import type { Adapter } from '@eparse/store';
import type { Database } from './database';

/** What an adapter's package exports as `adapter`. `defineAdapter` gives it its URL schemes. */
type PublishedAdapter = Adapter & Partial<Pick<Database, 'schemes' | 'extensions'>>;

/** Looks where the user stands first, since `npx` runs eparse from a folder that holds nothing else. */
function requirePackage(name: string): { adapter?: PublishedAdapter; default?: PublishedAdapter } {
  for (const from of [join(process.cwd(), 'index.js'), __filename]) {
    const load = createRequire(from);
    try {
      load.resolve(name);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND') continue;
    }
    try {
      return load(name) as object;
    } catch (cause) {
      const reason = String((cause as Error).message).split('\n')[0]!;
      throw new EparseError('unsupported', `the adapter ${name} cannot be loaded (${reason}). Install it again.`, {
        cause,
      });
    }
  }
  throw new EparseError('not-found', `the adapter ${name} is not installed. Run "npm install ${name}" in this folder.`);
}

/** The databases that `--adapter` adds. Each name is a package, or the path of a module. */
export function loadAdapters(names: readonly string[]): Database[] {
  return names.map((name) => {
    const exported = requirePackage(name);
    const adapter = exported.adapter ?? exported.default;
    if (typeof adapter?.open !== 'function' || !adapter.schemes?.length) {
      throw new EparseError(
        'unsupported',
        `${name} is no eparse adapter. It must export the result of defineAdapter, from @eparse/adapter-kit, as "adapter".`,
      );
    }
    return { schemes: adapter.schemes, extensions: adapter.extensions, load: () => Promise.resolve({ adapter }) };
  });
}
