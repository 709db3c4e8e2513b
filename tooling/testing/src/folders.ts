import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

declare function afterAll(hook: () => void): void;

export const REPOSITORY = resolve(__dirname, '../../..');

export const fixturePath = (...parts: string[]): string => join(REPOSITORY, 'fixtures', ...parts);

const folders: string[] = [];

/** An empty folder that is removed when the test file ends. */
export function temporaryFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'eparse-test-')));
  folders.push(folder);
  return folder;
}

if (typeof afterAll === 'function') {
  afterAll(() => folders.splice(0).forEach((folder) => rmSync(folder, { recursive: true, force: true })));
}
