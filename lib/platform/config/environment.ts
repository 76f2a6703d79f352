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

const origins = z
  .string()
  .transform((list) => list.split(',').map((origin) => origin.trim()))
  .refine(
    (list) => list.every((origin) => /^(https?|wss?):\/\/(\*\.)?[a-z\d.-]+(:\d+)?$/i.test(origin)),
    'must be origins, such as https://player.example.com,https://*.example.net',
  );

const secondsRule = 'must be a number of seconds from 0 to 3600';
const seconds = z.coerce.number(secondsRule).min(0, secondsRule).max(3600, secondsRule);
const port = z.coerce.number(portRule).int(portRule).min(1, portRule).max(65_535, portRule);

export const logLevels = ['debug', 'info', 'warn', 'error'] as const;

const variables = z.object({
  PORT: port.default(3000),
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
  GALLERIA_PAGE_ORIGINS: origins.default([]),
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
  GALLERIA_SECRET: z.string().min(32, 'must have 32 characters or more, as from `openssl rand -hex 32`').optional(),
  GALLERIA_S3_BUCKET: z
    .string()
    .regex(/^[a-z0-9][a-z0-9.-]+[a-z0-9](\/\w[\w.-]*)*$/, "must be a bucket's name, such as mall or mall/folder")
    .optional(),
  GALLERIA_S3_ENDPOINT: z.url({ protocol: /^https?$/, error: 'must look like https://s3.example.com' }).optional(),
  GALLERIA_S3_REGION: z.string().default('us-east-1'),
  GALLERIA_S3_ACCESS_KEY: z.string().optional(),
  GALLERIA_S3_SECRET_KEY: z.string().optional(),
  GALLERIA_S3_PATH_STYLE: onOff.default(true),
  GALLERIA_LOG_LEVEL: z.enum(logLevels, 'must be "debug", "info", "warn" or "error"').optional(),
  GALLERIA_LOG_FORMAT: z.enum(['json', 'text'], 'must be "json" or "text"').optional(),
  GALLERIA_METRICS_TOKEN: z.string().min(16, 'must have 16 characters or more').optional(),
  GALLERIA_WORKER_PORT: port.optional(),
  GALLERIA_DRAIN_SECONDS: seconds.default(25),
  GALLERIA_DRAIN_NOTICE_SECONDS: seconds.default(0),
});

const BUCKET_VARIABLES = [
  'GALLERIA_S3_BUCKET',
  'GALLERIA_S3_ENDPOINT',
  'GALLERIA_S3_ACCESS_KEY',
  'GALLERIA_S3_SECRET_KEY',
] as const;

export const variableNames: string[] = Object.keys(variables.shape);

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
  const given = BUCKET_VARIABLES.find((name) => result.data[name]);
  const missing = BUCKET_VARIABLES.find((name) => !result.data[name]);
  if (given && missing) throw new SetupError(`${missing} must be set as well as ${given}.`);
  parsed = { ...result.data, GALLERIA_DATA_DIR: path.resolve(result.data.GALLERIA_DATA_DIR) };
  return parsed;
}

export function dataPath(...parts: string[]): string {
  return path.join(/* turbopackIgnore: true */ environment().GALLERIA_DATA_DIR, ...parts);
}
