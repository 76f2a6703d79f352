import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import type { GatewayCall } from '@/lib/engine/pricing/gateway';
import { GatewayRefusal, isRefusingStatus } from '@/lib/engine/pricing/gateway';
import { setting } from '@/lib/engine/pricing/setting-fields';
import { environment } from '@/lib/platform/config/environment';

export const payPalSettings = z.object({ sandbox: setting.checkbox() });

export const payPalSecrets = z.object({
  clientId: setting.secret(/^[\w-]+$/, 'invalid'),
  clientSecret: setting.secret(/^[\w-]+$/, 'invalid'),
  webhookId: setting.secret(/^[a-zA-Z0-9]{1,50}$/, 'invalid'),
});

export type PayPalCall = GatewayCall<z.output<typeof payPalSettings>, z.output<typeof payPalSecrets>>;

const tokens = new LRUCache<string, string>({ max: 1000, ttl: 60_000 });
const tokenAnswer = z.object({ access_token: z.string(), expires_in: z.number() });
const errorAnswer = z.object({ details: z.array(z.object({ issue: z.string() })) });

function originOf({ settings }: PayPalCall): string {
  return (
    environment().GALLERIA_PAYPAL_URL ??
    (settings.sandbox ? 'https://api-m.sandbox.paypal.com' : 'https://api-m.paypal.com')
  );
}

async function send(call: PayPalCall, path: string, request: RequestInit): Promise<unknown> {
  const response = await fetch(new URL(path, originOf(call)), {
    ...request,
    redirect: 'error',
    cache: 'no-store',
    signal: AbortSignal.timeout(15_000),
  });
  if (response.ok) return response.json();
  const answer: unknown = await response.json().catch(() => undefined);
  const issue = errorAnswer.safeParse(answer).data?.details[0]?.issue ?? `HTTP ${response.status}`;
  throw isRefusingStatus(response.status) ? new GatewayRefusal(issue, response.status, answer) : new Error(issue);
}

async function accessToken(call: PayPalCall): Promise<string> {
  const login = Buffer.from(`${call.secrets.clientId}:${call.secrets.clientSecret}`).toString('base64');
  const key = `${originOf(call)} ${login}`;
  const known = tokens.get(key);
  if (known) return known;
  const request = {
    method: 'POST',
    headers: { Authorization: `Basic ${login}` },
    body: new URLSearchParams({ grant_type: 'client_credentials' }),
  };
  const { access_token, expires_in } = tokenAnswer.parse(
    await call.exchange('POST /v1/oauth2/token', undefined, () => send(call, '/v1/oauth2/token', request)),
  );
  tokens.set(key, access_token, { ttl: Math.max(1, Math.min(expires_in - 60, 900)) * 1000 });
  return access_token;
}

interface Post {
  body: object;
  /** Sent instead of the body's own JSON. */
  exactly?: string;
  requestId?: string;
}

/** A GET, unless there is something to post. */
export async function askPayPal<Answer extends z.ZodType>(
  call: PayPalCall,
  path: string,
  answer: Answer,
  post?: Post,
): Promise<z.output<Answer>> {
  const method = post ? 'POST' : 'GET';
  const headers = {
    Authorization: `Bearer ${await accessToken(call)}`,
    'Content-Type': 'application/json',
    ...(post?.requestId && { 'PayPal-Request-Id': post.requestId, Prefer: 'return=representation' }),
  };
  const body = post && (post.exactly ?? JSON.stringify(post.body));
  return answer.parse(
    await call.exchange(`${method} ${path}`, post?.body, () => send(call, path, { method, headers, body })),
  );
}
