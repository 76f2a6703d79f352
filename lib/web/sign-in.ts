import NextAuth, { type NextAuthResult } from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import type { z } from 'zod';
import { LOGIN_SECONDS, type LoginKind } from '@/lib/engine/access/login-tokens';
import type { signInInput } from '@/lib/engine/access/logins';
import { signOutStaff } from '@/lib/engine/access/staff-sessions';
import { signOutCustomer } from '@/lib/engine/customers/sessions';
import { secrets } from '@/lib/platform/config/secrets';
import { log } from '@/lib/platform/log';
import { isProblem } from '@/lib/platform/operations/problem';
import { asShopper, asStaff } from './call';
import type { FormReader } from './forms';
import { type LoginCookie, privateCookie } from './login-cookie';

/** next-auth keeps the cookie; whether a login stands is the engine's to say, on every request. */
async function nextAuthFor(cookie: LoginCookie): Promise<NextAuthResult> {
  return NextAuth({
    secret: secrets().cookies,
    trustHost: true,
    providers: [Credentials({ authorize: ({ token }) => ({ id: String(token) }) })],
    session: { strategy: 'jwt', maxAge: LOGIN_SECONDS[cookie === 'staff' ? 'staff' : 'customer'] },
    cookies: { sessionToken: await privateCookie(cookie) },
    logger: { error: (err) => log.error({ err }, 'Signing in failed') },
  });
}

/** For a server action or a route handler, with a token that the engine has just given out. */
export async function keepLogin(cookie: LoginCookie, token: string): Promise<void> {
  await (await nextAuthFor(cookie)).signIn('credentials', { token, redirect: false, redirectTo: '/' });
}

export function signInFields(form: FormReader): z.input<typeof signInInput> {
  return { email: form.text('email'), password: form.text('password'), oneTimeCode: form.text('oneTimeCode') };
}

export async function signOut(kind: LoginKind): Promise<void> {
  await (kind === 'staff' ? asStaff(signOutStaff, {}) : asShopper(signOutCustomer, {})).catch((error: unknown) => {
    if (!isProblem(error, 'unauthenticated') && !isProblem(error, 'forbidden')) throw error;
  });
  await (await nextAuthFor(kind)).signOut({ redirect: false, redirectTo: '/' });
}
