// Next.js's router costs more than most operations do. So once it has loaded the API's route, with the engine and the
// configuration in its bundle, the server calls that route's handler itself.

import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { log } from '@/lib/platform/log';
import { processWide } from '@/lib/platform/process-wide';
import { acceptsGzip, gzipped } from '@/lib/web/compression';
import { headersOf } from '@/lib/web/request';
import { API_PATH } from './addresses';
import type { ApiRequest } from './api-request';

type Handler = (request: ApiRequest) => Promise<Response>;

const METHODS = ['GET', 'HEAD', 'POST', 'PATCH', 'PUT', 'DELETE', 'OPTIONS'];
/** Doubled and trailing slashes, and dots, are left to Next.js to tidy. */
const PLAIN_CALL = new RegExp(`^${API_PATH}(/[^/\\\\?.%][^/\\\\?]*)+(\\?|$)`);
const SMALLEST_GZIPPED = 1024;

const shortcut = processWide<{ handler?: Handler }>('apiShortcut', () => ({}));

export function offerShortcut(handler: Handler): void {
  shortcut.handler = handler;
}

/** False leaves the request to Next.js. */
export function takeShortcut(request: IncomingMessage, response: ServerResponse): boolean {
  const { method = '', url = '' } = request;
  if (!shortcut.handler || !METHODS.includes(method) || !PLAIN_CALL.test(url)) return false;
  const body = { values: () => request.iterator({ destroyOnReturn: false }) };
  shortcut
    .handler({ method, url: `http://localhost${url}`, headers: headersOf(request), body })
    .then((answer) => send(request, response, answer))
    .catch((err: NodeJS.ErrnoException) => {
      if (err.code !== 'ERR_STREAM_PREMATURE_CLOSE') log.error({ err }, 'An answer could not be sent');
      response.destroy();
    });
  return true;
}

async function send(request: IncomingMessage, response: ServerResponse, answer: Response): Promise<void> {
  response.statusCode = answer.status;
  for (const [name, value] of answer.headers) response.setHeader(name, value);
  if (!answer.body) return void response.end();
  if (answer.headers.has('content-disposition')) return pipeline(answer.body, response);

  const bytes = new Uint8Array(await answer.arrayBuffer());
  const isPacked = bytes.length >= SMALLEST_GZIPPED && acceptsGzip(request);
  response.appendHeader('vary', 'Accept-Encoding');
  if (isPacked) response.setHeader('content-encoding', 'gzip');
  response.end(isPacked ? await gzipped(bytes) : bytes);
}
