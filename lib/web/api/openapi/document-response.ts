import { createHash } from 'node:crypto';
import type { ApiRequest } from '@/lib/web/api/api-request';
import { apiDocument } from './document';
import type { ApiDocument } from './types';

const written = new WeakMap<ApiDocument, { body: Buffer<ArrayBuffer>; etag: string }>();

function write(document: ApiDocument): { body: Buffer<ArrayBuffer>; etag: string } {
  const body = Buffer.from(JSON.stringify(document));
  return { body, etag: `"${createHash('sha256').update(body).digest('base64url')}"` };
}

/** Any site may read it, such as a tool that draws it or makes a client from it. */
export async function documentResponse(request: ApiRequest): Promise<Response> {
  const document = await apiDocument();
  const { body, etag } = written.get(document) ?? write(document);
  written.set(document, { body, etag });
  const headers = { ETag: etag, 'Cache-Control': 'public, no-cache', 'Access-Control-Allow-Origin': '*' };
  if (request.headers.get('if-none-match')?.includes(etag)) return new Response(null, { status: 304, headers });
  return new Response(body, { headers: { ...headers, 'Content-Type': 'application/json' } });
}
