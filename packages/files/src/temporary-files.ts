// A temporary file goes when its process exits. If that is killed, the next one that writes to the folder removes it.
import { rmSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import { hostname } from 'node:os';
import { sep } from 'node:path';
import { getErrorCode, ignore } from './write-error';

/** A process id means nothing on another machine that shares the folder. */
const HOST = hostname().replace(/\W/g, '_');
/** Hidden, and with an extension that no crawl reads. */
const TEMPORARY_NAME = new RegExp(String.raw`^\.eparse-(\d+)-${HOST}-\w+\.tmp$`);

const unfinished = new Set<string>();
const sweptFolders = new Set<string>();

function removeUnfinished(): void {
  for (const path of unfinished) rmSync(path, { force: true });
}

function hasEnded(processId: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return !process.kill(processId, 0);
  } catch (error) {
    return getErrorCode(error) === 'ESRCH';
  }
}

async function sweep(folder: string): Promise<void> {
  if (sweptFolders.has(folder)) return;
  sweptFolders.add(folder);
  for (const name of await readdir(folder)) {
    const owner = TEMPORARY_NAME.exec(name)?.[1];
    if (owner !== undefined && hasEnded(Number(owner))) await rm(`${folder}${sep}${name}`).catch(ignore);
  }
}

/** A free path in a folder. What is there when the process exits is removed, unless it is released. */
export async function reserveTemporary(folder: string): Promise<string> {
  await sweep(folder).catch(ignore);
  const path = `${folder}${sep}.eparse-${process.pid}-${HOST}-${Math.random().toString(36).slice(2)}.tmp`;
  if (unfinished.size === 0) process.on('exit', removeUnfinished);
  unfinished.add(path);
  return path;
}

export function releaseTemporary(path: string): void {
  if (unfinished.delete(path) && unfinished.size === 0) process.off('exit', removeUnfinished);
}
