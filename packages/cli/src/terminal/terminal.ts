import { fstatSync } from 'node:fs';
import type { Warning } from '@eparse/core';
import { printable } from '@eparse/serializer/internal';
import { passwordHider } from './secrets';

const ERASE_LINE = '\r\x1b[K';

function traceLines(error: unknown): string[] {
  if (!(error instanceof Object) || !('stack' in error)) return [];
  const [cause, ...frames] = traceLines((error as Error).cause);
  return [...String(error.stack).split('\n'), ...(cause === undefined ? [] : [`caused by ${cause}`, ...frames])];
}

/** Every line that is not data passes through here, and comes out as one line with no password and no control character. */
export class Terminal {
  /** Whether errors come with their stack traces. */
  debug = false;
  /** How many errors were reported. */
  errors = 0;
  /** Set while standard output holds a format that another line would spoil. */
  stdoutIsTaken = false;
  private status = '';
  private problemsSaid: Set<string> | undefined;
  private statusIsOff = false;
  private readonly hidePasswords: (message: string) => string;

  /** `withFlagNames` turns the options that a library's message names into flags. */
  constructor(
    args: readonly string[],
    private readonly withFlagNames: (message: string) => string,
  ) {
    this.hidePasswords = passwordHider(args);
  }

  /** Whether a person is watching standard error. */
  get isWatched(): boolean {
    return process.stderr.isTTY;
  }

  get showsProgress(): boolean {
    return this.isWatched && process.env.TERM !== 'dumb';
  }

  get columns(): number {
    return process.stderr.columns || 80;
  }

  /** A line that says what the command did, such as the name of a file that it read. */
  print(line: string): void {
    this.write(this.stdoutIsTaken ? process.stderr : process.stdout, line);
  }

  /** A remark for a person, such as the summary. A pipe gets none. */
  remark(line: string): void {
    if (this.isWatched) this.write(process.stderr, line);
  }

  note(line: string): void {
    this.write(process.stderr, line);
  }

  /** For a command that goes over the same files again and again. */
  saysEachProblemOnce(): void {
    this.problemsSaid = new Set();
  }

  warn({ message }: Pick<Warning, 'message'>, file?: string): void {
    this.problem(`warning: ${file === undefined ? '' : `${file}: `}${message}`);
  }

  fail(message: string, error?: unknown): void {
    this.errors++;
    this.problem(`error: ${message}`);
    if (this.debug) for (const line of traceLines(error)) this.note(line);
  }

  /** Replaces the line at the foot of the terminal. */
  showStatus(line: string): void {
    if (this.statusIsOff && line) return;
    if (this.status || line) process.stderr.write(`${ERASE_LINE}${line}`);
    this.status = line;
  }

  /** Says that results are on their way to standard output. Unless that is a file, a bar would cut into them. */
  shareStdout({ withOtherLines }: { withOtherLines: boolean }): void {
    this.stdoutIsTaken = !withOtherLines;
    // Without `bigint`, the stats of a pipe linger and make Node's next `require` follow no links.
    this.statusIsOff = !fstatSync(process.stdout.fd, { bigint: true }).isFile();
    if (this.statusIsOff) this.showStatus('');
  }

  private problem(line: string): void {
    if (!this.problemsSaid?.has(line)) this.note(line);
    this.problemsSaid?.add(line);
  }

  private write(stream: NodeJS.WriteStream, line: string): void {
    const covered = stream.isTTY ? this.status : '';
    if (covered) this.showStatus('');
    stream.write(`${printable(this.withFlagNames(this.hidePasswords(line)))}\n`);
    if (covered) this.showStatus(covered);
  }
}
