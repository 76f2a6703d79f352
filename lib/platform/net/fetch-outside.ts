import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { isIP } from 'node:net';
import { OutboundRefusal, outboundAddress, type Resolver, refusalReasons } from './outbound';

export const fetchFailures = [
  ...refusalReasons,
  'badAddress',
  'unreachable',
  'tooSlow',
  'tooLarge',
  'tooManyRedirects',
  'notFound',
  'denied',
  'serverError',
] as const;

export class FetchFailure extends Error {
  constructor(readonly reason: (typeof fetchFailures)[number]) {
    super(reason);
  }
}

export interface FetchLimits {
  /** For everything together: looking up, redirects and the body. */
  seconds: number;
  megabytes: number;
}

interface OutsideRequest {
  signal: AbortSignal;
  method?: string;
  headers?: Record<string, string>;
  body?: Buffer;
  /** A super user named the address, so it may lie on the mall's own network. */
  isTrusted?: boolean;
  resolve?: Resolver;
}

const MOST_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];

/** Downloads from an address that came from a user or a file. It gives the body, or throws a `FetchFailure`. */
export async function* fetchOutside(address: string, limits: FetchLimits, resolve?: Resolver): AsyncIterable<Buffer> {
  const signal = AbortSignal.timeout(limits.seconds * 1000);
  let response: IncomingMessage | undefined;
  try {
    response = await follow(address, signal, resolve);
    refuseStatus(response.statusCode ?? 0);
    yield* bodyOf(response, limits, signal);
  } catch (error) {
    throw asFailure(error, signal);
  } finally {
    response?.destroy();
  }
}

export async function* bodyOf(
  response: IncomingMessage,
  { megabytes }: FetchLimits,
  signal: AbortSignal,
): AsyncIterable<Buffer> {
  const maxBytes = megabytes * 1024 * 1024;
  if (Number(response.headers['content-length']) > maxBytes) throw new FetchFailure('tooLarge');
  let size = 0;
  for await (const chunk of response) {
    size += chunk.length;
    if (size > maxBytes) throw new FetchFailure('tooLarge');
    yield chunk;
  }
  // A body without a length ends like a whole one when the time is up.
  signal.throwIfAborted();
}

export function asFailure(error: unknown, signal: AbortSignal): FetchFailure {
  if (error instanceof FetchFailure) return error;
  if (error instanceof OutboundRefusal) return new FetchFailure(error.reason);
  return new FetchFailure(signal.aborted ? 'tooSlow' : 'unreachable');
}

function refuseStatus(status: number): void {
  if (status === 200) return;
  if (status === 404 || status === 410) throw new FetchFailure('notFound');
  throw new FetchFailure(status === 401 || status === 403 ? 'denied' : 'serverError');
}

/** Each redirect passes the guard again. */
async function follow(address: string, signal: AbortSignal, resolve?: Resolver): Promise<IncomingMessage> {
  let url = webAddress(address);
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects += 1) {
    const response = await requestOutside(url, { signal, resolve });
    const { location } = response.headers;
    if (!location || !REDIRECTS.includes(response.statusCode ?? 0)) return response;
    response.destroy();
    url = webAddress(location, url);
  }
  throw new FetchFailure('tooManyRedirects');
}

export function webAddress(address: string, base?: URL): URL {
  const url = URL.parse(address, base?.href);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) throw new FetchFailure('badAddress');
  return url;
}

/** A URL keeps an IPv6 address in brackets. */
export const hostOf = (url: URL): string => url.hostname.replace(/^\[|\]$/g, '');

/** The one place that connects to an address that a user named. The caller destroys the response. */
export async function requestOutside(
  url: URL,
  { signal, method = 'GET', headers, body, isTrusted = false, resolve }: OutsideRequest,
): Promise<IncomingMessage> {
  const name = hostOf(url);
  // The system's lookup cannot be cancelled, only left behind.
  const host = await Promise.race([outboundAddress(name, isTrusted, resolve), once(signal, 'abort').then(() => '')]);
  signal.throwIfAborted();
  const request = (url.protocol === 'https:' ? https : http).request({
    method,
    host,
    port: url.port || undefined,
    path: url.pathname + url.search,
    servername: isIP(name) ? '' : name,
    headers: { 'user-agent': 'Galleria', accept: '*/*', ...headers, host: url.host },
    agent: false,
    signal,
  });
  // An error after the headers reaches whoever reads the body.
  request.on('error', () => {});
  request.end(body);
  const [response] = await once(request, 'response', { signal });
  return response;
}
