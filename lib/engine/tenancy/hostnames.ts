import { domainToASCII } from 'node:url';
import { type SQL, sql } from 'drizzle-orm';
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

/** Case, a port, a trailing dot and the spelling of an internationalised name make no difference. Empty if it is no name. */
export function plainHostname(host: string): string {
  const name = host.trim().replace(/:\d*$/, '');
  // `domainToASCII` would stop at one of these, and take what came before for the name.
  return /[/\\?#@%\s]/.test(name) ? '' : domainToASCII(name).replace(/\.$/, '');
}

export const mallHostname = (): string => environment().GALLERIA_HOST;
export const subdomainOf = (slug: string): string => `${slug}.${mallHostname()}`;

export const isMallHostname = (hostname: string): boolean =>
  hostname === mallHostname() || LOOPBACK_NAMES.includes(hostname);

/** The slug that a hostname would be the subdomain of. */
export function slugIn(hostname: string): string | undefined {
  const label = hostname.endsWith(`.${mallHostname()}`) ? hostname.slice(0, -mallHostname().length - 1) : '';
  return storeSlug.safeParse(label).data;
}

const isDomainName = (hostname: string): boolean =>
  hostname.length <= 253 &&
  /\.\d*[a-z][^.]*$/.test(hostname) &&
  hostname.split('.').every((label) => DNS_LABEL.test(label));

export const anyHostname = z.string().max(300).transform(plainHostname);

export const customHostname = anyHostname
  .refine(isDomainName, 'hostname')
  .refine((hostname) => !isMallHostname(hostname) && !slugIn(hostname), 'mallsHostname');

/** From the mall's settings, never from a request, whose host header anyone can write. */
function originOf(hostname: string): string {
  const { GALLERIA_BEHIND_PROXY, PORT } = environment();
  return new URL(GALLERIA_BEHIND_PROXY ? `https://${hostname}` : `http://${hostname}:${PORT}`).origin;
}

export const mallUrl = (): string => originOf(mallHostname());

/** For a query over `stores`: the address at a store's canonical hostname. */
export const storeUrlColumn = (): SQL<string> =>
  sql`case when stores.on_mall_hostname then ${mallHostname()}::text else coalesce(
    (select hostname from hostnames where store_id = stores.id and is_canonical),
    stores.slug || '.' || ${mallHostname()}::text) end`.mapWith(originOf);
