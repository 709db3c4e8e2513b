import { basename, join } from 'node:path';
import { Readable } from 'node:stream';
import threads from 'node:worker_threads';
import { readTables, resultOf } from '@eparse/core';
// The build, since a thread starts from the worker.js beside it.
import { findFiles, readFiles, type ReadOutcome, type RunOptions, scanFiles } from '@eparse/crawler/internal';
import { fixturePath } from '@eparse/testing';
import { all, csv, DAMAGED, folderOf, serve } from './helpers';

const read = async (paths: string[], options?: RunOptions) => all(readFiles((await findFiles(paths)).files, options));

const tablesOf = (outcome: ReadOutcome) =>
  'error' in outcome ? outcome.error.code : JSON.stringify(resultOf(outcome.extraction).tables);

const endsOf = (outcomes: ReadOutcome[]) =>
  outcomes.map((outcome) => `${basename(outcome.file.name)}: ${'error' in outcome ? outcome.error.reason : 'read'}`);

const longCsv = (rows: number) => `a,b,c,d\n${'1,2,3,text\n'.repeat(rows)}`;

let started: threads.Worker[];

beforeEach(() => {
  started = [];
  const { Worker } = threads;
  jest.spyOn(threads, 'Worker').mockImplementation((...args) => started[started.push(new Worker(...args)) - 1]);
});

afterEach(() => {
  jest.restoreAllMocks();
  expect(started.filter(({ threadId }) => threadId !== -1)).toEqual([]);
});

test.each([1, 3])('%i threads give the tables of the library, in the order of the files', async (jobs) => {
  const small = Object.fromEntries(Array.from({ length: 60 }, (_, at) => [`b${at}.csv`, csv(`Bolt ${at}`)]));
  const outcomes = await read([folderOf({ 'a.csv': longCsv(30_000), ...small }), fixturePath('samples')], { jobs });
  const expected = [];
  for (const { file } of outcomes) expected.push(JSON.stringify((await readTables(file.name)).tables));

  expect(outcomes.slice(0, 61).map(({ file }) => basename(file.name))).toEqual(['a.csv', ...Object.keys(small).sort()]);
  expect(outcomes.map(tablesOf)).toEqual(expected);
  expect(started).toHaveLength(jobs);
});

test('a single small file starts no thread', async () => {
  expect(endsOf(await read([folderOf({ 'a.csv': csv('Bolt') })], { jobs: 4 }))).toEqual(['a.csv: read']);
  expect(started).toEqual([]);
});

test('a single large file of a format that fills the heap gets one', async () => {
  await read([folderOf({ 'a.xls': `<table><tr><td>${'long '.repeat(300_000)}</table>` })]);
  expect(started).toHaveLength(1);
});

test('a bad file is an outcome that names it', async () => {
  const folder = folderOf({ 'a.xlsx': DAMAGED, 'b.csv': csv('Bolt'), 'c.xls': '' });
  expect(await read([folder])).toMatchObject([
    { error: { name: 'EparseError', code: 'truncated', file: join(folder, 'a.xlsx') } },
    { extraction: { format: 'csv' } },
    { error: { code: 'empty' } },
  ]);
});

test('standard input and URLs are read among files', async () => {
  const server = await serve((_, response) => response.end(csv('Served')));
  const outcomes = await read(['-', `${server}/a.csv`], { stdin: Readable.from([csv('Piped')]) });
  expect(outcomes.map(tablesOf)).toEqual([expect.stringContaining('Piped'), expect.stringContaining('Served')]);
});

test('a scan gives the sizes of sheets and tables, and no cells', async () => {
  const { files } = await findFiles([folderOf({ 'a.csv': csv('Bolt') })]);
  expect(await all(scanFiles(files))).toMatchObject([
    { overview: { sheets: [{ rows: 3, columns: 2, tables: [{ height: 3, width: 2, summary: { range: 'A1:B3' } }] }] } },
  ]);
});

test.each([1, 2])('with %i threads, a file that exhausts its time fails alone', async (jobs) => {
  const silent = await serve(() => {});
  const paths = [`${silent}/slow.csv`, folderOf({ 'a.csv': csv('Bolt'), 'b.csv': csv('Rod') })];
  expect(endsOf(await read(paths, { jobs, fileTimeoutSeconds: 3 }))).toEqual([
    expect.stringMatching(/^slow.csv: .*time limit of 3 s.*fileTimeoutSeconds/),
    'a.csv: read',
    'b.csv: read',
  ]);
});

test('the time limit stops a lone file in mid-parse', async () => {
  const outcomes = await read([folderOf({ 'a.csv': longCsv(50_000) })], { fileTimeoutSeconds: 0.001 });
  expect(endsOf(outcomes)).toEqual([expect.stringContaining('time limit')]);
});

test.each([1, 2])('with %i threads, a file that exhausts its memory fails alone', async (jobs) => {
  const folder = folderOf({ 'a.csv': longCsv(20_000), 'b.csv': longCsv(6_000_000), 'c.csv': longCsv(20_000) });
  expect(endsOf(await read([folder], { jobs, fileMemoryMb: 120 }))).toEqual([
    'a.csv: read',
    expect.stringMatching(/^b.csv: .*memory limit of 120 MB.*fileMemoryMb/),
    'c.csv: read',
  ]);
});

test('a thread that dies fails only the file that it was parsing', async () => {
  const fatal = await serve(() => void started[0].terminate());
  const outcomes = await read([`${fatal}/fatal.csv`, folderOf({ 'a.csv': csv('Bolt'), 'b.csv': csv('Rod') })], {
    jobs: 2,
  });
  expect(endsOf(outcomes)).toEqual([expect.stringContaining('its thread ended'), 'a.csv: read', 'b.csv: read']);
});

test('an abort ends the outcomes without waiting for the file in hand', async () => {
  const controller = new AbortController();
  const server = await serve(() => controller.abort());
  const outcomes = await read([folderOf({ 'a.csv': csv('Bolt') }), `${server}/b.csv`, `${server}/c.csv`], {
    jobs: 1,
    signal: controller.signal,
  });
  expect(endsOf(outcomes)).toEqual(['a.csv: read']);
});

test('it reads only a little ahead, and leaving the loop stops it', async () => {
  let requests = 0;
  const server = await serve((_, response) => response.end(csv(`Bolt ${requests++}`)));
  const { files } = await findFiles(Array.from({ length: 500 }, (_, at) => `${server}/${at}.csv`));
  const outcomes = readFiles(files, { jobs: 2 });
  await outcomes.next();
  await new Promise((resolve) => setTimeout(resolve, 1000));
  await outcomes.return(undefined);
  expect(requests).toBeLessThan(50);
});

test.each([{ jobs: 0 }, { jobs: 1.5 }, { fileMemoryMb: -1 }, { fileTimeoutSeconds: NaN }])('%j is refused', (options) =>
  expect(read([], options)).rejects.toMatchObject({ code: 'bad-option' }),
);
