import { z } from 'zod';
import { seal } from '@/lib/platform/config/sealing';
import { mailSecurities, mailServers } from '@/lib/platform/mail/schema';
import { mallTransport } from '@/lib/platform/mail/transport';
import { OutboundRefusal, outboundAddress } from '@/lib/platform/net/outbound';
import { isSuperUser } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { publicEmail, requiredText, text } from '@/lib/platform/operations/fields';
import { invalidField } from '@/lib/platform/operations/problem';

const serverFields = z.object({
  host: requiredText(253)
    .toLowerCase()
    .regex(/^[a-z0-9.:-]+$/, 'serverHost'),
  port: z.int().min(1).max(65_535),
  security: z.enum(mailSecurities),
  username: text(200).default(''),
  fromAddress: publicEmail,
});

const mailServerView = z.object({
  server: serverFields.extend({ hasPassword: z.boolean() }).nullable(),
  mallHasServer: z.boolean(),
});

export type MailServerView = z.output<typeof mailServerView>;

async function readMailServer({ db }: StoreContext): Promise<MailServerView> {
  const [row] = await db.select().from(mailServers);
  const server = row ? { ...serverFields.parse(row), hasPassword: row.password !== null } : null;
  return { server, mallHasServer: mallTransport() !== undefined };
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
  access: { panel: 'mail', right: 'edit' },
  callsOut: true,
  input: serverFields.extend({ password: z.string().max(500).optional().describe('Left out, it stays as it is') }),
  output: mailServerView,
  before: readMailServer,
  async run(context, { password, ...fields }) {
    const [before] = await context.db.select().from(mailServers);
    const isSameServer = before?.host === fields.host && before.port === fields.port;
    const isTrusted = isSuperUser(context.actor) || (isSameServer && before.isTrusted);
    // Or a stored password could be read back, by having it sent elsewhere or in the clear.
    const kept = isSameServer && before.security === fields.security ? before.password : null;
    if (fields.username && !password && !kept)
      throw invalidField('password', before?.password ? 'passwordAgain' : 'required');
    await outboundAddress(fields.host, isTrusted).catch((error: unknown) => {
      throw error instanceof OutboundRefusal ? invalidField('host', error.reason) : error;
    });
    const row = { ...fields, isTrusted, password: fields.username ? (password ? seal(password) : kept) : null };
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
