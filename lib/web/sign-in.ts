import NextAuth, { CredentialsSignin, type NextAuthResult } from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import { LOGIN_SECONDS, type LoginKind } from '@/lib/engine/access/login-tokens';
import { signInStaff, signOutStaff } from '@/lib/engine/access/staff-sessions';
import { signInCustomer, signOutCustomer } from '@/lib/engine/customers/account';
import { secrets } from '@/lib/platform/config/secrets';
import { log } from '@/lib/platform/log';
import { isProblem, type Problem } from '@/lib/platform/operations/problem';
import { asShopper, asStaff } from './call';
import { privateCookie } from './login-cookie';
import { toProblem } from './to-problem';

const logins = {
  staff: { call: asStaff, begin: signInStaff, end: signOutStaff },
  customer: { call: asShopper, begin: signInCustomer, end: signOutCustomer },
};

/** next-auth passes on only errors of this class. */
class Refusal extends CredentialsSignin {
  constructor(readonly problem: Problem) {
    super();
  }
}

/** next-auth keeps the cookie; whether a login stands is the engine's to say, on every request. */
async function nextAuthFor(kind: LoginKind): Promise<NextAuthResult> {
  const { call, begin } = logins[kind];
  const byPassword = Credentials({
    async authorize({ email, password }) {
      const login = await call(begin, { email: String(email), password: String(password) }).catch((error: unknown) => {
        throw new Refusal(toProblem(error));
      });
      return { id: login.token };
    },
  });
  return NextAuth({
    secret: secrets().cookies,
    trustHost: true,
    providers: [byPassword],
    session: { strategy: 'jwt', maxAge: LOGIN_SECONDS[kind] },
    cookies: { sessionToken: await privateCookie(kind) },
    logger: { error: (err) => (err instanceof Refusal ? undefined : log.error({ err }, 'Signing in failed')) },
  });
}

/** For a server action. Throws the engine's problem when the email and password are refused. */
export async function signIn(kind: LoginKind, credentials: { email: string; password: string }): Promise<void> {
  try {
    await (await nextAuthFor(kind)).signIn('credentials', { ...credentials, redirect: false, redirectTo: '/' });
  } catch (error) {
    throw error instanceof Refusal ? error.problem : error;
  }
}

export async function signOut(kind: LoginKind): Promise<void> {
  const { call, end } = logins[kind];
  await call(end, {}).catch((error: unknown) => {
    if (!isProblem(error, 'unauthenticated') && !isProblem(error, 'forbidden')) throw error;
  });
  await (await nextAuthFor(kind)).signOut({ redirect: false, redirectTo: '/' });
}
