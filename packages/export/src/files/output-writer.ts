import { join } from 'node:path';
import { EparseError, type Table, type Warning } from '@eparse/core';
import { findTarget, Inputs, StagedFile, writing } from '@eparse/files';
import type { Records, Writer, WriteResult } from '@eparse/serializer';
import { EXTENSIONS, type OutputFormat, type OutputOptions } from '../options';
import { FileNames, toFileStem } from './file-names';
import { openFormat } from './format-writer';

export interface OutputResult extends WriteResult {
  /** The paths that were written. */
  files: string[];
}

export interface FileWriter extends Writer {
  finish(): Promise<OutputResult>;
}

/** Writes one file, or a folder of them. No target is touched before `finish` has completed every file. */
export class OutputWriter implements FileWriter {
  private readonly inputs: Inputs;
  private readonly names = new FileNames();
  private readonly files: StagedFile[] = [];
  private readonly warnings: Warning[] = [];
  /** The writer that stays open between calls: a file's, or in a folder that of the records or the combined table. */
  private shared: Writer | undefined;
  private hasContent = false;
  private isClosed = false;

  constructor(
    private readonly path: string,
    private readonly format: OutputFormat,
    private readonly options: OutputOptions,
  ) {
    this.inputs = new Inputs(options.inputs);
  }

  /** Sends everything to the path itself, instead of into it as a folder. */
  openAsFile(): Promise<void> {
    return this.step(async () => {
      this.shared = await this.open(this.path);
    });
  }

  writeTable(table: Table): Promise<void> {
    this.hasContent = true;
    this.inputs.add(table.file);
    return this.step(async () => {
      if (this.options.combine) this.shared ??= await this.openInFolder('combined');
      if (this.shared) return this.shared.writeTable(table);
      const writer = await this.openInFolder(toFileStem(table));
      try {
        await writer.writeTable(table);
        await this.complete(writer);
      } finally {
        await writer.abort();
      }
    });
  }

  writeRecords(records: Records, fields?: readonly string[]): Promise<void> {
    this.hasContent = true;
    return this.step(async () => (this.shared ??= await this.openInFolder('records')).writeRecords(records, fields));
  }

  finish(): Promise<OutputResult> {
    return this.step(async () => {
      const { files, warnings } = this;
      if (!this.hasContent && files.every((file) => file.replacesContent)) return this.leaveAlone();
      for (const { target, path } of files) this.inputs.refuse(target, path);
      if (this.shared) await this.complete(this.shared);
      // With no columns to go by, there is nothing to append, and no Parquet file.
      const needsColumns = this.format === 'parquet' || (this.options.append && files[0]?.replacesContent);
      if (needsColumns && files.every((file) => file.isEmpty)) return this.leaveAlone();
      if (this.options.append) for (const file of files) await file.checkUnchanged();
      for (const file of files) await file.commit(this.options.append ? file.target : undefined);
      this.isClosed = true;
      return { files: files.map(({ path }) => path), warnings };
    });
  }

  async abort(): Promise<void> {
    if (this.isClosed) return;
    this.isClosed = true;
    await this.shared?.abort();
    // The first file made the folder, so it goes last.
    for (const file of this.files.toReversed()) await file.discard();
  }

  private async leaveAlone(): Promise<OutputResult> {
    await this.abort();
    const message = `there was nothing to write, so ${this.path} is left as it was.`;
    return { files: [], warnings: [{ code: 'nothing-written', message }] };
  }

  /** After a failed step the output has a hole, so it is given up at once. */
  private async step<T>(run: () => Promise<T>): Promise<T> {
    if (this.isClosed) throw this.closedError();
    try {
      return await run();
    } catch (error) {
      await this.abort();
      throw error;
    }
  }

  private closedError(): EparseError {
    return new EparseError('write-failed', 'the output is closed. Open it again.', { file: this.path });
  }

  private async open(path: string): Promise<Writer> {
    const file = await StagedFile.open(path, this.inputs);
    if (this.isClosed) {
      await file.discard();
      throw this.closedError();
    }
    this.files.push(file);
    return openFormat(file, this.format, this.options);
  }

  private async openInFolder(stem: string): Promise<Writer> {
    for (;;) {
      const path = join(this.path, this.names.next(stem, EXTENSIONS[this.format][0]));
      if (!this.inputs.has(await writing(path, () => findTarget(path)))) return this.open(path);
    }
  }

  private async complete(writer: Writer): Promise<void> {
    for (const warning of (await writer.finish()).warnings) this.warnings.push(warning);
    await this.files.at(-1)!.close();
  }
}
