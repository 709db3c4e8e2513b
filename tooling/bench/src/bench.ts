import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type PostgresServer, startPostgres } from '@eparse/testing';
import type { Sample } from './process';

export const SCRATCH = join(tmpdir(), `eparse-bench-${process.pid}`);

export type Job = () => Promise<Sample>;
type Target = { atLeast: number } | { atMost: number };

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;

/** Measures jobs and prints them against their targets. */
export class Bench {
  met = 0;
  missed = 0;
  private server: Promise<PostgresServer> | undefined;
  private paths = 0;

  constructor(
    readonly runs: number,
    readonly corpus: string | undefined,
  ) {}

  /** The jobs take turns, so that a slow spell of the machine falls on all of them. Returns their medians, in order. */
  async sideBySide<const Jobs extends [string, Job][]>(
    jobs: Jobs,
    runs = this.runs,
  ): Promise<{ [Index in keyof Jobs]: Sample }> {
    const samples = jobs.map((): Sample[] => []);
    for (let run = 0; run < runs; run++)
      for (const [index, [, job]] of jobs.entries()) samples[index]!.push(await job());
    const medians = samples.map((list, index) => {
      const [seconds, megabytes] = [
        median(list.map(({ seconds }) => seconds)),
        median(list.map(({ megabytes }) => megabytes)),
      ];
      console.log(
        `  ${jobs[index]![0].padEnd(58)}${seconds.toFixed(3).padStart(8)} s${megabytes.toFixed(0).padStart(6)} MB`,
      );
      return { ...list[0]!, seconds, megabytes };
    });
    return medians as { [Index in keyof Jobs]: Sample };
  }

  check(figure: string, value: number, target: Target): void {
    const [isMet, wanted] =
      'atLeast' in target
        ? [value >= target.atLeast, `at least ${target.atLeast}`]
        : [value <= target.atMost, `at most ${target.atMost}`];
    if (isMet) this.met++;
    else this.missed++;
    console.log(`${isMet ? 'met   ' : 'MISSED'} ${figure}: ${value.toFixed(value < 20 ? 2 : 0)} (${wanted})`);
  }

  newPath(extension: string): string {
    return join(SCRATCH, `${++this.paths}.${extension}`);
  }

  /** The URL of an empty database on a server of our own. */
  async newPostgres(): Promise<string> {
    return (await (this.server ??= startPostgres({ durable: true }))).createDatabase();
  }

  async close(): Promise<void> {
    await (await this.server)?.stop();
  }
}
