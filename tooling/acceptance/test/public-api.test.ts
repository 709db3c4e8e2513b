// The snapshot is what users may import. A name that leaves it needs its upgrade step in a changeset.
import { join } from 'node:path';
import ts from 'typescript';
import { PACKAGES } from './workspace';

const ENTRIES = PACKAGES.flatMap(({ name, path, exports = {} }) =>
  Object.entries(exports).flatMap(([subpath, { types }]) =>
    types && !subpath.startsWith('./internal') ? [[join(name, subpath), join(path, types.node ?? types)]] : [],
  ),
);
const program = ts.createProgram(
  ENTRIES.map(([, file]) => file),
  { module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2023, types: [] },
);
const checker = program.getTypeChecker();

const isPublic = ({ name, valueDeclaration: declaration }) =>
  /^[a-z]/i.test(name) &&
  declaration &&
  !declaration.getSourceFile().fileName.includes('/node_modules/') &&
  !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);

function describeExport(exported) {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) {
    const members = checker
      .getDeclaredTypeOfSymbol(symbol)
      .getProperties()
      .filter(isPublic)
      .map(({ name }) => name);
    return `${symbol.flags & ts.SymbolFlags.Class ? 'class' : 'type'} ${exported.name} { ${members.sort().join(', ')} }`;
  }
  if (!(symbol.flags & ts.SymbolFlags.Value)) return `type ${exported.name}`;
  const [call] = checker.getTypeOfSymbol(symbol).getCallSignatures();
  return call
    ? `function ${exported.name}(${call.parameters.map(({ name }) => name.replace(/^__\d+$/, '{…}')).join(', ')})`
    : `const ${exported.name}`;
}

const exportsOf = (file) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map(describeExport);

test.each(ENTRIES)('%s', (_, file) => {
  expect(exportsOf(file).sort().join('\n')).toMatchSnapshot();
});

test('@eparse/core has few enough values to learn', () => {
  const [, file] = ENTRIES.find(([name]) => name === '@eparse/core');
  expect(exportsOf(file).filter((line) => !line.startsWith('type ')).length).toBeLessThanOrEqual(15);
});
