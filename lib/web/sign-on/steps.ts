import { refusalIn, type SignOnRefusal, signOnRefused } from '@/lib/engine/access/providers/refusals';
import { beginSignOn } from '@/lib/engine/access/sign-on/code-flow';
import { finishStaffSignOn } from '@/lib/engine/access/sign-on/staff-sign-on';
import { finishCustomerSignOn } from '@/lib/engine/customers/sign-on';
import { openStoreBySlug } from '@/lib/engine/tenancy/directory';
import { mallUrl } from '@/lib/engine/tenancy/hostnames';
import { offeredLanguage, urlInLanguage } from '@/lib/platform/i18n/language-paths';
import { guest } from '@/lib/platform/operations/access';
import type { Problem, ProblemCode } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { MALL, originOfPlace } from '@/lib/web/hand-over/journey';
import { readPrivateCookie, setPrivateCookie } from '@/lib/web/login-cookie';
import { addressOf } from '@/lib/web/request';
import { toProblem } from '@/lib/web/to-problem';
import { arriveAsCustomer, arriveAsStaff } from './arrivals';
import { readVisit, type Visit } from './visit';
import '@/lib/boot';

const COOKIE = 'sign-on';
/** Longer than its ticket, so that someone who was too slow is still sent back to where they began. */
const COOKIE_SECONDS = 24 * 60 * 60;

const callerOf = (request: Request) => ({ store: null, actor: guest, address: addressOf(request.headers) });

function start(request: Request, query: URLSearchParams): Promise<string> {
  const visit = readVisit(query);
  return orBack(visit, async () => {
    const wish = { providerId: query.get('provider') ?? '', audience: visit.kind, store: visit.place || undefined };
    const { url, ticket } = await runOperation(beginSignOn, callerOf(request), wish);
    await setPrivateCookie(COOKIE, String(new URLSearchParams({ ...visit, ticket })), COOKIE_SECONDS);
    return url;
  });
}

async function callback(request: Request, query: URLSearchParams): Promise<string> {
  const [kind = '', place = MALL] = query.get('state')?.split('.') ?? [];
  const kept = new URLSearchParams(await readPrivateCookie(COOKIE));
  const isKept = kept.get('kind') === kind && kept.get('place') === place;
  const visit = readVisit(isKept ? kept : new URLSearchParams({ kind, place }));
  return orBack(visit, async () => {
    if (!isKept) throw signOnRefused('expired');
    await setPrivateCookie(COOKIE, '', 0);
    const answer = { ticket: kept.get('ticket') ?? '', query: String(query) };
    if (visit.kind === 'staff') {
      const login = await runOperation(finishStaffSignOn, callerOf(request), { ...answer, store: place || undefined });
      return arriveAsStaff(login.token, visit);
    }
    const store = await openStoreBySlug(place);
    const caller = { ...callerOf(request), store, language: offeredLanguage(store, visit.language) };
    return arriveAsCustomer((await runOperation(finishCustomerSignOn, caller, answer)).token, visit);
  });
}

const refusalsByCode: Partial<Record<ProblemCode, SignOnRefusal>> = {
  rate_limited: 'tooMany',
  invalid_input: 'expired',
};

/** The page that takes the code of a second step, or the sign-in page with what went wrong. */
async function pageFor(problem: Problem, { kind, place, next, language }: Visit): Promise<string> {
  const ticket = problem.code === 'code_required' && String(problem.options.details?.ticket);
  const refused = refusalIn(problem) ?? refusalsByCode[problem.code] ?? 'failed';
  const query = new URLSearchParams(ticket ? { next, ticket } : { next, refused });
  if (kind === 'staff' && ticket) return `/admin/sign-in/code?${query}&place=${place}`;
  if (kind === 'staff') return `${await originOfPlace(place)}/admin/sign-in?${query}`;
  const store = await openStoreBySlug(place);
  return `${urlInLanguage(store, offeredLanguage(store, language), ticket ? '/account/code' : '/account')}?${query}`;
}

function orBack(visit: Visit, work: () => Promise<string>): Promise<string> {
  // The last resort is for a store that is not there any more.
  return work().catch((error: unknown) => pageFor(toProblem(error), visit).catch(() => '/'));
}

const steps = new Map(Object.entries({ start, callback }));

export async function answerSignOn(name: string, request: Request): Promise<Response> {
  const step = steps.get(name);
  if (!step) return new Response(null, { status: 404 });
  const { href } = new URL(await step(request, new URL(request.url).searchParams), mallUrl());
  return new Response(null, { status: 303, headers: { Location: href, 'Cache-Control': 'no-store' } });
}
