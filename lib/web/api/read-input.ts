import { z } from 'zod';
import type { Operation } from '@/lib/platform/operations/define';
import { Problem, unknownFields } from '@/lib/platform/operations/problem';
import type { ApiRequest } from './api-request';
import type { Match } from './router';

const MAX_JSON_MEGABYTES = 2;

/** An operation's input is the query string, the body and the path's parameters, each overruling the one before. */
export async function readInput(request: ApiRequest, { operation, pathParameters }: Match): Promise<object> {
  const query = Object.fromEntries([...new URL(request.url).searchParams].filter(([, value]) => value !== ''));
  const { upload } = operation;
  const body = bodyOf(request, upload?.maxMegabytes ?? MAX_JSON_MEGABYTES);
  const headers = upload?.withHeaders && { headers: Object.fromEntries(request.headers) };
  const fields = upload
    ? { file: upload.streams ? body : await whole(body), ...headers }
    : parseJsonObject(await whole(body));
  if (!operation.route?.startsWith('GET ')) refuseMisspelling(operation, Object.keys(query), Object.keys(fields));
  return { ...query, ...fields, ...pathParameters };
}

/**
 * A program may send back all that it read, so unknown fields are ignored. But `?dryrun=` must not become a real
 * import, and a change that names nothing known must not pass for done.
 */
function refuseMisspelling({ input, route }: Operation, parameters: string[], fields: string[]): void {
  if (!(input instanceof z.ZodObject)) return;
  const isUnknown = (name: string): boolean => !Object.hasOwn(input.shape, name);
  const changesNothing = route?.startsWith('PATCH ') && fields.every(isUnknown);
  const unknown = [...parameters.filter(isUnknown), ...(changesNothing ? fields : [])];
  if (unknown.length > 0) throw unknownFields(unknown);
}

function bodyOf(request: ApiRequest, megabytes: number): AsyncIterable<Uint8Array> {
  const maxBytes = megabytes * 1024 * 1024;
  const tooLarge = (): Problem => new Problem('too_large', { values: { megabytes } });
  const announced = Number(request.headers.get('content-length'));
  if (announced > maxBytes) throw tooLarge();

  async function* chunks(): AsyncIterable<Uint8Array> {
    let size = 0;
    try {
      // Cancelling the stream would close the connection before the refusal is sent.
      for await (const chunk of request.body?.values({ preventCancel: true }) ?? []) {
        size += chunk.length;
        if (size > maxBytes) break;
        yield chunk;
      }
    } catch {
      // The caller has hung up. Its error would pass for a database that is away.
      throw new Problem('malformed_json');
    }
    if (size > maxBytes) throw tooLarge();
  }
  return chunks();
}

async function whole(body: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of body) chunks.push(chunk);
  return Buffer.concat(chunks);
}

function parseJsonObject(body: Uint8Array): object {
  if (body.length === 0) return {};
  try {
    const value: unknown = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(body));
    if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value;
  } catch {
    // Refused below, like any other body that is not an object.
  }
  throw new Problem('malformed_json');
}
