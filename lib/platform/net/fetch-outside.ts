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

const MOST_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];

/** The one client for an address that came from a user or a file. It gives the body, or throws a `FetchFailure`. */
export async function* fetchOutside(address: string, limits: FetchLimits, resolve?: Resolver): AsyncIterable<Buffer> {
  const signal = AbortSignal.timeout(limits.seconds * 1000);
  const maxBytes = limits.megabytes * 1024 * 1024;
  let response: IncomingMessage | undefined;
  try {
    response = await follow(address, signal, resolve);
    refuseStatus(response.statusCode ?? 0);
    if (Number(response.headers['content-length']) > maxBytes) throw new FetchFailure('tooLarge');
    let size = 0;
    for await (const chunk of response) {
      size += chunk.length;
      if (size > maxBytes) throw new FetchFailure('tooLarge');
      yield chunk;
    }
    // A body without a length ends like a whole one when the time is up.
    signal.throwIfAborted();
  } catch (error) {
    if (error instanceof FetchFailure) throw error;
    if (error instanceof OutboundRefusal) throw new FetchFailure(error.reason);
    throw new FetchFailure(signal.aborted ? 'tooSlow' : 'unreachable');
  } finally {
    response?.destroy();
  }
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
    const response = await get(url, signal, resolve);
    const { location } = response.headers;
    if (!location || !REDIRECTS.includes(response.statusCode ?? 0)) return response;
    response.destroy();
    url = webAddress(location, url);
  }
  throw new FetchFailure('tooManyRedirects');
}

function webAddress(address: string, base?: URL): URL {
  const url = URL.parse(address, base?.href);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) throw new FetchFailure('badAddress');
  return url;
}

async function get(url: URL, signal: AbortSignal, resolve?: Resolver): Promise<IncomingMessage> {
  const name = url.hostname.replace(/^\[|\]$/g, '');
  // The system's lookup cannot be cancelled, only left behind.
  const host = await Promise.race([outboundAddress(name, false, resolve), once(signal, 'abort').then(() => '')]);
  signal.throwIfAborted();
  const request = (url.protocol === 'https:' ? https : http).get({
    host,
    port: url.port || undefined,
    path: url.pathname + url.search,
    servername: isIP(name) ? '' : name,
    headers: { host: url.host, 'user-agent': 'Galleria', accept: '*/*' },
    agent: false,
    signal,
  });
  // An error after the headers reaches whoever reads the body.
  request.on('error', () => {});
  const [response] = await once(request, 'response', { signal });
  return response;
}
