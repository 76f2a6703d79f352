// What a host's own systems ask of a process.
import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { environment } from '@/lib/platform/config/environment';
import { log } from '@/lib/platform/log';
import type { MetricSources } from './prometheus';

export type Endpoint = (request: IncomingMessage, response: ServerResponse) => void;

const digestOf = (text: string): Buffer => createHash('sha256').update(text).digest();

export const pathOf = ({ url = '' }: IncomingMessage): string => url.split('?', 1)[0] ?? '';

export function answerHealth(response: ServerResponse, status: 'ok' | 'unavailable' | 'draining'): void {
  response.writeHead(status === 'ok' ? 200 : 503, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' });
  response.end(JSON.stringify({ status }));
}

/** Without a token there is none, and nothing is measured. */
export async function metricsEndpoint(sources: MetricSources): Promise<Endpoint | undefined> {
  const { GALLERIA_METRICS_TOKEN } = environment();
  if (!GALLERIA_METRICS_TOKEN) return undefined;
  const expected = digestOf(GALLERIA_METRICS_TOKEN);
  const readMetrics = (await import('./prometheus')).startMeasuring(sources);

  return (request, response) => {
    const token = /^Bearer +(.+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? '';
    if (!timingSafeEqual(digestOf(token), expected))
      return void response.writeHead(401, { 'WWW-Authenticate': 'Bearer' }).end();
    const headers = { 'Content-Type': 'text/plain; version=0.0.4; charset=utf-8', 'Cache-Control': 'no-store' };
    readMetrics().then(
      (text) => response.writeHead(200, headers).end(text),
      (err: unknown) => {
        log.error({ err }, 'The metrics could not be read');
        response.writeHead(500).end();
      },
    );
  };
}
