import { EparseError } from '@eparse/core';
import { getErrorCode } from '@eparse/files';
import { MB, type Resources } from '../options';
import { fileError } from '../read/file-error';
import type { Result, Task, TaskKind } from '../read/task';
import { outOfHeap, outOfMemory, outOfTime } from './limit-errors';
import { type Reply, secondsSince } from './protocol';
import { type Assignment, Thread } from './thread';

const WATCH_INTERVAL_MS = 25;
/** A thread is sent a few small files ahead, so that it does not idle while the main thread writes. */
const MAX_TASKS_SENT = 4;
const MAX_BYTES_SENT = MB / 2;
/**
 * Each thread compiles the parser anew, which costs more than parsing a few hundred small files. So by default the
 * last core is left to V8's compiler and to the main thread, until a file is so large or the run so long that one more
 * thread pays.
 */
const LAST_CORE = { minBytes: 2 * MB, minMs: 30_000 };
/** V8's limit lies above ours, since reaching it in one large allocation ends the whole process. */
const HEAP_MARGIN_MB = 512;

const bytesSent = ({ assignments }: Thread): number => assignments.reduce((sum, { task }) => sum + (task.size ?? 0), 0);

/**
 * Runs tasks in threads, and stops the thread of one that exhausts its time or memory.
 *
 * V8 can limit a thread's heap, but grids and file bytes lie outside it, and the system counts memory only by process.
 * So the pool watches how far the process has grown since each task began. Where that passes the limit with several at
 * work, each suspect is run again alone, and only one that passes it alone fails.
 */
export class Pool {
  private readonly threads = new Set<Thread>();
  private readonly stopping = new Set<Promise<void>>();
  private readonly waiting: Assignment[] = [];
  /** For each thread's running task, the least memory that the process has used since just before it began. */
  private readonly baselines = new WeakMap<Thread, { since: bigint; bytes: number }>();
  private lastMemory = process.memoryUsage.rss();
  private readonly watch = setInterval(() => this.enforceLimits(), WATCH_INTERVAL_MS).unref();
  private readonly began = performance.now();
  private closed = false;

  constructor(private readonly resources: Resources) {}

  run<Kind extends TaskKind>(task: Task<Kind>): Promise<Result<Kind>> {
    return new Promise((resolve) => {
      this.waiting.push({ task, settle: resolve as Assignment['settle'] });
      this.dispatch();
    });
  }

  /** Tasks that are not done never settle. */
  async close(): Promise<void> {
    this.closed = true;
    clearInterval(this.watch);
    this.threads.forEach((thread) => this.stopThread(thread));
    await Promise.all(this.stopping);
  }

  private dispatch(): void {
    while (!this.closed && this.waiting.length > 0) {
      const assignment = this.waiting[0]!;
      try {
        const thread = assignment.alone ? this.soleThread() : this.leastBusyThread(assignment.task);
        if (!thread) return;
        thread.send(assignment);
      } catch (error) {
        assignment.settle({ error: fileError(assignment.task.name, error) });
      }
      this.waiting.shift();
    }
  }

  private leastBusyThread({ size = Infinity }: Task): Thread | undefined {
    const threads = [...this.threads];
    if (threads.some(({ assignments }) => assignments[0]?.alone)) return undefined;
    const idle = threads.find(({ assignments }) => assignments.length === 0);
    if (idle) return idle;
    const { jobs, sparesLastCore } = this.resources;
    const paysOff = size >= LAST_CORE.minBytes || performance.now() - this.began >= LAST_CORE.minMs;
    if (threads.length < (sparesLastCore && !paysOff ? Math.max(1, jobs - 1) : jobs)) return this.startThread();
    return threads
      .filter((thread) => thread.assignments.length < MAX_TASKS_SENT && bytesSent(thread) < MAX_BYTES_SENT)
      .sort((a, b) => a.assignments.length - b.assignments.length)[0];
  }

  private soleThread(): Thread | undefined {
    const threads = [...this.threads];
    if (this.stopping.size > 0 || threads.some(({ assignments }) => assignments.length > 0)) return undefined;
    return threads[0] ?? this.startThread();
  }

  private startThread(): Thread {
    const thread = new Thread(Math.min(this.resources.fileMemoryMb + HEAP_MARGIN_MB, 2 ** 20), {
      onReply: (assignment, reply) => {
        assignment.settle(this.toResult(assignment.task, reply));
        queueMicrotask(() => this.dispatch());
      },
      onCrash: (crashed, error) => {
        crashed.receiveReplies();
        const isHeapFull = getErrorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY';
        this.fail(crashed, (task) => (isHeapFull ? outOfHeap(task) : fileError(task.name, error)));
      },
    });
    this.threads.add(thread);
    return thread;
  }

  private toResult(task: Task, reply: Reply): Result {
    if (reply.seconds > this.resources.fileTimeoutSeconds) return { error: outOfTime(task, this.resources) };
    if ('output' in reply) return reply.output;
    const { code, reason, cause } = reply.error;
    return { error: new EparseError(code, reason, { file: task.name, cause }) };
  }

  private enforceLimits(): void {
    const memory = process.memoryUsage.rss();
    for (const thread of [...this.threads]) {
      const { since } = thread.activity;
      thread.receiveReplies();
      if (since === 0n || since !== thread.activity.since) continue;
      const baseline = this.baselines.get(thread);
      const bytes = Math.min(memory, baseline?.since === since ? baseline.bytes : this.lastMemory);
      this.baselines.set(thread, { since, bytes });

      if (secondsSince(since) > this.resources.fileTimeoutSeconds)
        this.fail(thread, (task) => outOfTime(task, this.resources));
      else if (memory - bytes > this.resources.fileMemoryMb * MB) this.handleMemoryExcess(thread);
    }
    this.lastMemory = memory;
    this.dispatch();
  }

  private handleMemoryExcess(thread: Thread): void {
    const assignment = thread.assignments[0]!;
    if (assignment.alone) return this.fail(thread, (task) => outOfMemory(task, this.resources));
    assignment.alone = true;
    this.stopThread(thread);
  }

  /** Fails the running task, and ends its thread. */
  private fail(thread: Thread, createError: (task: Task) => EparseError): void {
    const assignment = thread.assignments.shift();
    assignment?.settle({ error: createError(assignment.task) });
    this.stopThread(thread);
  }

  /** Ends a thread. Its tasks go back to the head of the line. */
  private stopThread(thread: Thread): void {
    this.threads.delete(thread);
    this.waiting.unshift(...thread.assignments.splice(0));
    const stopped = thread.stop().then(() => {
      this.stopping.delete(stopped);
      this.lastMemory = process.memoryUsage.rss();
      this.dispatch();
    });
    this.stopping.add(stopped);
  }
}
