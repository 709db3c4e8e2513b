import { type BigIntStats, fstatSync, lstatSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, sep } from 'node:path';
import { EparseError } from '@eparse/workbook';

const DESCRIPTOR = /^\/(?:dev|proc\/(?:self|\d+))\/fd\/(\d+)$/;
/** Without `bigint`, a look at a pipe stays in a buffer that Node shares with `require`, which then follows no links. */
const STAT_OPTIONS = { bigint: true, throwIfNoEntry: false } as const;

/** Where a path leads. */
export interface Target {
  /** With links followed, even to a file that does not exist yet. */
  path: string;
  /** What is there now. */
  stats: BigIntStats | undefined;
  /** Set for `/dev/stdout` and its kin. */
  descriptor?: number;
}

export function findTarget(given: string): Target {
  // This also throws for a loop of links.
  const stats = statSync(given, STAT_OPTIONS);
  for (let path = given; ;) {
    const descriptor = DESCRIPTOR.exec(path)?.[1];
    if (descriptor !== undefined) return { path, stats, descriptor: Number(descriptor) };
    if (!lstatSync(path, STAT_OPTIONS)?.isSymbolicLink()) return { path, stats };
    const link = readlinkSync(path);
    path = isAbsolute(link) ? link : `${realpathSync.native(dirname(path)).replace(/[\\/]$/, '')}${sep}${link}`;
  }
}

/** The same for all links to a file and all spellings of its path. */
const fileIdentity = ({ dev, ino }: BigIntStats, path: string): string =>
  ino === 0n ? realpathSync.native(path) : `${dev}:${ino}`;

/** The files that an output must not replace. */
export class Inputs {
  private readonly paths = new Set<string>();
  private readonly identities = new Set<string>();

  constructor(paths: readonly string[] = []) {
    for (const path of paths) this.add(path);
  }

  add(path: string | null): void {
    if (path === null || this.paths.has(path)) return;
    this.paths.add(path);
    try {
      const stats = path === '-' ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
      this.identities.add(fileIdentity(stats, path));
    } catch {
      // A URL, or a name that was given to bytes: there is no file to lose.
    }
  }

  has({ path, stats }: Target): boolean {
    return stats?.isFile() === true && this.identities.has(fileIdentity(stats, path));
  }

  refuse(target: Target, file: string): void {
    if (this.has(target))
      throw new EparseError('write-failed', 'it is an input, and would be overwritten. Choose another output.', {
        file,
      });
  }
}
