import type { FileDownload } from '@/lib/platform/files/download';
import { fileDownload } from '@/lib/platform/files/download';
import { type FileStream, fileStream } from '@/lib/platform/files/stream';
import { runOnce } from '@/lib/platform/idempotency/run-once';
import { admit } from '@/lib/platform/operations/admit';
import { requireOfferedCurrency, viewAskedIn } from '@/lib/web/shop-view';
import { API_PATH, DOCUMENT_PATH } from './addresses';
import type { ApiRequest } from './api-request';
import { withCors } from './cors';
import { idempotencyKeyOf, REPLAY_HEADER } from './idempotency-header';
import { streamResponse } from './stream-response';
import '@/lib/boot';
import { authenticate } from '@/lib/engine/authenticate';
import { siteAt } from '@/lib/engine/tenancy/directory';
import { DEFAULT_LANGUAGE, wordingFor } from '@/lib/platform/i18n/messages';
import { mallWording } from '@/lib/platform/i18n/read-rewordings';
import { type Actor, guest } from '@/lib/platform/operations/access';
import type { Store } from '@/lib/platform/operations/define';
import { isProblem, Problem } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { staffLanguage } from '@/lib/web/reader-language';
import { addressOf, hostOf } from '@/lib/web/request';
import { toProblem } from '@/lib/web/to-problem';
import { problemResponse } from './problem-response';
import { readInput } from './read-input';
import { type Match, matchRoute } from './router';

/** A place where the operations are served, and how it tells who is calling. */
export interface Mount {
  prefix: string;
  /** Whether other sites' scripts may call it, as far as the store allows. Never where a cookie says who is calling. */
  isCrossOrigin?: true;
  identify(request: ApiRequest, store: Store | null, path: string): Promise<Actor>;
}

export const publicApi: Mount = {
  prefix: API_PATH,
  isCrossOrigin: true,
  async identify(request, store, path) {
    const token = /^Bearer +(.+)$/i.exec(request.headers.get('authorization') ?? '')?.[1];
    // Signing in is how the owner of a dead token gets a new one.
    if (!token || path === '/sessions' || path === '/admin/sessions') return guest;
    // A dead token is refused rather than ignored, or its owner's order would silently become a guest's.
    const actor = await authenticate(store, token);
    if (!actor) throw new Problem('unauthenticated');
    return actor;
  },
};

export function answer(request: ApiRequest, mount: Mount): Promise<Response> {
  return mount.isCrossOrigin ? withCors(request, () => answerCall(request, mount)) : answerCall(request, mount);
}

async function answerCall(request: ApiRequest, { prefix, identify }: Mount): Promise<Response> {
  const headers = new Headers({ 'Cache-Control': 'no-store' });
  let wording = wordingFor(DEFAULT_LANGUAGE);
  let match: Match | undefined;
  try {
    const { pathname, searchParams } = new URL(request.url);
    const path = pathname.slice(prefix.length);
    const site = await siteAt(hostOf(request.headers));
    if (pathname === DOCUMENT_PATH && ['GET', 'HEAD'].includes(request.method))
      return await (await import('./openapi/document-response')).documentResponse(request);
    const view = site.store && viewAskedIn(request.headers, site.store);
    if (site.store && view) wording = wordingFor(view.language, site.store);
    match = matchRoute(request.method, path, site, searchParams);
    const actor = await identify(request, site.store, path);
    const isAdmin = path.startsWith('/admin/');
    if (isAdmin) wording = await mallWording(staffLanguage(actor, request.headers, site.store));
    else if (site.store) requireOfferedCurrency(request.headers, site.store);
    const caller = {
      ...site,
      language: view?.language,
      reader: isAdmin ? wording : undefined,
      currency: isAdmin ? undefined : view?.currency,
      actor,
      address: addressOf(request.headers),
      visitor: request.headers.get('galleria-visitor') ?? undefined,
    };
    admit(match.operation, caller);
    const key = idempotencyKeyOf(request, match.operation);
    const input = await readInput(request, match);
    const output = await (key
      ? runOnce(match.operation, caller, input, { key, onReplay: () => headers.set(REPLAY_HEADER, 'true') })
      : runOperation(match.operation, caller, input));
    if (match.operation.output === fileDownload) return fileResponse(output as FileDownload);
    if (match.operation.output === fileStream) return await streamResponse(output as FileStream, request.method);
    return Response.json(output, { status: match.operation.status ?? 200, headers });
  } catch (error) {
    const problem = namesNothing(error, match) ? new Problem('not_found') : toProblem(error);
    return problemResponse(problem, wording.t, headers);
  }
}

function fileResponse({ filename, type, content }: FileDownload): Response {
  const plainName = filename.replace(/[^\w.-]/g, '-');
  const headers = {
    'Content-Type': type,
    'Content-Disposition': `attachment; filename="${plainName}"`,
    'Cache-Control': 'no-store',
  };
  return new Response(Buffer.from(content), { headers });
}

/** An address with a malformed id or slug in it is simply an address of nothing. */
function namesNothing(error: unknown, match: Match | undefined): boolean {
  const issues = isProblem(error) ? (error.options.issues ?? []) : [];
  return issues.some(({ field }) => Object.hasOwn(match?.pathParameters ?? {}, field));
}
