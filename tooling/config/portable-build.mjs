// Builds a package that runs wherever JavaScript does.
//
// dist/index.js is for Node. It never calls require() for one of Node's own modules, since that call fails in a bundle
// that is an ES module. Libraries that do (iconv-lite, undici) are copied into dist/vendor-*.js with those calls replaced.
// dist/web.mjs is for everything else. There a file `x.web.ts` takes the place of `x.ts`, and each import() is a file
// of its own.
//
// A library is copied in if the package lists it under devDependencies, and is imported if it is under dependencies.
import { build } from 'esbuild';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative } from 'node:path';

/** @typedef {import('esbuild').Plugin} Plugin */

const NOTICES = 'THIRD-PARTY-NOTICES.txt';
const LIBRARY_IMPORT = /^import (?!type ).* from '(?!\.|@eparse\/|node:)/m;
const BARE_NAME = /^[@\w][^:]*$/;

/** @param {string} folder */
const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** @type {Plugin} */
const builtinsWithoutRequire = {
  name: 'builtins-without-require',
  setup(builder) {
    builder.onResolve({ filter: /^(node:)?[\w/]+$/ }, ({ path }) =>
      path.startsWith('node:') || isBuiltin(path) ? { path, namespace: 'builtin' } : undefined,
    );
    // Libraries probe for newer modules, and expect the error that require() gives.
    builder.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule(${JSON.stringify(path)});
        if (!module.exports) throw Object.assign(new Error('No such built-in module'), { code: 'ERR_UNKNOWN_BUILTIN_MODULE' });`,
    }));
  },
};

/**
 * Node loads the whole file anyway. For an import() of the package's own code, esbuild would wrap that module and all
 * that it imports in functions. Their constants then become variables, which V8 reads again for every cell.
 * A module that imports a library stays wrapped, so that the library loads only when it is needed.
 * @type {Plugin}
 */
const ownModulesAtOnce = {
  name: 'own-modules-at-once',
  setup(builder) {
    builder.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      /** @type {string[]} */
      const imports = [];
      const source = readFileSync(path, 'utf8').replace(/\bimport\('(\.[^']+)'\)/g, (call, specifier) => {
        if (LIBRARY_IMPORT.test(readFileSync(join(dirname(path), `${specifier}.ts`), 'utf8'))) return call;
        const name = `ownModule${imports.length}`;
        imports.push(`import * as ${name} from '${specifier}';`);
        return `Promise.resolve(${name})`;
      });
      return { contents: source + imports.join('\n'), loader: 'ts' };
    });
  },
};

/**
 * V8 parses JSON several times as fast as the same data in JavaScript.
 * @type {Plugin}
 */
const jsonAsText = {
  name: 'json-as-text',
  setup(builder) {
    builder.onLoad({ filter: /\.json$/ }, ({ path }) => ({
      contents: `export default JSON.parse(${JSON.stringify(readFileSync(path, 'utf8'))});`,
    }));
  },
};

/** @type {Plugin} */
const webTwins = {
  name: 'web-twins',
  setup(builder) {
    builder.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const twin = join(resolveDir, `${path}.web.ts`);
      return existsSync(twin) ? { path: twin } : undefined;
    });
  },
};

/**
 * A bundler cuts the first download into a file for each set of on-demand parts that share some of it, and small files
 * compress badly. So each on-demand part is made to share all of the module `first`, by exporting it.
 * @param {string} first
 * @returns {Plugin}
 */
const keptTogether = (first) => ({
  name: 'kept-together',
  setup(builder) {
    builder.onResolve({ filter: /^\./ }, ({ path, resolveDir, kind }) =>
      kind === 'dynamic-import' ? { path: join(relative('.', resolveDir), path), namespace: 'on-demand' } : undefined,
    );
    builder.onLoad({ filter: /./, namespace: 'on-demand' }, ({ path }) => ({
      contents: [path, first].map((part) => `export * from ${JSON.stringify(`./${part}`)};`).join('\n'),
      resolveDir: '.',
    }));
  },
});

/**
 * Points the imports of copied libraries to files of their own, which Node then parses only when they are needed.
 * @param {string[]} libraries
 * @param {Record<string, string>} entryPoints is given each library that is in fact imported
 * @returns {Plugin}
 */
const vendorFiles = (libraries, entryPoints) => ({
  name: 'vendor-files',
  setup(builder) {
    builder.onResolve({ filter: BARE_NAME }, ({ path }) => {
      if (!libraries.includes(path)) return undefined;
      const name = `vendor-${path.replace(/^@(.*?)\//, '$1-')}`;
      entryPoints[name] = path;
      return { path: `./${name}.js`, external: true };
    });
  },
});

/**
 * @param {string[]} inputs the paths of all that was bundled
 * @param {string} path
 */
