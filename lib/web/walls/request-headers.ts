import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { environment } from '@/lib/platform/config/environment';

/** What Galleria and Next.js tell themselves. The ids of requests are the browser's, in development. */
const INTERNAL =
  /^(x-(galleria|middleware|next|nextjs|now|matched|prerender|invoke|invocation|vercel|action)-(?!(html-)?request-id$)|next-resume|content-security-policy|x-forwarded-port$|x-real-ip$|forwarded$)/;

/** Next.js passes a request's headers on when it asks this server for an action, or for the page after one. */
const RELAY_HEADER = 'x-galleria-relay';
const RELAY_PROOF = randomUUID();

/** The proxy's own entry is the last. Some proxies add the caller's port. */
function addressFromProxy(forwardedFor: string): string | undefined {
  const last = forwardedFor.slice(forwardedFor.lastIndexOf(',') + 1).trim();
  const address = last.replace(/^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
  return isIP(address) ? address : undefined;
}

/** Leaves only headers that may be believed: the caller's one address, the scheme, and nothing internal. */
export function settleRequestHeaders({ headers, socket }: IncomingMessage): void {
  const isRelayed = headers[RELAY_HEADER] === RELAY_PROOF;
  for (const name in headers) {
    // That one keeps an action from being passed on for ever.
    if (INTERNAL.test(name) && !(isRelayed && name === 'x-action-forwarded')) delete headers[name];
  }
  headers[RELAY_HEADER] = RELAY_PROOF;

  const { GALLERIA_BEHIND_PROXY } = environment();
  const isVouchedFor = GALLERIA_BEHIND_PROXY || isRelayed;
  const forwarded = isVouchedFor ? addressFromProxy(String(headers['x-forwarded-for'] ?? '')) : undefined;
  // A socket that has been closed has forgotten its peer, and its request must still be counted.
  headers['x-forwarded-for'] = forwarded ?? socket.remoteAddress ?? '0.0.0.0';
  headers['x-forwarded-proto'] = GALLERIA_BEHIND_PROXY ? 'https' : 'http';
}
