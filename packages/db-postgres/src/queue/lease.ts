// pg-boss knows a dead worker only by its job's expiry, which must outlast the slowest file. So each worker also keeps
// a lease: a delayed job that lists the jobs it has taken. A live worker keeps putting it off. Once it comes due, any
// other worker receives it, and fails the jobs on it, which makes pg-boss offer them again.
import type PgBoss from 'pg-boss';

export const LEASE_QUEUE = 'leases';

const LEASE_SECONDS = 10;
const RENEW_AFTER_MS = 2000;
const LEASES_PER_FETCH = 100;

interface LeaseData {
  queue: string;
  jobIds: string[];
}

/** One worker's lease. Call its methods inside a transaction. */
export class Lease {
  private id: string | null = null;
  private writtenAt = 0;

  constructor(
    private readonly boss: PgBoss,
    private readonly queue: string,
  ) {}

  get needsRenewal(): boolean {
    return this.id !== null && performance.now() - this.writtenAt >= RENEW_AFTER_MS;
  }

  /** Ends the lease. Resolves to false if it had lapsed, and its jobs have gone to other workers. */
  async end(): Promise<boolean> {
    const { boss, id } = this;
    if (id === null) return true;
    this.id = null;
    // pg-boss's types leave out the count that it resolves to.
    const { affected } = (await boss.deleteJob(LEASE_QUEUE, id)) as unknown as { affected: number };
    return affected > 0;
  }

  /** Starts a lease on these jobs, after the last one was ended. */
  async begin(jobIds: string[]): Promise<void> {
    if (jobIds.length === 0) return;
    const data: LeaseData = { queue: this.queue, jobIds };
    this.id = await this.boss.send(LEASE_QUEUE, data, { startAfter: LEASE_SECONDS });
    this.writtenAt = performance.now();
  }
}

/** Offers the jobs of dead workers again. Each counts one more failed try. */
export async function freeLapsedJobs(boss: PgBoss): Promise<void> {
  for (const { id, data } of await boss.fetch<LeaseData>(LEASE_QUEUE, { batchSize: LEASES_PER_FETCH })) {
    await boss.fail(data.queue, data.jobIds);
    await boss.deleteJob(LEASE_QUEUE, id);
  }
}
