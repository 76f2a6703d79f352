import { expect } from 'vitest';
import { answerOneClick } from '@/lib/web/api/one-click';
import { eventually } from '../mail/smtp';
import { unique } from '../support/client';

export const newEmail = () => `${unique('reader')}@example.com`;

/** Newest first, each with its text. */
export async function outboxFor(store, query) {
  const { items } = await store.admin.get(`/admin/outbox?limit=250&q=${encodeURIComponent(query)}`);
  return Promise.all(items.map(({ id }) => store.admin.get(`/admin/outbox/${id}`)));
}

export const tokenIn = (text, path) => new RegExp(`${path}/([0-9a-f-]{36})`).exec(text)?.[1];

export async function confirmTokenFor(store, email) {
  return (await outboxFor(store, email)).map(({ body }) => tokenIn(body, '/account/newsletter')).find(Boolean);
}

export async function subscribe(store, email = newEmail(), client = store.guest) {
  await client.post('/newsletter', { email });
  await store.guest.post(`/newsletter/confirmations/${await confirmTokenFor(store, email)}`);
  return email;
}

export const draft = (store, fields = {}) =>
  store.admin.post('/admin/mailings', {
    subject: unique('News'),
    body: '<p>Hello</p>',
    audience: 'subscribers',
    ...fields,
  });

export const mailingWhen = (store, { id }, state) =>
  eventually(async () => {
    const mailing = await store.admin.get(`/admin/mailings/${id}`);
    expect(mailing).toMatchObject(state);
    return mailing;
  });

export async function send(store, fields = {}) {
  const mailing = await draft(store, fields);
  await store.admin.post(`/admin/mailings/${mailing.id}/send`);
  return mailingWhen(store, mailing, { status: 'sent' });
}

/** For a store without a mail server. */
export async function readersOf(store, fields = {}) {
  const { subject } = await send(store, fields);
  return (await outboxFor(store, subject)).map(({ recipient }) => recipient).sort();
}

/** What an inbox does with the address in `List-Unsubscribe`. */
export function clickOnce(url, method = 'POST') {
  const { host, pathname, search } = new URL(url);
  const body = method === 'POST' ? new URLSearchParams({ 'List-Unsubscribe': 'One-Click' }) : undefined;
  return answerOneClick(
    new Request(`http://localhost${pathname}${search}`, { method, body, headers: { 'x-forwarded-host': host } }),
  );
}

/** The address, from a mail that an SMTP server has received with both headers of RFC 8058. */
export function oneClickUrlOf({ headerLines }) {
  const line = (name) => headerLines.find(({ key }) => key === name)?.line;
  expect(line('list-unsubscribe-post')).toBe('List-Unsubscribe-Post: List-Unsubscribe=One-Click');
  return /^List-Unsubscribe: <(\S+)>$/.exec(line('list-unsubscribe'))[1];
}
