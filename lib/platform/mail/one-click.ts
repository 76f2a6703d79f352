import { and, inArray, isNotNull, isNull, like } from 'drizzle-orm';
import type { Db } from '@/lib/platform/db/handles';
import { urlInLanguage } from '@/lib/platform/i18n/language-paths';
import type { Store } from '@/lib/platform/operations/define';
import { mails } from './schema';

/** What can be unsubscribed from, and the page that does it for a person. */
export const stopPages = { mailings: '/account/unsubscribe', notifications: '/account/notifications' };
export type MailList = keyof typeof stopPages;

interface StopLinks {
  /** For the mail's text. */
  stopLink: string;
  /** For its headers, by RFC 8058. */
  oneClickUrl: string;
}

const oneClickPath = (list: string, token: string): string => `/api/unsubscribe/${list}/${token}`;

/** What does the same as the page at this path, if that is one of the `stopPages`, in any language. */
export function oneClickPathFor(path: string): string | undefined {
  const [, page, token] = /(\/account\/\w+)\/([0-9a-f-]{36})$/.exec(path) ?? [];
  const [list] = Object.entries(stopPages).find(([, known]) => known === page) ?? [];
  return list && token ? oneClickPath(list, token) : undefined;
}

export function stopLinksFor(store: Store, language: string, list: MailList, token: string): StopLinks {
  return {
    stopLink: urlInLanguage(store, language, `${stopPages[list]}/${token}`),
    oneClickUrl: store.url + oneClickPath(list, token),
  };
}

/** Mail with this token that waits in the outbox will never go out. One that a server is being given is left alone. */
export async function withdrawMail(db: Db, token: string): Promise<void> {
  const waiting = db
    .select({ id: mails.id })
    .from(mails)
    .where(and(isNotNull(mails.oneClickUrl), isNull(mails.sentAt), like(mails.oneClickUrl, `%/${token}`)))
    .for('update', { skipLocked: true });
  await db.update(mails).set({ isWithdrawn: true }).where(inArray(mails.id, waiting));
}
