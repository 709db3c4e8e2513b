import { statSync } from 'node:fs';

/** Whether two paths lead to one file or folder that exists, through whatever links. */
export function isSamePath(one: string, other: string): boolean {
  try {
    const [a, b] = [statSync(one, { bigint: true }), statSync(other, { bigint: true })];
    return a.ino !== 0n && a.ino === b.ino && a.dev === b.dev;
  } catch {
    return false;
  }
}
