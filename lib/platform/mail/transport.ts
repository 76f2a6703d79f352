import ipaddr from 'ipaddr.js';
import { createTransport, type Transporter } from 'nodemailer';
import { environment } from '@/lib/platform/config/environment';
import { unseal } from '@/lib/platform/config/sealing';
import type { Db } from '@/lib/platform/db/handles';
import { outboundAddress } from '@/lib/platform/net/outbound';
import { mailServers } from './schema';

const PATIENCE = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 30_000 };

export interface Transport {
  from: string;
  open(): Promise<Transporter>;
}

export function mallTransport(): Transport | undefined {
  const { SMTP_URL, GALLERIA_MAIL_FROM, GALLERIA_HOST } = environment();
  if (!SMTP_URL) return undefined;
  return {
    from: GALLERIA_MAIL_FROM ?? `no-reply@${GALLERIA_HOST}`,
    open: async () => createTransport({ url: SMTP_URL, ...PATIENCE }),
  };
}

export async function storeTransport(db: Db): Promise<Transport | undefined> {
  const [server] = await db.select().from(mailServers);
  if (!server) return undefined;
  const { host, port, security, username, password } = server;
  return {
    from: server.fromAddress,
    open: async () =>
      createTransport({
        ...PATIENCE,
        host: await outboundAddress(host, server.isTrusted),
        port,
        secure: security === 'tls',
        requireTLS: security === 'starttls',
        ignoreTLS: security === 'none',
        tls: ipaddr.isValid(host) ? {} : { servername: host },
        auth: username ? { user: username, pass: password ? unseal(password) : '' } : undefined,
      }),
  };
}
