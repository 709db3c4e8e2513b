import { checkLimit, EparseError, type Limits, optionName } from '@eparse/workbook';
import { fetch, type Response } from 'undici';
import { collect } from './collect';
import { createAgent } from './http-agent';
import { describeWrongPage } from './sign-in-page';
import type { LoadedSource } from './source';

/** The longest delay that a timer takes. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;
/** The agent's time-outs come this much after ours, which gives the better message. */
const AGENT_GRACE_MS = 2000;

function downloadError(reason: string, cause?: unknown): EparseError {
  return new EparseError('download-failed', reason, { cause });
}

/** fetch refuses a URL with a user in it, and drops this header when a redirect leaves the site. */
function takeCredentials(url: URL): Record<string, string> {
  if (!url.username && !url.password) return {};
  const pair = `${decodeURIComponent(url.username)}:${decodeURIComponent(url.password)}`;
  url.username = url.password = '';
  return { authorization: `Basic ${Buffer.from(pair).toString('base64')}` };
}

function rootCause(error: Error): string {
  return error.cause ? rootCause(error.cause as Error) : error.message || String((error as NodeJS.ErrnoException).code);
}

async function readResponse(url: URL, response: Response, limits: Limits, onChunk: () => void): Promise<LoadedSource> {
  const { ok, status, statusText, headers, body } = response;
  if (!ok)
    throw downloadError(`the server answered ${`${status} ${statusText}`.trim()}. Check the URL and your access to it.`);
  checkLimit(limits, 'maxDownloadBytes', Number(headers.get('content-length')) || 0);
  const bytes = body ? await collect(body, limits, onChunk) : new Uint8Array();

  const [reached, contentType] = [new URL(response.url), headers.get('content-type') ?? ''];
  const wrongPage = describeWrongPage({ requested: url, reached, contentType, bytes });
  if (wrongPage) {
    // The query is left out, since it may hold a token.
    const place = response.redirected ? ` (${reached.origin}${reached.pathname})` : '';
    throw downloadError(
      `the server sent ${wrongPage}${place} instead of the file. Use a link that needs no sign-in, or download the file first.`,
    );
  }

  const loaded: LoadedSource = { bytes };
  const modified = new Date(headers.get('last-modified') ?? NaN);
  if (!Number.isNaN(modified.getTime())) loaded.modified = modified;
  const charset = /;\s*charset\s*=\s*["']?([\w.:-]+)/i.exec(contentType)?.[1];
  if (charset) loaded.charset = charset;
  return loaded;
}

/** Follows redirects. The time-out is for silence, so a large file on a slow line still arrives. */
export async function download(address: string, limits: Limits, timeoutSeconds = 60): Promise<LoadedSource> {
  if (!URL.canParse(address)) throw downloadError('this is not a valid URL. Check its spelling.');
  const url = new URL(address);
  const timeoutMs = Math.min(Math.ceil(timeoutSeconds * 1000), MAX_TIMEOUT_MS - AGENT_GRACE_MS);
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), timeoutMs);
  let dispatcher;
  try {
    dispatcher = createAgent(timeoutMs + AGENT_GRACE_MS);
    const headers = takeCredentials(url);
    const response = await fetch(url, { headers, dispatcher, signal: controller.signal });
    timer.refresh();
    return await readResponse(url, response, limits, () => timer.refresh());
  } catch (cause) {
    if (controller.signal.aborted) {
      throw downloadError(
        `the download timed out after ${timeoutSeconds} s of silence. Try again, or raise ${optionName('downloadTimeoutSeconds')}.`,
        cause,
      );
    }
    if (cause instanceof EparseError && cause.code !== 'unreadable') throw cause;
    throw downloadError(
      `the download failed (${rootCause(cause as Error)}). Check the URL, the connection and any proxy.`,
      cause,
    );
  } finally {
    clearTimeout(timer);
    controller.abort();
    dispatcher?.destroy().catch(() => {});
  }
}
