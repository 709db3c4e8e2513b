import { checkLimit, EparseError, type Limits, optionName } from '@eparse/workbook/internal';
import { collect } from './collect';
import { describeWrongPage } from './sign-in-page';
import type { LoadedSource } from './source';

export interface HttpClient {
  fetch(url: URL, init: { headers: Record<string, string>; signal: AbortSignal }): Promise<Response>;
  /** For a client whose `fetch` may leave a body packed. */
  unpack?(response: Response): Response['body'];
  close(): void;
}

/** The longest delay that a timer takes. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;
/** The client's time-outs come this much after ours, which gives the better message. */
const CLIENT_GRACE_MS = 2000;

function downloadError(reason: string, cause?: unknown): EparseError {
  return new EparseError('download-failed', reason, { cause });
}

/** fetch refuses a URL with a user in it, and drops this header when a redirect leaves the site. */
function takeCredentials(url: URL): Record<string, string> {
  if (!url.username && !url.password) return {};
  const pair = `${decodeURIComponent(url.username)}:${decodeURIComponent(url.password)}`;
  url.username = url.password = '';
  return { authorization: `Basic ${btoa(String.fromCharCode(...new TextEncoder().encode(pair)))}` };
}

function rootCause(error: Error): string {
  return error.cause ? rootCause(error.cause as Error) : error.message || String((error as { code?: string }).code);
}

async function readResponse(
  client: HttpClient,
  url: URL,
  response: Response,
  limits: Limits,
  onChunk: () => void,
): Promise<LoadedSource> {
  const { ok, status, statusText, headers, body } = response;
  if (!ok)
    throw downloadError(
      `the server answered ${`${status} ${statusText}`.trim()}. Check the URL and your access to it.`,
    );
  checkLimit(limits, 'maxDownloadBytes', Number(headers.get('content-length')) || 0);
  const content = client.unpack?.(response) ?? body;
  const bytes = content ? await collect(content, limits, onChunk) : new Uint8Array();

  const [reached, contentType] = [new URL(response.url || url), headers.get('content-type') ?? ''];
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
export async function download(
  address: string,
  createClient: (timeoutMs: number) => HttpClient,
  limits: Limits,
  timeoutSeconds = 60,
): Promise<LoadedSource> {
  if (!URL.canParse(address)) throw downloadError('this is not a valid URL. Check its spelling.');
  const url = new URL(address);
  const timeoutMs = Math.min(Math.ceil(timeoutSeconds * 1000), MAX_TIMEOUT_MS - CLIENT_GRACE_MS);
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const restartTimer = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => controller.abort(), timeoutMs);
  };
  let client: HttpClient | undefined;
  try {
    restartTimer();
    client = createClient(timeoutMs + CLIENT_GRACE_MS);
    const headers = takeCredentials(url);
    const response = await client.fetch(url, { headers, signal: controller.signal });
    restartTimer();
    return await readResponse(client, url, response, limits, restartTimer);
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
    client?.close();
  }
}
