import { EventEmitter, once } from 'node:events';
import type { Job, Queue, TakenJob } from '@eparse/store';
import type PgBoss from 'pg-boss';
import { createClient, createSupervisor } from './boss';
import { install } from './install';
import { type FetchedJob, insertJobs, type JobData, moveJobs, toTakenJob } from './jobs';
import { freeLapsedJobs, Lease } from './lease';
import { Session } from './session';
import { adoptOldJobs } from './upgrade';

const CHANNEL = 'eparse_queue';
/** How often a worker looks for retries and for the jobs of dead workers. New jobs are announced as well. */
const POLL_INTERVAL_MS = 1000;
/** A take or a finish that a crash of the server undoes only repeats a job, so neither waits for the disk. */
const SKIP_DISK_WAIT = 'set local synchronous_commit = off';

export class PostgresQueue implements Queue {
  private readonly taken = new Map<string, FetchedJob>();
  private readonly lease: Lease;
  private readonly events = new EventEmitter().setMaxListeners(0);
  private hasChanged = false;
  private working: Promise<void> | undefined;
  private listening: Promise<void> | undefined;
  private supervisor: PgBoss | undefined;
  private timer: NodeJS.Timeout | undefined;

  private constructor(
    private readonly session: Session,
    private readonly boss: PgBoss,
    private readonly name: string,
  ) {
    this.lease = new Lease(boss, name);
  }

  static async open(url: string): Promise<PostgresQueue> {
    const session = new Session(url);
    try {
      await session.link.open();
      const boss = createClient(session);
      return new PostgresQueue(session, boss, await install(session, boss));
    } catch (error) {
      await session.close();
      throw error;
    }
  }

  add(jobs: readonly Job[]): Promise<void> {
    return this.session.transaction(async () => {
      await insertJobs(this.boss, this.name, jobs);
      await this.announce();
    });
  }

  async take(count: number): Promise<TakenJob[]> {
    await (this.working ??= this.startWork());
    this.hasChanged = false;
    return this.changeTakenJobs(async () => {
      const jobs: TakenJob[] = [];
      while (jobs.length < count && !this.holdsRetry()) {
        const [job] = await this.boss.fetch<JobData>(this.name, { includeMetadata: true, priority: false });
        if (!job) break;
        this.taken.set(job.id, job);
        jobs.push(toTakenJob(job));
      }
      return jobs;
    });
  }

  /** The lease may go on listing the job, since failing a job that is gone does nothing. */
  finish({ id }: TakenJob): Promise<void> {
    return this.session.transaction(async () => {
      await this.session.link.query(SKIP_DISK_WAIT);
      await this.boss.deleteJob(this.name, id);
      this.taken.delete(id);
      // This may have been the last job, which those who drain the queue wait for.
      if (this.taken.size === 0) await this.announce();
    });
  }

  retry({ id }: TakenJob): Promise<void> {
    return this.changeTakenJobs(async () => {
      if (this.taken.delete(id)) await this.boss.fail(this.name, id);
    });
  }

  async changed(signal?: AbortSignal): Promise<void> {
    await (this.listening ??= this.session.listen(CHANNEL, () => this.wake()));
    if (!this.hasChanged) await once(this.events, 'change', { signal }).catch(() => {});
  }

  async isEmpty(): Promise<boolean> {
    return (await this.session.transaction(() => this.boss.getQueueSize(this.name, { before: 'completed' }))) === 0;
  }

  async close(): Promise<void> {
    await this.working?.catch(() => {});
    clearInterval(this.timer);
    await this.supervisor?.stop({ graceful: false });
    // Jobs that cannot be given back are taken over, as a dead worker's are.
    if (this.working) await this.changeTakenJobs(() => this.giveBack()).catch(() => {});
    this.wake();
    await this.session.close();
  }

  private holdsRetry(): boolean {
    return [...this.taken.values()].some((job) => toTakenJob(job).failedTries > 0);
  }

  /** Runs `change` in one transaction with a new lease on the jobs that this worker then has. */
  private changeTakenJobs<T>(change: () => Promise<T>): Promise<T> {
    return this.session.transaction(async () => {
      await this.session.link.query(SKIP_DISK_WAIT);
      if (!(await this.lease.end())) this.taken.clear();
      const result = await change();
      await this.lease.begin([...this.taken.keys()]);
      return result;
    });
  }

  private async giveBack(): Promise<void> {
    if (this.taken.size === 0) return;
    await moveJobs(this.boss, [...this.taken.values()], this.name, this.name);
    this.taken.clear();
    await this.announce();
  }

  private async startWork(): Promise<void> {
    // A fault stays with the session, so the call that follows the waking reports it.
    const wake = (): void => this.wake();
    await adoptOldJobs(this.session, this.boss, this.name);
    this.supervisor = await createSupervisor(this.session, wake).start();
    this.timer = setInterval(() => void this.poll().then(wake, wake), POLL_INTERVAL_MS);
    await this.poll();
  }

  private poll(): Promise<void> {
    const freeJobs = (): Promise<void> => freeLapsedJobs(this.boss);
    return this.lease.needsRenewal ? this.changeTakenJobs(freeJobs) : this.session.transaction(freeJobs);
  }

  private async announce(): Promise<void> {
    await this.session.link.query(`notify ${CHANNEL}`);
  }

  private wake(): void {
    this.hasChanged = true;
    this.events.emit('change');
  }
}
