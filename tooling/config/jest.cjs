// Node can require() an ES module but jest cannot, so jest compiles these dependencies.
const ESM_ONLY = [
  'ansi-regex',
  'entities',
  'get-east-asian-width',
  'hyparquet',
  'hyparquet-writer',
  'parse5',
  'string-width',
  'strip-ansi',
];

// Jest's sandbox looks a global up through a proxy at each use, which slows loops over cells. These are handed in instead.
const HOT_GLOBALS = [
  ...['Array', 'Float64Array', 'Int32Array', 'Uint8Array', 'Uint16Array', 'Uint32Array'],
  ...['Infinity', 'Math', 'Number', 'Object', 'String'],
];

module.exports = {
  rootDir: process.cwd(),
  testMatch: ['<rootDir>/test/**/*.test.ts'],
  transform: { '\\.(ts|m?js)$': require.resolve('./jest-transform.cjs') },
  transformIgnorePatterns: [
    `/node_modules/\\.pnpm/(?!(${ESM_ONLY.join('|')})@)`,
    '/(packages|apps|tooling)/[^/]+/dist/',
  ],
  sandboxInjectedGlobals: HOT_GLOBALS,
  // Turbo already runs a package on each core. A second worker fills the waits, and the other core at the end.
  maxWorkers: 2,
  testTimeout: 120_000,
};
