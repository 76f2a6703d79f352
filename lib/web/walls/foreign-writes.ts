import type { IncomingMessage } from 'node:http';
import { isFromOwnPage } from '@/lib/web/request';

const READING_METHODS = ['GET', 'HEAD', 'OPTIONS'];

/** A program that has no cookie and claims no page is nobody's browser. */
export function isForeignWrite({ method = '', headers }: IncomingMessage): boolean {
  if (READING_METHODS.includes(method)) return false;
  if (!(headers.cookie ?? headers.origin ?? headers.referer ?? headers['sec-fetch-site'])) return false;
  return !isFromOwnPage({ get: (name) => headers[name]?.toString() ?? null });
}

/** Other sites' scripts, gateways and inboxes post to these, with a token. */
export const readsNoCookie = (path: string): boolean => /^\/api\/(v1|unsubscribe)(\/|$)/.test(path);
