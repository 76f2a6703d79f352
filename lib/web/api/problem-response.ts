import { STATUS_CODES } from 'node:http';
import type { Translator } from '@/lib/platform/i18n/messages';
import type { Problem } from '@/lib/platform/operations/problem';
import { currentTrace } from '@/lib/platform/telemetry/trace';

/** RFC 9457. */
export function problemResponse(problem: Problem, t: Translator, headers = new Headers()): Response {
  const { status, code, options } = problem;
  const errors = problem.describeFields(t);
  headers.set('Content-Type', 'application/problem+json');
  headers.set('Cache-Control', 'no-store');
  if (status === 401) headers.set('WWW-Authenticate', 'Bearer');
  if (status === 405) headers.set('Allow', String(options.details?.allow));
  if (status === 429) headers.set('Retry-After', String(options.details?.retryAfter));

  const body = { type: 'about:blank', title: STATUS_CODES[status], status, code, detail: problem.describe(t) };
  const requestId = currentTrace()?.requestId;
  return Response.json(
    { ...body, requestId, ...(errors.length > 0 && { errors }), ...options.details },
    { status, headers },
  );
}
