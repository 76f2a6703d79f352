import { randomUUID } from 'node:crypto';
import { cookies, headers } from 'next/headers';
import { hostCookie, isOverHttps } from '@/lib/web/host-cookies';
import { CONFIRMATION_COOKIE } from './confirmation-cookie';

const cookie = async () => hostCookie(CONFIRMATION_COOKIE, isOverHttps(await headers()));

/** For a server action that succeeded. Setting the cookie also makes Next.js render the page afresh. */
export async function confirmOnNextPage(message: string): Promise<void> {
  (await cookies()).set({ ...(await cookie()), value: `${randomUUID()} ${message}`, maxAge: 60, sameSite: 'strict' });
}

/** The id tells one "Saved" from the next. */
export async function pendingConfirmation(): Promise<{ id: string; message: string } | null> {
  const [id, ...words] = (await cookies()).get((await cookie()).name)?.value.split(' ') ?? [];
  return id ? { id, message: words.join(' ') } : null;
}
