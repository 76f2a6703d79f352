import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { createRequestResponseMocks } from 'next/dist/server/lib/mock-request.js';
import { gzipped } from '@/lib/web/compression';
import { VIEW_HEADER } from '@/lib/web/shop-view';
import { guardRequest } from '@/lib/web/walls/guard';

export type Renderer = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** All that a shared page may depend on. */
export interface PageOrder {
  host: string;
  url: string;
  view: string;
  /** Where in `app/` that leads. */
  route: string;
  key: string;
}

export interface RenderedPage {
  status: number;
  headers: OutgoingHttpHeaders;
  gzippedHtml: Uint8Array;
}

/** A page, a page that is gone, and one that has been renamed. */
const LASTING_STATUSES = [200, 404, 308];
const REWRITE_HEADER = 'x-middleware-rewrite';

/**
 * Next.js gets a request of our own making, with no cookie and no header of the visitor's. So no component can put
 * anything personal into the page, and no visitor can shape it for the next.
 */
export async function renderForAnyone(
  { host, url, view, route }: PageOrder,
  { socket }: IncomingMessage,
  render: Renderer,
): Promise<{ page: RenderedPage; html: Uint8Array }> {
  const chunks: Uint8Array[] = [];
  const resWriter = (chunk: Uint8Array | string): boolean => chunks.push(Buffer.from(chunk)) > 0;
  const { req: request, res: response } = createRequestResponseMocks({ url, headers: { host }, socket, resWriter });
  guardRequest(request, response);
  request.headers[VIEW_HEADER] = view;
  await Promise.all([render(request, response), once(response, 'finish')]);

  const { statusCode: status } = response;
  const { [REWRITE_HEADER]: rewrite, ...headers } = response.getHeaders();
  if (String(rewrite).split('?')[0] !== route || !LASTING_STATUSES.includes(status) || headers['set-cookie'])
    throw new Error(`${url} is no page to keep`);
  const html = Buffer.concat(chunks);
  const validators = { vary: 'rsc, Accept-Encoding', etag: `W/"${randomUUID()}"` };
  return { html, page: { status, headers: { ...headers, ...validators }, gzippedHtml: await gzipped(html) } };
}
