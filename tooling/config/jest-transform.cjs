// Tests run the source through the compiler that builds the packages.
const { transformSync } = require('esbuild');

module.exports = {
  process: (source, sourcefile) =>
    transformSync(source, {
      sourcefile,
      loader: sourcefile.endsWith('.ts') ? 'ts' : 'js',
      format: 'cjs',
      target: 'node20.19',
      supported: { 'dynamic-import': false },
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
      // esbuild exports through getters, which V8 would call at each use of an imported name.
      footer: sourcefile.endsWith('.ts')
        ? "module.exports = Object.defineProperty({ ...module.exports }, '__esModule', { value: true });"
        : '',
      sourcemap: 'inline',
    }),
};
