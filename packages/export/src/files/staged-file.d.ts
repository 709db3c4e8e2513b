import { type Inputs, type Target } from './target';
/** A file that is written beside its target and renamed on `commit`. A device or a pipe is written directly. */
export declare class StagedFile {
  /** As it was given. */
  readonly path: string;
  readonly target: Target;
  /** Whether nothing has been written. */
  isEmpty: boolean;
  private handle;
  private stream;
  private temporary;
  private firstNewFolder;
  private constructor();
  static open(path: string, inputs: Inputs): Promise<StagedFile>;
  /** Whether `commit` will take the place of a file that holds something. */
  get replacesContent(): boolean;
  write(data: string | Uint8Array): Promise<void>;
  /** Puts the content on the disk, without yet touching the target. */
  close(): Promise<void>;
  /** What another program wrote to the target since it was opened would be lost. */
  checkUnchanged(): Promise<void>;
  commit(): Promise<void>;
  /** Never rejects: it runs after another failure, which is the one to report. */
  discard(): Promise<void>;
  private start;
  private startTemporary;
}
