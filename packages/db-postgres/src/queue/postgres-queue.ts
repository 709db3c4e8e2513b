import { createHash } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import type { Job, Queue, TakenJob } from '@eparse/store';
import type PgBoss from 'pg-boss';
import { JOBS, QUEUE, startBoss } from './boss';
import { becomeWorker, hold, orphans, release } from './holds';
import { Session } from './session';

const CHANNEL = 'eparse_queue';
/** How often a worker looks for retries and for the jobs of dead workers. New jobs are announced, and wait for no timer. */
const RESCUE_INTERVAL_MS = 1000;

const keyOf = (job: Job): string => createHash('sha256').update(JSON.stringify(job)).digest('base64');

export class PostgresQueue implements Queue {
  private readonly inHand = new Map<string, PgBoss.JobWithMetadata<Job>>();
  private readonly events = new EventEmitter().setMaxListeners(0);
  private hasChanged = false;
  private working: Promise<void> | undefined;
  private listening: Promise<void> | undefined;
  private timer: NodeJS.Timeout | undefined;

  private constructor(
    private readonly session: Session,
    private readonly boss: PgBoss,
  ) {}

  static async open(url: string): Promise<PostgresQueue> {
    const session = new Session(url);
    try {
      await session.link.open();
      return new PostgresQueue(session, await session.inTurn(() => startBoss(session.link)));
    } catch (error) {
      await session.close();
      throw error;
    }
  }

  add(jobs: readonly Job[]): Promise<void> {
    return this.session.transaction(() => this.insert(jobs));
  }

  async take(count: number): Promise<TakenJob[]> {
    await (this.working ??= this.startWork());
    this.hasChanged = false;
    return this.session.transaction(async () => {
      const taken: TakenJob[] = [];
      for (let job; taken.length < count && !this.holdsRetry() && (job = await this.takeOne());) taken.push(job);
      return taken;
    });
  }

  finish({ id }: TakenJob): Promise<void> {
    return this.settle(id, () => this.boss.deleteJob(QUEUE, id));
  }

  retry({ id }: TakenJob): Promise<void> {
    return this.settle(id, () => this.boss.fail(QUEUE, id));
  }

  async changed(signal?: AbortSignal): Promise<void> {
    await (this.listening ??= this.session.listen(CHANNEL, () => this.wake()));
    if (!this.hasChanged) await once(this.events, 'change', { signal }).catch(() => {});
  }

  async isEmpty(): Promise<boolean> {
    const rows = await this.session.inTurn(() =>
      this.session.link.query(`select from ${JOBS} where name = '${QUEUE}' and state <= 'active' limit 1`),
    );
    return rows.length === 0;
  }

  async close(): Promise<void> {
    // Jobs that cannot be given back are taken over, as a dead worker's are.
    await this.session.transaction(() => this.giveBack()).catch(() => {});
    clearInterval(this.timer);
    this.wake();
    await this.session.close();
  }

  private holdsRetry(): boolean {
    return [...this.inHand.values()].some(({ retryCount }) => retryCount > 0);
  }

  private async takeOne(): Promise<TakenJob | undefined> {
    const [fetched] = await this.boss.fetch<Job>(QUEUE, { includeMetadata: true, priority: false });
    if (!fetched) return undefined;
    const { id, data, retryCount } = fetched;
    await hold(this.session.link, id);
    this.inHand.set(id, fetched);
    return { ...data, id, failedTries: retryCount };
  }

  private settle(id: string, change: () => Promise<unknown>): Promise<void> {
    return this.session.inTurn(async () => {
      await change();
      await release(this.session.link, id);
      this.inHand.delete(id);
      // This may have been the last job, which those who drain the queue wait for.
      if (this.inHand.size === 0) await this.announce();
    });
  }

  private async insert(jobs: readonly Job[]): Promise<void> {
    await this.session.link.query('set local synchronous_commit to default');
    await this.boss.insert(jobs.map((job) => ({ name: QUEUE, data: job, singletonKey: keyOf(job) })));
    await this.announce();
  }

  /** As new jobs, since pg-boss would count a failed try. */
  private async giveBack(): Promise<void> {
    if (this.inHand.size === 0) return;
    for (const id of this.inHand.keys()) await this.boss.deleteJob(QUEUE, id);
    await this.insert([...this.inHand.values()].map(({ data }) => data));
  }

  private async startWork(): Promise<void> {
    const wake = (): void => this.wake();
    // A fault stays with the session, so the call that follows the waking reports it.
    this.timer = setInterval(() => void this.rescue().then(wake, wake), RESCUE_INTERVAL_MS);
    await this.session.inTurn(() => becomeWorker(this.session.link));
    await this.rescue();
  }

  private rescue(): Promise<void> {
    return this.session.transaction(async () => {
      for (const id of await orphans(this.session.link)) await this.boss.fail(QUEUE, id);
    });
  }

  private async announce(): Promise<void> {
    await this.session.link.query(`notify ${CHANNEL}`);
  }

  private wake(): void {
    this.hasChanged = true;
    this.events.emit('change');
  }
}
