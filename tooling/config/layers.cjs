// A package imports only from those listed before it, and only through their public entries.
const LAYERS = [
  'packages/workbook',
  'packages/calculate',
  'packages/core',
  'packages/series',
  'packages/serializer',
  'packages/files',
  'packages/edit',
  'packages/report',
  'packages/export',
  'packages/store',
  'packages/migrations',
  'packages/adapter-kit',
  'packages/db-sqlite',
  'packages/db-postgres',
  'packages/crawler',
  'packages/unstructured-compat',
  'packages/mcp',
  'packages/cli',
  'apps/cli',
  'apps/web',
];

const rule = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    ...LAYERS.slice(0, -1).map((layer, index) =>
      rule('no-later-layer', { path: `^${layer}/src/` }, { path: `^(${LAYERS.slice(index + 1).join('|')})/` }),
    ),
    rule(
      'only-public-entries',
      { path: '^((?:packages|apps)/[^/]+)/src/' },
      { path: '^(packages|apps)/', pathNot: '^$1/', dependencyTypes: ['local'], dependencyTypesNot: ['aliased'] },
    ),
    rule('adapters-are-handed-in', { path: '^packages/(?!db-)[^/]+/src/' }, { path: '^packages/db-' }),
    rule('adapters-stand-alone', { path: '^(packages/db-[^/]+)/src/' }, { path: '^packages/db-', pathNot: '^$1/' }),
    rule('no-tooling-in-source', { path: '^(packages|apps)/[^/]+/src/' }, { path: '^tooling/' }),
    rule('a-table-only-holds-meaning', { path: '^packages/core/src/table/' }, { path: '^packages/core/src/meaning/' }),
    rule('no-cycles', {}, { circular: true }),
    // dependency-cruiser calls an optional peer both declared and undeclared.
    rule(
      'no-undeclared-dependency',
      { path: '/src/' },
      { dependencyTypes: ['npm-no-pkg', 'npm-unknown'], dependencyTypesNot: ['npm-peer'] },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^(packages|apps)/[^/]+/(dist|test|bin)/' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
  },
};
