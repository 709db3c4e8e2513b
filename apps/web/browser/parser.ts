import type { ParseRequest, ParseResult } from './messages';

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

let worker: Worker | undefined;

/** Parses a file in the worker. Only one call may be under way at a time. */
export function parseInWorker(request: ParseRequest): Promise<ParseResult> {
  const current = (worker ??= startWorker());
  return new Promise((resolve) => {
    current.onmessage = ({ data }: MessageEvent<ParseResult>) => resolve(data);
    current.onerror = current.onmessageerror = () => {
      current.terminate();
      worker = undefined;
      resolve({ failure: { reason: 'the parser stopped. Try again, or use the command line for this file.' } });
    };
    current.postMessage(request);
  });
}
