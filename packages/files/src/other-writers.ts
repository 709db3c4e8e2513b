// Keeps a write from undoing that of another program, and from being undone by it.
import { existsSync, mkdirSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, sep } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { EparseError } from '@eparse/workbook';
import { findTarget, type Target } from './target';
import { getErrorCode } from './write-error';

/** A lock is held for one check and one rename, so one of this age was left by a killed process. */
const STALE_LOCK_MS = 10_000;
const LOCK_RETRY_MS = 20;

const refusal = (file: string, reason: string): EparseError =>
  new EparseError('write-failed', `cannot write: ${reason}`, { file });

/** A spreadsheet program that has the file open would save its own copy over ours. `given` may be a link to it. */
export function checkNotOpen(given: string, target: Target): void {
  if (!target.stats) return;
  for (const path of new Set([given, target.path])) {
    const name = basename(path);
    for (const [program, lock] of Object.entries({ Excel: `~$${name}`, LibreOffice: `.~lock.${name}#` }))
      if (existsSync(`${dirname(path)}${sep}${lock}`))
        throw refusal(given, `it is open in ${program}. Close it there, or if nobody has it open, delete ${lock}.`);
  }
}

/** Throws if the file is no longer as `findTarget` saw it. */
export function checkUnchanged(given: string, { path, stats: then }: Target): void {
  const now = findTarget(path).stats;
  if (then?.ino !== now?.ino || then?.mtimeNs !== now?.mtimeNs || then?.size !== now?.size)
    throw refusal(given, 'another program changed the file meanwhile, so nothing was saved. Try again.');
}

function tryLock(lock: string): boolean {
  try {
    mkdirSync(lock);
    return true;
  } catch (error) {
    if (getErrorCode(error) !== 'EEXIST') throw error;
    const taken = statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Math.abs(Date.now() - taken) > STALE_LOCK_MS) rmSync(lock, { recursive: true, force: true });
    return false;
  }
}

/** Runs `step` while no other eparse process that saw the same file does. */
export async function whileLocked<T>({ path, stats }: Target, step: () => T): Promise<T> {
  const lock = `${dirname(path)}${sep}.eparse-${stats?.ino ?? 'new'}.lock`;
  while (!tryLock(lock)) await setTimeout(LOCK_RETRY_MS);
  try {
    return step();
  } finally {
    rmSync(lock, { recursive: true, force: true });
  }
}
