import { constants, rmSync } from 'node:fs';
import { access, type FileHandle, mkdir, open, rename, rm, rmdir } from 'node:fs/promises';
import { dirname, resolve, sep } from 'node:path';
import { checkUnchanged, findTarget, type Inputs, type Target } from './target';
import { writing } from './write-error';

/** Temporary files that must go if the process exits early. */
const unfinished = new Set<string>();

function removeUnfinished(): void {
  for (const path of unfinished) rmSync(path, { force: true });
}

function track(path: string): void {
  if (unfinished.size === 0) process.on('exit', removeUnfinished);
  unfinished.add(path);
}

function untrack(path: string): void {
  if (unfinished.delete(path) && unfinished.size === 0) process.off('exit', removeUnfinished);
}

const ignore = (): void => {};

/** A file that is written beside its target and renamed on `commit`. A device or a pipe is written directly. */
export class StagedFile {
  /** Whether nothing has been written. */
  isEmpty = true;
  private handle: FileHandle | undefined;
  private stream: NodeJS.WriteStream | undefined;
  private temporary: string | undefined;
  private firstNewFolder: string | undefined;

  private constructor(
    /** As it was given. */
    readonly path: string,
    readonly target: Target,
  ) {}

  static open(path: string, inputs: Inputs): Promise<StagedFile> {
    return writing(path, async () => {
      const file = new StagedFile(path, findTarget(path));
      inputs.refuse(file.target, path);
      try {
        await file.start();
      } catch (error) {
        await file.discard();
        throw error;
      }
      return file;
    });
  }

  /** Whether `commit` will take the place of a file that holds something. */
  get replacesContent(): boolean {
    return this.temporary !== undefined && (this.target.stats?.size ?? 0) > 0;
  }

  write(data: string | Uint8Array): Promise<void> {
    const { stream, handle } = this;
    this.isEmpty = false;
    return writing(this.path, () =>
      stream
        ? new Promise((done, fail) => void stream.write(data, (error) => (error ? fail(error) : done())))
        : handle!.writeFile(data),
    );
  }

  /** Puts the content on the disk, without yet touching the target. */
  close(): Promise<void> {
    return writing(this.path, async () => {
      if (this.temporary !== undefined) await this.handle?.sync();
      await this.handle?.close();
      this.handle = undefined;
    });
  }

  /** What another program wrote to the target since it was opened would be lost. */
  checkUnchanged(): Promise<void> {
    return writing(this.path, () => {
      if (this.temporary !== undefined) checkUnchanged(this.target);
    });
  }

  async commit(): Promise<void> {
    await this.close();
    const { temporary } = this;
    if (temporary === undefined) return;
    await writing(this.path, () => rename(temporary, this.target.path));
    untrack(temporary);
    this.temporary = this.firstNewFolder = undefined;
  }

  /** Never rejects: it runs after another failure, which is the one to report. */
  async discard(): Promise<void> {
    await this.handle?.close().catch(ignore);
    if (this.temporary !== undefined) {
      await rm(this.temporary, { force: true }).catch(ignore);
      untrack(this.temporary);
    }
    if (this.firstNewFolder === undefined) return;
    const first = resolve(this.firstNewFolder);
    for (let folder = resolve(dirname(this.target.path)); folder.startsWith(first); folder = dirname(folder))
      await rmdir(folder).catch(ignore);
  }

  private async start(): Promise<void> {
    const { path, stats, descriptor } = this.target;
    if (descriptor === 1 || descriptor === 2) this.stream = descriptor === 1 ? process.stdout : process.stderr;
    else if (descriptor !== undefined || (stats && !stats.isFile())) this.handle = await open(path, 'a');
    else await this.startTemporary();
  }

  private async startTemporary(): Promise<void> {
    const { path, stats } = this.target;
    // A rename would replace even a read-only file.
    if (stats) await access(path, constants.W_OK);
    else this.firstNewFolder = await mkdir(dirname(path), { recursive: true });
    // Hidden, and with an extension that no crawl reads.
    const temporary = `${dirname(path)}${sep}.eparse-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
    track((this.temporary = temporary));
    this.handle = await open(temporary, 'wx', stats ? 0o600 : 0o666);
    if (!stats) return;
    // Only root may give a file away, and some file systems have no modes.
    await this.handle.chown(Number(stats.uid), Number(stats.gid)).catch(ignore);
    await this.handle.chmod(Number(stats.mode) & 0o777).catch(ignore);
  }
}
