import { type BigIntStats } from 'node:fs';
/** Where a path leads. */
export interface Target {
  /** With links followed, even to a file that does not exist yet. */
  path: string;
  /** What is there now. */
  stats: BigIntStats | undefined;
  /** Set for `/dev/stdout` and its kin. */
  descriptor?: number;
}
export declare function findTarget(given: string): Target;
/** The files that an output must not replace. */
export declare class Inputs {
  private readonly paths;
  private readonly identities;
  constructor(paths?: readonly string[]);
  add(path: string | null): void;
  has({ path, stats }: Target): boolean;
  refuse(target: Target, file: string): void;
}
