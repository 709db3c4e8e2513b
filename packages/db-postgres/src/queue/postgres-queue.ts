import { createHash } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import type { Job, Queue, TakenJob } from '@eparse/store';
import type PgBoss from 'pg-boss';
import { JOBS, QUEUE, startBoss } from './boss';
import { becomeWorker, hold, orphans, release } from './holds';
import { Session } from './session';

const CHANNEL = 'eparse_queue';
/** How often a worker looks for the jobs of dead ones. New jobs are announced, and wait for no timer. */
const RESCUE_INTERVAL_MS = 1000;
/** A job is given up when this many workers have died with it in hand. */
const MOST_DEATHS = 3;

const keyOf = (job: Job): string => createHash('sha256').update(JSON.stringify(job)).digest('base64');

export class PostgresQueue implements Queue {
  private readonly inHand = new Map<string, { job: Job; deaths: number }>();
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
      return new PostgresQueue(session, await session.inTurn(() => startBoss(session)));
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
    return this.session.transaction(async () => {
      this.hasChanged = false;
      const taken: TakenJob[] = [];
      for (let job; taken.length < count && !this.holdsSuspect() && (job = await this.takeOne());) taken.push(job);
      return taken;
    });
  }

  finish({ id }: TakenJob): Promise<void> {
    return this.session.inTurn(async () => {
      await this.boss.deleteJob(QUEUE, id);
      await release(this.session, id);
      this.inHand.delete(id);
      // This may have been the last job, which those who drain the queue wait for.
      if (this.inHand.size === 0) await this.announce();
    });
  }

  async changed(signal?: AbortSignal): Promise<void> {
    await (this.listening ??= this.session.listen(CHANNEL, () => this.wake()));
    if (!this.hasChanged) await once(this.events, 'change', { signal }).catch(() => {});
  }

  async isEmpty(): Promise<boolean> {
    const { rows } = await this.session.inTurn(() =>
      this.session.executeSql(`select from ${JOBS} where name = '${QUEUE}' and state <= 'active' limit 1`),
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

  /** One job at a time, so that the jobs of a dead worker are parted, and only the one that kills is given up. */
  private holdsSuspect(): boolean {
    return [...this.inHand.values()].some(({ deaths }) => deaths > 0);
  }

  private async takeOne(): Promise<TakenJob | undefined> {
    const options = { includeMetadata: true, priority: false, ignoreStartAfter: true } as const;
    const [fetched] = await this.boss.fetch<Job>(QUEUE, options);
    if (!fetched) return undefined;
    const { id, data: job, retryCount: deaths } = fetched;
    await hold(this.session, id);
    this.inHand.set(id, { job, deaths });
    return { ...job, id, abandoned: deaths >= MOST_DEATHS };
  }

  private async insert(jobs: readonly Job[]): Promise<void> {
    await this.session.executeSql('set local synchronous_commit to default');
    await this.boss.insert(jobs.map((job) => ({ name: QUEUE, data: job, singletonKey: keyOf(job) })));
    await this.announce();
  }

  /** As new jobs, since pg-boss would count a retry, and here that means a death. */
  private async giveBack(): Promise<void> {
    if (this.inHand.size === 0) return;
    for (const id of this.inHand.keys()) await this.boss.deleteJob(QUEUE, id);
    await this.insert([...this.inHand.values()].map(({ job }) => job));
  }

  private async startWork(): Promise<void> {
    // A fault stays with the session, so the call that follows the waking reports it.
    const tick = (): void => void this.rescue().then(wake, wake);
    const wake = (): void => this.wake();
    this.timer = setInterval(tick, RESCUE_INTERVAL_MS);
    await this.session.inTurn(() => becomeWorker(this.session));
    await this.rescue();
  }

  private rescue(): Promise<void> {
    return this.session.transaction(async () => {
      const ids = await orphans(this.session);
      for (const id of ids) await this.boss.fail(QUEUE, id);
      if (ids.length > 0) await this.announce();
    });
  }

  private async announce(): Promise<void> {
    await this.session.executeSql(`notify ${CHANNEL}`);
  }

  private wake(): void {
    this.hasChanged = true;
    this.events.emit('change');
  }
}
