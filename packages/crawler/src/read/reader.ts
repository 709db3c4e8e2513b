import { checkRules, loadSource } from '@eparse/core/internal';
import { type FoundFile, STANDARD_INPUT } from '../find/found-file';
import { MB, type Resources, resolveResources, type RunOptions } from '../options';
import type { Pool } from '../threads/pool';
import { fileError } from './file-error';
import { runTask } from './run-task';
import type { Result, Task, TaskKind } from './task';

/** These are read straight into compact arrays. Other formats may first fill the heap with many times their size. */
const STREAMED = /\.(xls[xm]|[ct]sv)$/i;

/** A file this small takes seconds at most. If it is the only one, starting a thread would only slow it down. */
const isSmall = ({ name, size = Infinity }: Task): boolean =>
  size <= (STREAMED.test(name) ? 64 * MB : MB) && !/\.gz$/i.test(name);

export type Request<Kind extends TaskKind> = Omit<Task<Kind>, 'name' | 'source' | 'member'>;

/** Parses files, in threads unless there is just one small file. It starts none until one is needed. */
export class Reader {
  readonly resources: Resources;
  private readonly mayStayInThread: boolean;
  private pool: Promise<Pool> | undefined;
  private closed = false;

  /** Refuses wrong rules once, where otherwise each file would fail with them. */
  static async open(options: RunOptions, fileCount: number): Promise<Reader> {
    await checkRules(options.read?.rules);
    return new Reader(options, fileCount);
  }

  private constructor(
    private readonly options: RunOptions,
    fileCount: number,
  ) {
    this.resources = resolveResources(options);
    // Only a thread can be stopped, so a limit that was asked for needs one.
    this.mayStayInThread = fileCount === 1 && (options.fileTimeoutSeconds ?? options.fileMemoryMb) === undefined;
  }

  /** Never rejects. After `close`, it may never resolve. */
  async read<Kind extends TaskKind>(file: FoundFile, request: Request<Kind>): Promise<Result<Kind>> {
    const { name, location, member } = file;
    try {
      const task: Task<Kind> = { ...request, name, source: location, member };
      if (location === STANDARD_INPUT) {
        const { bytes } = await loadSource(this.options.stdin ?? process.stdin, request.options);
        Object.assign(task, { source: bytes, size: bytes.length });
      }
      if (this.closed) return await new Promise(() => {});
      // A function cannot be sent to a thread.
      if ((this.mayStayInThread && isSmall(task)) || typeof task.options.detector === 'function')
        return await runTask({ ...task, storedAs: undefined });
      this.pool ??= import('../threads/pool').then(({ Pool }) => new Pool(this.resources));
      return await (await this.pool).run(task);
    } catch (error) {
      return { error: fileError(name, error) };
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    await (await this.pool)?.close();
  }
}
