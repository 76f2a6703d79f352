import { siteAt } from '@/lib/engine/tenancy/directory';
import { ANY_ORIGIN } from '@/lib/engine/tenancy/origins/allowed-origins';
import { hostOf } from '@/lib/web/request';
import type { ApiRequest } from './api-request';
import { REPLAY_HEADER } from './idempotency-header';

const METHODS = 'GET, POST, PATCH, DELETE';
const READABLE_HEADERS = [REPLAY_HEADER, 'Retry-After', 'Content-Disposition', 'Allow', 'X-Request-Id'].join(', ');
const PREFLIGHT_SECONDS = 600;

async function allowedOriginOf({ headers }: ApiRequest): Promise<string | undefined> {
  const origin = headers.get('origin');
  if (!origin) return undefined;
  // Where no store answers, nobody has allowed anything. The request itself says why.
  const site = await siteAt(hostOf(headers)).catch(() => null);
  return site?.store?.allowedOrigins.find((allowed) => allowed === origin || allowed === ANY_ORIGIN);
}

/** Never with credentials: this API reads no login from a cookie, so a script can do only what its token can. */
export async function withCors(request: ApiRequest, answer: () => Promise<Response>): Promise<Response> {
  const isPreflight = request.method === 'OPTIONS';
  const response = isPreflight ? new Response(null, { status: 204 }) : await answer();
  const { headers } = response;
  headers.append('Vary', isPreflight ? 'Origin, Access-Control-Request-Headers' : 'Origin');
  const origin = await allowedOriginOf(request);
  if (!origin) return response;

  headers.set('Access-Control-Allow-Origin', origin);
  if (isPreflight) {
    headers.set('Access-Control-Allow-Methods', METHODS);
    // A site's tracing may add headers of its own, which the API ignores.
    const asked = (request.headers.get('access-control-request-headers') ?? '').split(',').map((name) => name.trim());
    headers.set('Access-Control-Allow-Headers', asked.filter((name) => !/^x-forwarded-/i.test(name)).join(', '));
    headers.set('Access-Control-Max-Age', String(PREFLIGHT_SECONDS));
  } else headers.set('Access-Control-Expose-Headers', READABLE_HEADERS);
  return response;
}
