import { randomUUID } from 'node:crypto';
import { cookies } from 'next/headers';
import { confirmationCookie } from './confirmation-cookie';

/** For a server action that succeeded. Setting the cookie also makes Next.js render the page afresh. */
export async function confirmOnNextPage(message: string): Promise<void> {
  (await cookies()).set({ ...confirmationCookie, value: `${randomUUID()} ${message}`, maxAge: 60, sameSite: 'strict' });
}

/** The id tells one "Saved" from the next. */
export async function pendingConfirmation(): Promise<{ id: string; message: string } | null> {
  const [id, ...words] = (await cookies()).get(confirmationCookie.name)?.value.split(' ') ?? [];
  return id ? { id, message: words.join(' ') } : null;
}
