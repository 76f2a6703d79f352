import type { ServerResponse } from 'node:http';
import { isKnownAway } from '@/lib/platform/db/connections';
import { currentTrace } from '@/lib/platform/telemetry/trace';

const RETRY_AFTER_SECONDS = '5';

/**
 * Next.js gives a page or a route that throws a 500, whatever the cause, and a server action that reports a failure a
 * 200. A proxy, a crawler or a monitor should hear that it is worth trying again.
 */
export function answerOutagesWith503(response: ServerResponse): void {
  const trace = currentTrace();
  const { writeHead } = response;
  response.writeHead = (status: number, ...rest: unknown[]): ServerResponse => {
    const isOutage = trace?.hasMetOutage ? [200, 500, 503].includes(status) : status >= 500 && isKnownAway();
    if (!isOutage) return Reflect.apply(writeHead, response, [status, ...rest]);
    response.setHeader('Retry-After', RETRY_AFTER_SECONDS);
    return Reflect.apply(writeHead, response, [503, ...rest.filter((part) => typeof part !== 'string')]);
  };
}
