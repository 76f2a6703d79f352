import { z } from 'zod';
import { environment } from '@/lib/platform/config/environment';
import type { Db } from '@/lib/platform/db/handles';
import { readerOf } from '@/lib/platform/i18n/messages';
import { mailServers, mallMailServers } from '@/lib/platform/mail/schema';
import { mallTransport, storeTransport } from '@/lib/platform/mail/transport';
import { isLocalName } from '@/lib/platform/net/outbound';
import { isSuperUser } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { email } from '@/lib/platform/operations/fields';
import { Problem } from '@/lib/platform/operations/problem';
import { mallSource, storeSource } from './send-mail';
import { checkedServer, serverInput, serverView, toServerView, tryServer } from './server-settings';

const mailServerView = z.object({ server: serverView.nullable(), mallHasServer: z.boolean() });
const mallMailServerView = z.object({
  server: serverView.nullable(),
  fromEnvironment: z
    .object({ host: z.string(), fromAddress: z.string() })
    .nullable()
    .describe('What SMTP_URL names, which is then used instead'),
});
const addressee = z.object({ to: email });
const ofTheMall = { scope: 'mall', access: 'super-user' } as const;

export type MailServerView = z.output<typeof mailServerView>;
export type MallMailServerView = z.output<typeof mallMailServerView>;

async function readMailServer({ db }: { db: Db }): Promise<MailServerView> {
  const [row] = await db.select().from(mailServers);
  return { server: toServerView(row), mallHasServer: (await mallTransport()) !== undefined };
}

async function readMallMailServer({ db }: { db: Db }): Promise<MallMailServerView> {
  const [row] = await db.select().from(mallMailServers);
  const { SMTP_URL } = environment();
  const transport = SMTP_URL ? await mallTransport() : undefined;
  const host = URL.parse(SMTP_URL ?? '')?.host ?? '';
  return { server: toServerView(row), fromEnvironment: transport ? { host, fromAddress: transport.from } : null };
}

export const getMailServer = defineOperation({
  name: 'getMailServer',
  summary: "Read which SMTP server sends the store's mail",
  route: 'GET /admin/mail-server',
  access: { panel: 'mail', right: 'read' },
  input: z.object({}),
  output: mailServerView,
  run: readMailServer,
});

export const setMailServer = defineOperation({
  name: 'setMailServer',
  summary: "Send the store's mail through an SMTP server of its own",
  route: 'PATCH /admin/mail-server',
  // It could send a customer's sign-in link elsewhere.
  openToKeys: false,
  access: { panel: 'mail', right: 'edit' },
  callsOut: true,
  input: serverInput,
  output: mailServerView,
  before: readMailServer,
  async run(context, input) {
    const [before] = await context.db.select().from(mailServers);
    const row = await checkedServer(input, before, isSuperUser(context.actor) && isLocalName(input.host));
    await context.step(({ db }) =>
      db.insert(mailServers).values(row).onConflictDoUpdate({ target: mailServers.storeId, set: row }),
    );
    return readMailServer(context);
  },
});

export const removeMailServer = defineOperation({
  name: 'removeMailServer',
  summary: "Go back to the mall's SMTP server",
  route: 'DELETE /admin/mail-server',
  access: { panel: 'mail', right: 'edit' },
  input: z.object({}),
  output: mailServerView,
  before: readMailServer,
  async run(context) {
    await context.db.delete(mailServers);
    return readMailServer(context);
  },
});

export const testMailServer = defineOperation({
  name: 'testMailServer',
  summary: "Send a mail at once through the store's SMTP server, or else the mall's, and answer why if that fails",
  route: 'POST /admin/mail-server/test',
  access: { panel: 'mail', right: 'edit' },
  callsOut: true,
  rateLimited: true,
  input: addressee,
  output: addressee,
  async run(context, { to }) {
    const { db, store } = context;
    await tryServer(db, storeSource(store), await storeTransport(db), to, readerOf(context).t);
    return { to };
  },
});

export const getMallMailServer = defineOperation({
  name: 'getMallMailServer',
  summary: "Read which SMTP server sends the mall's mail, and that of stores without their own",
  route: 'GET /admin/mall/mail-server',
  ...ofTheMall,
  input: z.object({}),
  output: mallMailServerView,
  run: readMallMailServer,
});

export const setMallMailServer = defineOperation({
  name: 'setMallMailServer',
  summary: "Set the mall's SMTP server, unless SMTP_URL has",
  route: 'PATCH /admin/mall/mail-server',
  ...ofTheMall,
  input: serverInput,
  output: mallMailServerView,
  before: readMallMailServer,
  async run(context, input) {
    const { db } = context;
    if (environment().SMTP_URL) throw new Problem('conflict', { reason: 'mailServer.setByOperator' });
    const [before] = await db.select().from(mallMailServers);
    const row = await checkedServer(input, before, true);
    await db.insert(mallMailServers).values(row).onConflictDoUpdate({ target: mallMailServers.isOnlyRow, set: row });
    return readMallMailServer(context);
  },
});

export const removeMallMailServer = defineOperation({
  name: 'removeMallMailServer',
  summary: "Forget the mall's SMTP server, so that mail stays in the outbox",
  route: 'DELETE /admin/mall/mail-server',
  ...ofTheMall,
  input: z.object({}),
  output: mallMailServerView,
  before: readMallMailServer,
  async run(context) {
    await context.db.delete(mallMailServers);
    return readMallMailServer(context);
  },
});

export const testMallMailServer = defineOperation({
  name: 'testMallMailServer',
  summary: "Send a mail at once through the mall's SMTP server, and answer why if that fails",
  route: 'POST /admin/mall/mail-server/test',
  ...ofTheMall,
  rateLimited: true,
  input: addressee,
  output: addressee,
  async run(context, { to }) {
    await tryServer(context.db, mallSource(), await mallTransport(), to, readerOf(context).t);
    return { to };
  },
});
