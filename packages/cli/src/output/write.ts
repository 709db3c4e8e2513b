import type { OutputOptions, OutputResult } from '@eparse/export';
import { openWriter, type TextStream, type Writer, type WriteResult } from '@eparse/serializer';
import type { Context } from '../context';
import type { OutputSettings, Stream } from './destination';

const NOWHERE: Writer = {
  writeTable: () => Promise.resolve(),
  async writeRecords(records) {
    for await (const record of records) void record;
  },
  finish: () => Promise.resolve({ warnings: [] }),
  abort: () => Promise.resolve(),
};

/** Node writes to standard output synchronously, so a long table would not notice Ctrl-C without a turn of the loop. */
export const standardOutput = (signal: AbortSignal): TextStream => ({
  columns: process.stdout.columns,
  isTTY: process.stdout.isTTY,
  write: (text, done) =>
    process.stdout.write(text, (error) => setImmediate(() => done(error ?? (signal.reason as Error | undefined)))),
});

async function open(stream: Stream, options: OutputOptions, context: Context): Promise<Writer> {
  if (stream.kind === 'null') return NOWHERE;
  if (stream.kind === 'stdout') {
    context.terminal.shareStdout({ withOtherLines: stream.format === 'text' });
    return openWriter(standardOutput(context.signal), stream.format, options);
  }
  context.outliveStdout();
  const { openOutput } = await import('@eparse/export');
  return openOutput(stream.path, { ...options, format: stream.format });
}

/**
 * Hands `write` a writer, and completes the output afterwards. After a failure or Ctrl-C, files stay as they were.
 * `inputs` are the paths that must not be overwritten.
 */
export async function writing(
  stream: Stream,
  { facts, serialize, combine, withFields, objects, append, noFormulaGuard, truncate, verbose }: OutputSettings,
  inputs: readonly string[],
  context: Context,
  write: (writer: Writer) => Promise<void>,
): Promise<void> {
  const { terminal, signal } = context;
  const whole = truncate ?? stream.kind !== 'stdout';
  const options = {
    facts,
    serialize,
    combine,
    withFields,
    objects,
    append,
    formulaGuard: !noFormulaGuard,
    whole,
    inputs,
  };
  const writer = await open(stream, options, context);
  let aborting: Promise<void> | undefined;
  const abort = (): void => void (aborting ??= writer.abort());
  signal.addEventListener('abort', abort);
  try {
    await write(writer);
    signal.throwIfAborted();
    const { warnings, files = [] }: Partial<OutputResult> & WriteResult = await writer.finish();
    for (const warning of warnings) terminal.warn(warning);
    if (verbose) for (const file of files) terminal.note(`wrote ${file}`);
  } finally {
    signal.removeEventListener('abort', abort);
    await (aborting ?? writer.abort());
  }
}
