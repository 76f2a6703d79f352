import path from 'node:path';
import ipaddr from 'ipaddr.js';
import { z } from 'zod';

const onOff = z.enum(['on', 'off'], 'must be "on" or "off"').transform((value) => value === 'on');
const portRule = 'must be a number from 1 to 65535';

const withLength = (network: string): string =>
  network.includes('/') ? network : `${network}/${network.includes(':') ? 128 : 32}`;
const networks = z
  .string()
  .transform((list) => list.split(',').map((network) => withLength(network.trim())))
  .refine((list) => list.every(ipaddr.isValidCIDR), 'must be addresses or networks, such as 10.0.0.0/8,192.168.1.20')
  .transform((list) => list.map(ipaddr.parseCIDR));

const variables = z.object({
  PORT: z.coerce.number(portRule).int(portRule).min(1, portRule).max(65_535, portRule).default(3000),
  GALLERIA_HOST: z.hostname('must be a hostname, without a scheme or a port').toLowerCase().default('localhost'),
  GALLERIA_LISTEN: z.string().default('localhost'),
  GALLERIA_DATA_DIR: z.string().default('.galleria'),
  GALLERIA_ADMIN_EMAIL: z.string().optional(),
  GALLERIA_ADMIN_PASSWORD: z.string().optional(),
  GALLERIA_DEMO: onOff.optional(),
  GALLERIA_RATE_LIMITS: onOff.default(true),
  GALLERIA_BEHIND_PROXY: onOff.default(false),
  GALLERIA_OUTBOUND: onOff.default(true),
  GALLERIA_OUTBOUND_ALLOW: networks.default([]),
  GALLERIA_STRIPE_URL: z.url('must be an address').optional(),
  GALLERIA_PAYPAL_URL: z.url('must be an address').optional(),
  GALLERIA_MAIL_FROM: z.email('must be an email address').optional(),
  SMTP_URL: z
    .string()
    .regex(/^smtps?:\/\//, 'must look like smtp://user:password@host:587')
    .optional(),
  MEILISEARCH_URL: z.url({ protocol: /^https?$/, error: 'must look like http://host:7700' }).optional(),
  MEILISEARCH_KEY: z.string().optional(),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'must look like postgres://user:password@host:5432/database')
    .optional(),
});

export type Environment = z.output<typeof variables>;

/** A fault in how the mall is set up or started. Its message is one sentence for the operator. */
export class SetupError extends Error {}

let parsed: Environment | undefined;

/** The process's settings, read at first use. An empty variable counts as unset. */
export function environment(): Environment {
  if (parsed) return parsed;
  const result = variables.safeParse(Object.fromEntries(Object.entries(process.env).filter(([, value]) => value)));
  if (!result.success) {
    const [issue] = result.error.issues;
    throw new SetupError(`${issue?.path.join('.')} ${issue?.message}.`);
  }
  parsed = { ...result.data, GALLERIA_DATA_DIR: path.resolve(result.data.GALLERIA_DATA_DIR) };
  return parsed;
}

export function dataPath(...parts: string[]): string {
  return path.join(/* turbopackIgnore: true */ environment().GALLERIA_DATA_DIR, ...parts);
}
