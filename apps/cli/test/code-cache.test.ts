import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CodeCache } from '../src/code-cache';
import { workplace } from './workplace';

async function setUp(folder = 'cache') {
  const { path } = await workplace({ 'a.js': 'exports.answer = 1;' });
  const answer = () => {
    const [cache, exports] = [new CodeCache(path(folder)), {}];
    cache.compile(path('a.js'))(exports);
    cache.save();
    return exports.answer;
  };
  expect(answer()).toBe(1);
  return { answer, source: path('a.js'), entry: () => join(path(folder), readdirSync(path(folder))[0]) };
}

test('a sound entry is used and left alone', async () => {
  const { answer, entry } = await setUp();
  utimesSync(entry(), 0, 0);
  expect([answer(), statSync(entry()).mtimeMs]).toEqual([1, 0]);
});

test('a change that keeps the length of the source is seen', async () => {
  const { answer, source } = await setUp();
  writeFileSync(source, 'exports.answer = 2;');
  expect(answer()).toBe(2);
});

test.each([0, 60])('an entry cut to %d bytes is replaced', async (length) => {
  const { answer, entry } = await setUp();
  writeFileSync(entry(), readFileSync(entry()).subarray(0, length));
  expect(answer()).toBe(1);
  expect(statSync(entry()).size).toBeGreaterThan(length);
});

test('a folder that cannot be written is no error', async () => {
  const { answer } = await setUp('a.js/cache');
  expect(answer()).toBe(1);
});
