import { Duplex } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import { EparseError } from '@eparse/workbook';
import { type Dispatcher, EnvHttpProxyAgent, fetch, Pool } from 'undici';
import type { HttpClient } from './download';

/** Takes the place of `Content-Encoding` for a body that is left packed. */
const STILL_PACKED = 'x-eparse-encoding';

/** As in curl, the lower-case variable wins, and `proxy:3128` means `http://proxy:3128`. Empty if there is none. */
function readProxy(variable: 'HTTP_PROXY' | 'HTTPS_PROXY'): string {
  const value = process.env[variable.toLowerCase()] || process.env[variable];
  if (!value) return '';
  const address = value.includes('://') ? value : `http://${value}`;
  if (URL.canParse(address)) return address;
  throw new EparseError('download-failed', `${variable} is not a valid URL. Write it as http://host:port.`);
}

/** An agent that obeys `HTTP_PROXY`, `HTTPS_PROXY` and `NO_PROXY`, and waits `timeoutMs` at every step. */
function createAgent(timeoutMs: number): Dispatcher {
  // undici's own time-outs are 10 s to connect and 300 s to answer. A proxy's connections take them only this way.
  const createPool = (origin: string | URL, options: object): Dispatcher =>
    new Pool(origin, { ...options, connectTimeout: timeoutMs, headersTimeout: timeoutMs, bodyTimeout: timeoutMs });
  return new EnvHttpProxyAgent({
    httpProxy: readProxy('HTTP_PROXY'),
    httpsProxy: readProxy('HTTPS_PROXY'),
    // Most proxies allow a tunnel only to port 443, so a plain http request is forwarded instead.
    proxyTunnel: false,
    proxyTls: { timeout: timeoutMs },
    requestTls: { timeout: timeoutMs },
    factory: createPool,
    clientFactory: createPool,
  });
}

/** undici's fetch takes a packed stream that is cut short for whole, so it must not see that the body is one. */
const leavePacked: Dispatcher.DispatcherComposeInterceptor = (dispatch) => (options, handler) =>
  dispatch(options, {
    onRequestStart: (...args) => handler.onRequestStart?.(...args),
    onResponseStart(controller, status, headers, statusText) {
      const { 'content-encoding': coding, ...others } = headers;
      // Only gzip is asked for, but a store of files sends each as it was uploaded.
      const isPacked = /^(?:(?:x-)?gzip|deflate|br)$/i.test(String(coding));
      handler.onResponseStart?.(
        controller,
        status,
        isPacked ? { ...others, [STILL_PACKED]: coding } : headers,
        statusText,
      );
    },
    onResponseData: (...args) => handler.onResponseData?.(...args),
    onResponseEnd: (...args) => handler.onResponseEnd?.(...args),
    onResponseError: (...args) => handler.onResponseError?.(...args),
  });

function unpack({ headers, body }: Response): Response['body'] {
  const coding = headers.get(STILL_PACKED)?.toLowerCase();
  if (!coding || !body) return body;
  return body.pipeThrough(Duplex.toWeb(coding === 'br' ? createBrotliDecompress() : createUnzip()));
}

export function createHttpClient(timeoutMs: number): HttpClient {
  const dispatcher = createAgent(timeoutMs);
  return {
    fetch: (url, init) =>
      fetch(url, {
        ...init,
        headers: { ...init.headers, 'accept-encoding': 'gzip' },
        dispatcher: dispatcher.compose(leavePacked),
      }),
    unpack,
    close: () => void dispatcher.destroy().catch(() => {}),
  };
}