export function writeNotices(inputs, path = join('dist', NOTICES)) {
  const folders = new Set(inputs.flatMap((path) => /^[^:]*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const notices = [...folders].map((folder) => {
    const { name, version, license, author, homepage } = readManifest(folder);
    const file = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (!file && !(license && author)) throw new Error(`${name} states no licence, so it cannot be copied.`);
    // Some libraries name their licence only in their manifest.
    const terms = file
      ? readFileSync(join(folder, file), 'utf8').trim()
      : `By ${author.name ?? author}. See ${homepage}`;
    return `${name} ${version} (${license})\n\n${terms}\n`;
  });
  if (notices.length === 0) return;
  const heading = 'The files in this folder hold copies of these libraries.\n';
  writeFileSync(path, [heading, ...notices.sort()].join(`\n${'-'.repeat(80)}\n\n`));
}

/**
 * Chunks import each other for their order alone. The packages have no side effects, so a user's bundler would drop
 * those imports, with a warning for each. The lines stay, empty, to keep the source maps right.
 * @param {string} path
 */
function dropBareImports(path) {
  writeFileSync(path, readFileSync(path, 'utf8').replace(/^import "\.\/web-[\w-]+\.mjs";$/gm, ''));
}

/**
 * Makes each `export … from` of the entries a file of its own, and each entry a list of `export *` lines. With named
 * exports, a user's esbuild would put into the first download all that an entry names and something imports on demand.
 * @param {string[]} names of the entries in `src`
 * @returns {{ entryPoints: Record<string, string>, plugin: Plugin, writeEntries: () => void }}
 */
function splitEntries(names) {
  /** @type {Map<string, string>} */
  const parts = new Map();
  const entries = names.map((name) => {
    const statements = readFileSync(`src/${name}.ts`, 'utf8').match(/^export \{[^}]*\} from '.+';$/gm) ?? [];
    const files = statements.map((statement) => {
      const file = `web-part-${parts.size}`;
      parts.set(file, statement);
      return file;
    });
    return name === 'index' ? { file: 'web', files } : { file: `web-${name}`, files: ['web', ...files] };
  });
  return {
    entryPoints: Object.fromEntries([...parts.keys()].map((file) => [file, file])),
    plugin: {
      name: 'entry-parts',
      setup(builder) {
        builder.onResolve({ filter: /^web-part-/ }, ({ path }) => ({ path, namespace: 'part' }));
        builder.onLoad({ filter: /./, namespace: 'part' }, ({ path }) => ({
          contents: parts.get(path),
          loader: 'ts',
          resolveDir: 'src',
        }));
      },
    },
    writeEntries() {
      for (const { file, files } of entries)
        writeFileSync(`dist/${file}.mjs`, files.map((part) => `export * from './${part}.mjs';\n`).join(''));
    },
  };
}

/**
 * @param {import('esbuild').BuildOptions} forNode
 * @param {string} [first] the module that a page loads first
 */
export async function buildPortable(forNode, first) {
  const { dependencies = {}, devDependencies = {} } = readManifest('.');
  // The names of the web build's files change with their content.
  for (const file of existsSync('dist') ? readdirSync('dist') : [])
    if (/^(web|vendor)[-.]/.test(file) || file === NOTICES) rmSync(join('dist', file));

  /** @type {Record<string, string>} */
  const vendored = {};
  await build({
    ...forNode,
    plugins: [
      builtinsWithoutRequire,
      ownModulesAtOnce,
      jsonAsText,
      vendorFiles(Object.keys(devDependencies), vendored),
    ],
  });
  const vendors = await build({
    ...forNode,
    entryPoints: vendored,
    packages: 'bundle',
    footer: {},
    sourcemap: false,
    metafile: true,
    plugins: [builtinsWithoutRequire],
  });
  const { entryPoints, plugin, writeEntries } = splitEntries(
    existsSync('src/internal.ts') ? ['index', 'internal'] : ['index'],
  );
  const web = await build({
    entryPoints,
    outdir: 'dist',
    outExtension: { '.js': '.mjs' },
    chunkNames: 'web-[name]-[hash]',
    bundle: true,
    splitting: true,
    external: Object.keys(dependencies),
    platform: 'browser',
    format: 'esm',
    target: 'es2022',
    // Lets the code for Node's Buffer be dropped, and keeps bundlers from adding a copy of it.
    // The schema validator makes a URL of `self.location` as it loads, which throws in a worker that starts from a blob.
    define: { 'globalThis.Buffer': 'undefined', 'self.location': 'undefined' },
    minifySyntax: true,
    sourcemap: true,
    metafile: true,
    logLevel: 'warning',
    plugins: [plugin, ...(first ? [keptTogether(first)] : []), webTwins],
  });
  writeEntries();
  for (const path of Object.keys(web.metafile.outputs)) if (path.endsWith('.mjs')) dropBareImports(path);
  writeNotices([vendors, web].flatMap(({ metafile }) => Object.keys(metafile.inputs)));
}
