import type { IncomingMessage, ServerResponse } from 'node:http';
import { gunzipSync } from 'node:zlib';
import { acceptsGzip } from '@/lib/web/compression';
import type { RenderedPage } from './render-for-anyone';

const ROOM_FOR_A_PAGE = 128 * 1024;

export interface FoundPage {
  page: RenderedPage;
  /** If it was rendered for this request. */
  newHtml?: Uint8Array;
}

export function sendPage(request: IncomingMessage, response: ServerResponse, { page, newHtml }: FoundPage): void {
  const headers = { ...page.headers, 'x-cache': newHtml ? 'MISS' : 'HIT' };
  if (page.status === 200 && request.headers['if-none-match'] === page.headers.etag) {
    response.writeHead(304, headers).end();
    return;
  }
  const isPacked = acceptsGzip(request);
  const body = isPacked ? page.gzippedHtml : (newHtml ?? gunzipSync(page.gzippedHtml, { chunkSize: ROOM_FOR_A_PAGE }));
  const encoding = isPacked && { 'content-encoding': 'gzip' };
  response.writeHead(page.status, { ...headers, ...encoding, 'content-length': body.length }).end(body);
}
