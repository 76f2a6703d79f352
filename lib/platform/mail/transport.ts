import ipaddr from 'ipaddr.js';
import { createTransport, type Transporter } from 'nodemailer';
import { environment } from '@/lib/platform/config/environment';
import { unseal } from '@/lib/platform/config/sealing';
import { type Db, mallDb } from '@/lib/platform/db/handles';
import type { Translator } from '@/lib/platform/i18n/messages';
import { OutboundRefusal, outboundAddress, refusalReasons } from '@/lib/platform/net/outbound';
import { type MailServer, mailServers, mallMailServers } from './schema';

const PATIENCE = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 30_000 };

export interface Transport {
  from: string;
  open(): Promise<Transporter>;
}

function transportOf({ host, port, security, username, password, fromAddress, isTrusted }: MailServer): Transport {
  return {
    from: fromAddress,
    open: async () =>
      createTransport({
        ...PATIENCE,
        host: await outboundAddress(host, isTrusted),
        port,
        secure: security === 'tls',
        requireTLS: security === 'starttls',
        ignoreTLS: security === 'none',
        tls: ipaddr.isValid(host) ? {} : { servername: host },
        auth: username ? { user: username, pass: password ? unseal(password) : '' } : undefined,
      }),
  };
}

/** The operator's `SMTP_URL` goes before the server that a super user has set up. */
export async function mallTransport(): Promise<Transport | undefined> {
  const { SMTP_URL, GALLERIA_MAIL_FROM, GALLERIA_HOST } = environment();
  if (SMTP_URL)
    return {
      from: GALLERIA_MAIL_FROM ?? `no-reply@${GALLERIA_HOST}`,
      open: async () => createTransport({ url: SMTP_URL, ...PATIENCE }),
    };
  const [server] = await mallDb().select().from(mallMailServers);
  return server && transportOf(server);
}

/** The store's own server, else the mall's. */
export async function storeTransport(db: Db): Promise<Transport | undefined> {
  const [server] = await db.select().from(mailServers);
  return server ? transportOf(server) : mallTransport();
}

/** Why a server could not be reached or would not take a mail. A refusal of ours stays a code until someone reads it. */
export function failureOf(error: unknown): string {
  if (error instanceof OutboundRefusal) return error.reason;
  return (error as Error).message.replaceAll('\0', '').slice(0, 500).toWellFormed();
}

export function failureText(failure: string, t: Translator): string {
  const refusal = refusalReasons.find((reason) => reason === failure);
  return refusal ? t(`validation.${refusal}`) : failure;
}
