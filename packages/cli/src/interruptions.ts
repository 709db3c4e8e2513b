import type { Terminal } from './terminal/terminal';

const SIGNAL_STATUSES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

/** How long a stopped command may take to tidy up. What it leaves unfinished is a transaction or a temporary file. */
const GRACE_MS = 10_000;

/** Turns Ctrl-C, a termination and a closed standard output into one abort signal. */
export class Interruptions {
  /** The exit status that a signal calls for. */
  status: number | undefined;
  endsWithStdout = true;
  private readonly controller = new AbortController();
  readonly signal: AbortSignal = this.controller.signal;

  constructor(private readonly terminal: Terminal) {
    for (const [name, status] of Object.entries(SIGNAL_STATUSES)) process.on(name, () => this.onSignal(status));
    process.stdout.on('error', (error: NodeJS.ErrnoException) => this.onStdoutError(error));
    // A failure to write to standard error cannot be reported anywhere. The exit status is still set.
    process.stderr.on('error', () => {});
  }

  /** Waits a moment, since a failed write to standard output is reported after the call has returned. */
  async settle(): Promise<void> {
    await new Promise((resolve) => setImmediate(resolve));
    // A stopped command may leave a read waiting, of standard input or a URL, which would keep the process alive.
    if (this.signal.aborted) setTimeout(() => process.exit()).unref();
  }

  private onSignal(status: number): void {
    this.terminal.showStatus('');
    if (this.status !== undefined) process.exit(status);
    this.status = status;
    this.controller.abort();
    setTimeout(() => process.exit(status), GRACE_MS).unref();
  }

  private onStdoutError(error: NodeJS.ErrnoException): void {
    if (this.signal.aborted) return;
    const readerHasGone = error.code === 'EPIPE' || error.code === 'ECONNRESET';
    if (!readerHasGone)
      this.terminal.fail(
        `standard output cannot be written (${error.message}). Free some space, or send it elsewhere.`,
        error,
      );
    if (this.endsWithStdout || !readerHasGone) this.controller.abort();
  }
}
