import { decode } from 'next-auth/jwt';
import { secrets } from '@/lib/platform/config/secrets';
import type { RequestHeaders } from './request';

/** A login cookie holds a login's token, encrypted. */
export async function loginTokenIn(headers: RequestHeaders, cookie: string): Promise<string | undefined> {
  const name = `${headers.get('x-forwarded-proto') === 'https' ? '__Host-' : ''}galleria.${cookie}`;
  const pairs = headers.get('cookie')?.split(/; */) ?? [];
  const token = pairs.findLast((pair) => pair.startsWith(`${name}=`))?.slice(name.length + 1);
  if (!token) return undefined;
  const session = await decode({ token, secret: secrets().cookies, salt: name }).catch(() => null);
  return session?.sub;
}
