import { z } from 'zod';
import { environment } from '@/lib/platform/config/environment';

const LOOPBACK_NAMES = ['localhost', '127.0.0.1', '[::1]'];
const DNS_LABEL = /^[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?$/;
// Names that a shopper would take for the mall's own, or that mail and DNS give a meaning.
const RESERVED_SLUGS = new Set(
  'admin api app assets cdn ftp galleria imap localhost mail mall media new ns1 ns2 smtp static www'.split(' '),
);

export const storeSlug = z
  .string()
  .trim()
  .toLowerCase()
  .max(63)
  .regex(DNS_LABEL, 'storeSlug')
  .refine((slug) => !RESERVED_SLUGS.has(slug) && !slug.startsWith('xn--'), 'reservedSlug');

export type HostMeaning = { kind: 'mall' } | { kind: 'store'; slug: string } | { kind: 'unknown' };

/** Case, a port and a trailing dot make no difference. */
export function readHost(host: string): HostMeaning {
  const hostname = host.trim().toLowerCase().replace(/:\d*$/, '').replace(/\.$/, '');
  const mallHost = environment().GALLERIA_HOST;
  if (hostname === mallHost || LOOPBACK_NAMES.includes(hostname)) return { kind: 'mall' };
  const slug = hostname.endsWith(`.${mallHost}`) ? hostname.slice(0, -mallHost.length - 1) : '';
  return DNS_LABEL.test(slug) ? { kind: 'store', slug } : { kind: 'unknown' };
}

/** From the mall's settings, never from a request, whose host header anyone can write. */
function originOf(hostname: string): string {
  const { GALLERIA_BEHIND_PROXY, PORT } = environment();
  return new URL(GALLERIA_BEHIND_PROXY ? `https://${hostname}` : `http://${hostname}:${PORT}`).origin;
}

export const mallUrl = (): string => originOf(environment().GALLERIA_HOST);
export const storeUrl = (slug: string): string => originOf(`${slug}.${environment().GALLERIA_HOST}`);
