import { cookies, headers } from 'next/headers';
import { decode } from 'next-auth/jwt';
import type { LoginKind } from '@/lib/engine/access/login-tokens';
import { secrets } from '@/lib/platform/config/secrets';

interface CookieOptions {
  httpOnly: true;
  sameSite: 'lax';
  path: '/';
  secure: boolean;
}

/** Host-only. Over HTTPS the name's prefix also stops a sibling subdomain from planting one. */
export async function privateCookie(name: string): Promise<{ name: string; options: CookieOptions }> {
  const secure = (await headers()).get('x-forwarded-proto') === 'https';
  return {
    name: `${secure ? '__Host-' : ''}galleria.${name}`,
    options: { httpOnly: true, sameSite: 'lax', path: '/', secure },
  };
}

/** Staff and customers have a cookie each, so an administrator can also shop. It holds a login's token, encrypted. */
export async function loginTokenInCookie(kind: LoginKind): Promise<string | undefined> {
  const { name } = await privateCookie(kind);
  const token = (await cookies()).get(name)?.value;
  if (!token) return undefined;
  const session = await decode({ token, secret: secrets().cookies, salt: name }).catch(() => null);
  return session?.sub;
}
