import type { IncomingMessage, ServerResponse } from 'node:http';
import { DEFAULT_LANGUAGE, translatorFor } from '@/lib/platform/i18n/messages';
import { Problem } from '@/lib/platform/operations/problem';
import { pathOf } from '@/lib/platform/telemetry/endpoints';
import { problemResponse } from '@/lib/web/api/problem-response';
import { isForeignWrite, readsNoCookie } from './foreign-writes';
import { settleRequestHeaders } from './request-headers';
import { setSecurityHeaders } from './response-headers';

/**
 * Every request passes here before anything else sees it, so that no route can forget a check or a header. False if
 * the request has been refused, and so answered.
 */
export function guardRequest(request: IncomingMessage, response: ServerResponse): boolean {
  // Given a whole address for a path, Next.js would redirect to its host.
  if (request.url?.[0] !== '/') request.url = request.url?.replace(/^([^/?]*\/\/[^/?]*)?\/?/, '/');
  const path = pathOf(request);
  settleRequestHeaders(request);
  setSecurityHeaders(request, response, path);
  if (!isForeignWrite(request)) return true;
  if (readsNoCookie(path)) {
    delete request.headers.cookie;
    return true;
  }
  void refuse(response);
  return false;
}

async function refuse(response: ServerResponse): Promise<void> {
  const refusal = problemResponse(new Problem('forbidden'), translatorFor(DEFAULT_LANGUAGE));
  response.writeHead(refusal.status, Object.fromEntries(refusal.headers)).end(await refusal.text());
}
