import { cookies, headers } from 'next/headers';
import { decode } from 'next-auth/jwt';
import type { LoginKind } from '@/lib/engine/access/login-tokens';
import { secrets } from '@/lib/platform/config/secrets';
import { hostCookie, isOverHttps } from './host-cookies';

interface CookieOptions {
  httpOnly: true;
  sameSite: 'lax';
  path: '/';
  secure: boolean;
}

/** No script reads it. */
export async function privateCookie(name: string): Promise<{ name: string; options: CookieOptions }> {
  const { secure, path, ...cookie } = hostCookie(`galleria.${name}`, isOverHttps(await headers()));
  return { name: cookie.name, options: { httpOnly: true, sameSite: 'lax', path, secure } };
}

/**
 * Staff and customers have a cookie each, so an administrator can also shop. The mall's hostname keeps one for each
 * pool, which is where a store asks whether its visitor has signed in at a sibling.
 */
export type LoginCookie = LoginKind | `pool-${string}`;

/** A login cookie holds a login's token, encrypted. */
export async function loginTokenInCookie(cookie: LoginCookie): Promise<string | undefined> {
  const { name } = await privateCookie(cookie);
  const token = await readPrivateCookie(cookie);
  if (!token) return undefined;
  const session = await decode({ token, secret: secrets().cookies, salt: name }).catch(() => null);
  return session?.sub;
}

export async function readPrivateCookie(name: string): Promise<string | undefined> {
  return (await cookies()).get((await privateCookie(name)).name)?.value || undefined;
}

/** With no seconds, it is removed. */
export async function setPrivateCookie(name: string, value: string, seconds: number): Promise<void> {
  const cookie = await privateCookie(name);
  (await cookies()).set(cookie.name, value, { ...cookie.options, maxAge: seconds });
}
