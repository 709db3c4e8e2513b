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

module.exports = {
  rootDir: process.cwd(),
  testMatch: ['<rootDir>/test/**/*.test.ts'],
  transform: { '\\.(ts|m?js)$': require.resolve('./jest-transform.cjs') },
  transformIgnorePatterns: [
    `/node_modules/\\.pnpm/(?!(${ESM_ONLY.join('|')})@)`,
    '/(packages|apps|tooling)/[^/]+/dist/',
  ],
  testTimeout: 120_000,
};
