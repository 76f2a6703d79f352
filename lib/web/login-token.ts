import { decode } from 'next-auth/jwt';
import { secrets } from '@/lib/platform/config/secrets';
import { hostCookie, isOverHttps } from './host-cookies';
import type { RequestHeaders } from './request';

/** A login cookie holds a login's token, encrypted. */
export async function loginTokenIn(headers: RequestHeaders, cookie: string): Promise<string | undefined> {
  const { name } = hostCookie(`galleria.${cookie}`, isOverHttps(headers));
  const pairs = headers.get('cookie')?.split(/; */) ?? [];
  const token = pairs.findLast((pair) => pair.startsWith(`${name}=`))?.slice(name.length + 1);
  if (!token) return undefined;
  const session = await decode({ token, secret: secrets().cookies, salt: name }).catch(() => null);
  return session?.sub;
}
