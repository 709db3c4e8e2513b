import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fixturePath } from '@eparse/testing';
import { BaseDocumentLoader } from '@langchain/core/document_loaders/base';
import { Document } from '@langchain/core/documents';
import { partition } from '../src';
import { EparseLoader } from '../src/langchain';

const filename = fixturePath('samples/depots.xlsx');

/** Runs a program beside the built package, which it imports by name. */
const run = (type, code) =>
  execFileSync(process.execPath, [`--input-type=${type}`, '--eval', code], {
    cwd: join(__dirname, '..'),
    encoding: 'utf8',
  }).trim();

test('each element becomes a document', async () => {
  const options = { filename, eparseMode: 'table-digest' };
  const loader = new EparseLoader(options);
  const [documents, elements] = [await loader.load(), await partition(options)];
  expect(loader).toBeInstanceOf(BaseDocumentLoader);
  expect(documents.map(({ metadata, pageContent }) => [metadata.element_id, pageContent])).toEqual(
    elements.map(({ element_id, text }) => [element_id, text]),
  );
  expect(documents[1]).toBeInstanceOf(Document);
  expect(documents[1].metadata).toMatchObject({
    source: filename,
    category: 'Table',
    page_name: 'Sales',
    range: 'A3:E8',
    table_name: 'Sales by depot',
  });
});

test('metadata is flat, as vector stores want it', async () => {
  const documents = await new EparseLoader({ filename, maxCharacters: 150 }).load();
  const types = documents.flatMap(({ metadata }) => Object.values(metadata).map((value) => typeof value));
  expect(new Set(types)).toEqual(new Set(['string', 'number', 'boolean']));
});

test("an ES module gets the Document class of LangChain's ES modules", () => {
  const code = `
    import { Document } from '@langchain/core/documents';
    import { EparseLoader } from '@eparse/unstructured-compat/langchain';
    const [first] = await new EparseLoader({ filename: ${JSON.stringify(filename)} }).load();
    console.log(first instanceof Document, first.pageContent);`;
  expect(run('module', code)).toBe('true Sales by depot');
});

test('only the subpath loads LangChain', () => {
  const code = `
    const isLoaded = () => Object.keys(require.cache).some((path) => path.includes('@langchain'));
    require('@eparse/unstructured-compat');
    const before = isLoaded();
    require('@eparse/unstructured-compat/langchain');
    console.log(before, isLoaded());`;
  expect(run('commonjs', code)).toBe('false true');
});

test('files of one name in two folders give different ids, and the same ones each time', async () => {
  const file = readFileSync(filename);
  const idsOf = async (metadataFilename) =>
    (await new EparseLoader({ file, metadataFilename }).load()).map(({ id }) => id);
  const [north, south] = [await idsOf('north/depots.xlsx'), await idsOf('south/depots.xlsx')];
  expect(new Set([...north, ...south]).size).toBe(2 * north.length);
  expect(await idsOf('north/depots.xlsx')).toEqual(north);
});
