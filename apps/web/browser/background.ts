// Runs each long job in a worker, and shows its progress with a way to cancel it.
import { EparseError } from '@eparse/core';
import { type Background, button, element, part } from '@eparse/report/viewer';
import type { JobMessage, JobRequest } from './messages';

interface TrustedTypes {
  createPolicy(name: string, rules: { createScriptURL: (url: string) => string }): typeof rules;
}

/** The page's policy lets only this function name a script. Browsers without Trusted Types take the plain text. */
const scriptUrls = (globalThis as { trustedTypes?: TrustedTypes }).trustedTypes?.createPolicy('worker', {
  createScriptURL: (url) => url,
});

/**
 * A worker that starts from a file obeys only the policy in that file's HTTP headers, which a static host may not send.
 * One that starts from a blob inherits the page's policy, and so cannot make a request either.
 */
function startWorker(): Worker {
  const source = `import ${JSON.stringify(new URL('worker.js', import.meta.url).href)};`;
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  return new Worker(scriptUrls?.createScriptURL(url) ?? url, { type: 'module' });
}

/** A worker that has finished its job. Its code is compiled by now, so it takes the next one. */
let idle: Worker | undefined;

const progressList = part('progress');

/** A bar without a value moves by itself, until the job says how far it has come. */
function showProgress(label: string, cancel: () => void): { line: HTMLElement; bar: HTMLProgressElement } {
  const bar = element('progress', { ariaLabel: label });
  const line = element('li', {}, element('bdi', {}, `${label}…`), bar, button('Cancel', cancel));
  // All that lies outside an open dialog is out of reach.
  (document.querySelector('dialog[open]:not(#unlock)') ?? document.body).append(progressList);
  progressList.append(line);
  return { line, bar };
}

export const runInWorker: Background = async (name, input, { label, signal }) => {
  signal?.throwIfAborted();
  const worker = idle ?? startWorker();
  idle = undefined;
  const { promise, resolve, reject } = Promise.withResolvers<unknown>();
  const stop = (error: Error): void => {
    worker.terminate();
    reject(error);
  };
  const cancel = (): void => stop(new DOMException('Cancelled', 'AbortError'));
  const { line, bar } = showProgress(label, cancel);
  signal?.addEventListener('abort', cancel);
  worker.onerror = worker.onmessageerror = () =>
    stop(new EparseError('internal', 'the work stopped. Try again, or use the command line for this file.'));
  worker.onmessage = ({ data }: MessageEvent<JobMessage>) => {
    if ('share' in data) return void (bar.value = data.share);
    idle?.terminate();
    idle = worker;
    if ('result' in data) resolve(data.result);
    else reject(new EparseError(data.failure.code, data.failure.reason));
  };
  worker.postMessage({ name, input } satisfies JobRequest);
  try {
    return await promise;
  } finally {
    signal?.removeEventListener('abort', cancel);
    line.remove();
  }
};
