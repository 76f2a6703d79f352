import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { log } from '@/lib/platform/log';
import { pathOf } from '@/lib/platform/telemetry/endpoints';
import { measuring, secondsSince } from '@/lib/platform/telemetry/measurements';
import { REQUEST_ID_HEADER, type Trace, withTrace } from '@/lib/platform/telemetry/trace';

const GIVEN_ID = /^[\w-]{8,64}$/;
const METHODS = ['GET', 'HEAD', 'POST', 'PATCH', 'PUT', 'DELETE', 'OPTIONS'];
/** The caller left before the answer was whole. */
const ABANDONED = 499;

const areas: [area: string, paths: RegExp][] = [
  ['probe', /^\/(healthz|metrics)$/],
  ['api', /^\/api\//],
  ['admin', /^\/admin(\/|$)/],
  ['media', /^\/media\//],
  ['static', /^\/_next\//],
];

const PUBLIC_FILE = /^\/(_next\/static|media)\/[\w./~-]{1,150}$/;
const HAVE_PUBLIC_SLUGS = ['products', 'categories', 'manufacturers', 'pages'];
const PLAIN_WORD = /^([a-z-]{0,24}(\.[a-z]{2,4})?|v\d)$/;
const MOST_SEGMENTS = 8;

/** Tokens, carts' ids and orders' keys travel in paths. So only what is plainly none of them is kept. */
export function loggablePath(path: string): string {
  if (PUBLIC_FILE.test(path)) return path;
  const segments = path.split('/', MOST_SEGMENTS);
  const isSlug = (segment: string, index: number): boolean =>
    HAVE_PUBLIC_SLUGS.includes(segments[index - 1] ?? '') && /^[a-z\d-]{1,100}$/.test(segment);
  return segments
    .map((segment, index) => (PLAIN_WORD.test(segment) || isSlug(segment, index) ? segment : '*'))
    .join('/');
}

/** Serves a request under its id, and gives it one line in the log and its place in the metrics. */
export function observeRequest(request: IncomingMessage, response: ServerResponse, serve: () => void): void {
  const given = request.headers[REQUEST_ID_HEADER];
  const trace: Trace = { requestId: typeof given === 'string' && GIVEN_ID.test(given) ? given : randomUUID() };
  // Next.js passes the headers on when it asks itself for the page that an action redirects to.
  request.headers[REQUEST_ID_HEADER] = trace.requestId;
  response.setHeader(REQUEST_ID_HEADER, trace.requestId);
  // Now, since Next.js rewrites the address.
  const path = pathOf(request);
  const began = performance.now();

  response.once('close', () => {
    const seconds = secondsSince(began);
    const status = response.writableEnded ? response.statusCode : ABANDONED;
    const method = METHODS.find((known) => known === request.method) ?? 'OTHER';
    const [area = 'storefront'] = areas.find(([, paths]) => paths.test(path)) ?? [];
    measuring.meter?.request({ area, method, status: String(status) }, seconds);

    const level = area === 'probe' ? 'debug' : status >= 500 && status !== 503 ? 'warn' : 'info';
    if (!log.isLevelEnabled(level)) return;
    const shown = trace.route ? path.split('/', 3).join('/') + trace.route : loggablePath(path);
    withTrace(trace, () => log[level]({ method, path: shown, status, ms: Math.round(seconds * 1e4) / 10 }, 'request'));
  });
  withTrace(trace, serve);
}
