// Puts a finished temporary file in the place of its target. It is synchronous, since it runs under a lock.
import {
  closeSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { EparseError } from '@eparse/workbook';
import { findTarget } from './target';

const COPY_BYTES = 1 << 20;

/** `copyFileSync` would not do: it fails on a file of another owner, and then deletes that file. */
function copyInto(descriptor: number, from: string): void {
  const [source, buffer] = [openSync(from, 'r'), Buffer.allocUnsafe(COPY_BYTES)];
  try {
    for (let length; (length = readSync(source, buffer)) > 0;) writeFileSync(descriptor, buffer.subarray(0, length));
    ftruncateSync(descriptor, statSync(from).size);
    fsyncSync(descriptor);
  } finally {
    closeSync(source);
  }
}

/** Until it is done, the new content stays under a name that nothing sweeps away. */
function overwrite(temporary: string, path: string): void {
  const [descriptor, spare] = [openSync(path, 'r+'), `${path}.eparse-new`];
  try {
    renameSync(temporary, spare);
    try {
      copyInto(descriptor, spare);
    } catch (cause) {
      const reason = `cannot write: it was cut off (${(cause as Error).message}). Copy ${spare} over it, which is whole.`;
      throw new EparseError('write-failed', reason, { file: path, cause });
    }
    rmSync(spare);
  } finally {
    closeSync(descriptor);
  }
}

/** A rename is atomic. But it would split a file from its hard links, or from an owner or mode that we cannot give it. */
export function replaceFile(temporary: string, path: string): void {
  const [old, fresh] = [findTarget(path).stats, findTarget(temporary).stats];
  const differs = (field: 'uid' | 'gid' | 'mode'): boolean => old?.[field] !== fresh?.[field];
  if (old && (old.nlink > 1n || differs('uid') || differs('gid') || differs('mode'))) overwrite(temporary, path);
  else renameSync(temporary, path);
}
