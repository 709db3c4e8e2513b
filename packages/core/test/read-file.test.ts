import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@eparse/testing';
import { readPath } from '../src/source/read-file';

test.each([0, 5, 2 ** 22 + 1])('a file of %i bytes is read whole', async (size) => {
  const [path, bytes] = [join(temporaryFolder(), 'file'), randomBytes(size)];
  writeFileSync(path, bytes);
  expect(bytes.equals(await readPath(path))).toBe(true);
});
