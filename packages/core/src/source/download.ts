import { checkLimit, EparseError, type Limits, optionName } from '@eparse/workbook';
import { collect } from './collect';
import type { LoadedSource } from './load';

function failed(reason: string, cause?: unknown): EparseError {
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

/** Follows redirects. The time-out is for silence, so a large file on a slow line still arrives. */
export async function download(address: string, limits: Limits, timeoutSeconds = 60): Promise<LoadedSource> {
  if (!URL.canParse(address)) throw failed('this is not a valid URL. Check its spelling.');
  const url = new URL(address);
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), Math.min(timeoutSeconds * 1000, 2 ** 31 - 1));
  try {
    const headers = takeCredentials(url);
    const response = await fetch(url, { headers, signal: controller.signal });
    if (!response.ok)
      throw failed(
        `the server answered ${`${response.status} ${response.statusText}`.trim()}. Check the URL and your access to it.`,
      );
    checkLimit(limits, 'maxDownloadBytes', Number(response.headers.get('content-length')) || 0);
    const bytes = response.body ? await collect(response.body, limits, () => timer.refresh()) : new Uint8Array();
    const modified = new Date(response.headers.get('last-modified') ?? NaN);
    return Number.isNaN(modified.getTime()) ? { bytes } : { bytes, modified };
  } catch (cause) {
    if (controller.signal.aborted) {
      throw failed(
        `the download timed out after ${timeoutSeconds} s of silence. Try again, or raise ${optionName('downloadTimeoutSeconds')}.`,
        cause,
      );
    }
    if (cause instanceof EparseError && cause.code !== 'unreadable') throw cause;
    throw failed(`the download failed (${rootCause(cause as Error)}). Check the URL and the connection.`, cause);
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}
