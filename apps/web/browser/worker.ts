import { EparseError, type Extraction, extractTables } from '@eparse/core';
import { JOBS } from '@eparse/report/jobs';
import { loadNumberFormatter } from '@eparse/workbook/internal';
import type { JobMessage, JobRequest, ParseInput } from './messages';

const send = (message: JobMessage): void => postMessage(message);

const parse = ({ file, options }: ParseInput): Promise<Extraction> =>
  extractTables(file, { ...options, fileName: file.name });

async function run({ name, input }: JobRequest): Promise<unknown> {
  const onProgress = (share: number): void => send({ share });
  if (name === 'parse') return parse(input as ParseInput);
  if (name === 'series') return (await import('./series-job')).series(input as never, onProgress);
  await loadNumberFormatter();
  return JOBS[name as keyof typeof JOBS](input as never, onProgress);
}

function toFailure(error: unknown): JobMessage {
  if (error instanceof EparseError) return { failure: { code: error.code, reason: error.reason } };
  // The browser refuses to read a folder, or a file that has changed since it was chosen.
  if (error instanceof DOMException)
    return {
      failure: { code: 'unreadable', reason: 'it cannot be read. If it is a folder, drop the files that are in it.' },
    };
  return { failure: { code: 'internal', reason: `the work failed: ${String(error)}` } };
}

addEventListener('message', ({ data }: MessageEvent<JobRequest>) => {
  void run(data)
    .then((result) => ({ result }), toFailure)
    .then(send);
});
