import { constants } from 'node:fs';
import { access, type FileHandle, mkdir, open, rm, rmdir } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { checkNotOpen, checkUnchanged, whileLocked } from './other-writers';
import { replaceFile } from './replace';
import { findTarget, type Inputs, type Target } from './target';
import { releaseTemporary, reserveTemporary } from './temporary-files';
import { ignore, writing } from './write-error';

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
      if (this.temporary !== undefined) checkUnchanged(this.path, this.target);
    });
  }

  /** `basis` is the file as it was read, if the new content builds on it. It must still be so. Resolves to the new file. */
  async commit(basis?: Target): Promise<Target> {
    await this.close();
    const { temporary, path, target } = this;
    if (temporary === undefined) return target;
    const replace = (): Target => {
      checkNotOpen(path, target);
      if (basis) checkUnchanged(path, basis);
      replaceFile(temporary, target.path);
      return findTarget(path);
    };
    const written = await writing(path, () => (basis ? whileLocked(basis, replace) : replace()));
    releaseTemporary(temporary);
    this.temporary = this.firstNewFolder = undefined;
    return written;
  }

  /** Never rejects: it runs after another failure, which is the one to report. */
  async discard(): Promise<void> {
    await this.handle?.close().catch(ignore);
    if (this.temporary !== undefined) {
      await rm(this.temporary, { force: true }).catch(ignore);
      releaseTemporary(this.temporary);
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
    checkNotOpen(this.path, this.target);
    // A rename would replace even a read-only file.
    if (stats) await access(path, constants.W_OK);
    else this.firstNewFolder = await mkdir(dirname(path), { recursive: true });
    this.temporary = await reserveTemporary(dirname(path));
    this.handle = await open(this.temporary, 'wx', stats ? 0o600 : 0o666);
    if (!stats) return;
    // Only root may give a file away. A copy that stays ours stays private too, and is written over the target.
    const { handle } = this;
    await handle
      .chown(Number(stats.uid), Number(stats.gid))
      .then(() => handle.chmod(Number(stats.mode) & 0o777))
      .catch(ignore);
  }
}
