import { z } from 'zod';
import { seal } from '@/lib/platform/config/sealing';
import type { Db } from '@/lib/platform/db/handles';
import { messagesFor, type Translator } from '@/lib/platform/i18n/messages';
import { type MailServer, mailSecurities } from '@/lib/platform/mail/schema';
import { failureOf, failureText, type Transport } from '@/lib/platform/mail/transport';
import { OutboundRefusal, outboundAddress } from '@/lib/platform/net/outbound';
import { publicEmail, requiredText, text } from '@/lib/platform/operations/fields';
import { invalidField, Problem, wrongState } from '@/lib/platform/operations/problem';
import { brandOf, compose, type MailSource } from './send-mail';

// What a store's SMTP server and the mall's have in common.

const serverFields = z.object({
  host: requiredText(253)
    .toLowerCase()
    .regex(/^[a-z0-9.:-]+$/, 'serverHost'),
  port: z.int().min(1).max(65_535),
  security: z.enum(mailSecurities),
  username: text(200).default(''),
  fromAddress: publicEmail,
});

export const serverInput = serverFields.extend({
  password: z.string().max(500).optional().describe('Left out, it stays as it is'),
});
export const serverView = serverFields.extend({ hasPassword: z.boolean() });

export type ServerView = z.output<typeof serverView>;

export const toServerView = (row: MailServer | undefined): ServerView | null =>
  row ? { ...serverFields.parse(row), hasPassword: row.password !== null } : null;

/** The row to store, if the server may be called and its password is known. */
export async function checkedServer(
  { password, ...fields }: z.output<typeof serverInput>,
  before: MailServer | undefined,
  mayBePrivate: boolean,
): Promise<MailServer> {
  const isSameServer = before?.host === fields.host && before.port === fields.port;
  const isTrusted = mayBePrivate || (isSameServer && before.isTrusted);
  // Or a stored password could be read back, by having it sent elsewhere or in the clear.
  const kept = isSameServer && before.security === fields.security ? before.password : null;
  if (fields.username && !password && !kept)
    throw invalidField('password', before?.password ? 'passwordAgain' : 'required');
  await outboundAddress(fields.host, isTrusted).catch((error: unknown) => {
    throw error instanceof OutboundRefusal ? invalidField('host', error.reason) : error;
  });
  return { ...fields, isTrusted, password: fields.username ? (password ? seal(password) : kept) : null };
}

/** It goes past the outbox and the queue, so that whoever asks hears the server's own answer. */
export async function tryServer(
  db: Db,
  source: MailSource,
  transport: Transport | undefined,
  to: string,
  t: Translator,
): Promise<void> {
  if (!transport) throw wrongState('noMailServer');
  const brand = await brandOf(db, source);
  const { subject, html, body } = compose(
    messagesFor(source.language).mailServer.test,
    {},
    brand,
    source.language,
    true,
  );
  try {
    await (await transport.open()).sendMail({
      from: { name: brand.name, address: transport.from },
      to: { name: '', address: to },
      ...{ subject, html, text: body },
    });
  } catch (error) {
    throw new Problem('conflict', {
      reason: 'mailServer.failed',
      values: { reason: failureText(failureOf(error), t) },
    });
  }
}
