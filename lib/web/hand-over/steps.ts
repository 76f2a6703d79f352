import { headers } from 'next/headers';
import { hashToken } from '@/lib/engine/access/login-tokens';
import { claimStaffLogin, offerStaffLogin } from '@/lib/engine/access/staff-sessions';
import { authenticate } from '@/lib/engine/authenticate';
import { claimCustomerLogin, offerCustomerLogin } from '@/lib/engine/customers/sessions';
import { openStoreBySlug } from '@/lib/engine/tenancy/directory';
import { randomToken } from '@/lib/platform/config/secrets';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { guest } from '@/lib/platform/operations/access';
import type { Store } from '@/lib/platform/operations/define';
import { found, isProblem, Problem } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { problemResponse } from '@/lib/web/api/problem-response';
import { currentSite } from '@/lib/web/call';
import { type LoginCookie, loginTokenInCookie, readPrivateCookie, setPrivateCookie } from '@/lib/web/login-cookie';
import { browserLanguage } from '@/lib/web/reader-language';
import { addressOf } from '@/lib/web/request';
import { adoptGuestCart } from '@/lib/web/shopper-cart';
import { keepLogin } from '@/lib/web/sign-in';
import { toProblem } from '@/lib/web/to-problem';
import {
  ASKED_PARAMETER,
  COOKIE_SECONDS,
  handOverCookies,
  type Journey,
  MALL,
  originOfPlace,
  readJourney,
  stepUrl,
} from './journey';
import '@/lib/boot';

const operationsOf = {
  staff: { offer: offerStaffLogin, claim: claimStaffLogin },
  customer: { offer: offerCustomerLogin, claim: claimCustomerLogin },
};

/** A customer's login is looked up in the pool of the store at the other end from the mall. */
const storeOf = async ({ kind, from, to }: Journey): Promise<Store | null> =>
  kind === 'staff' ? null : openStoreBySlug(from || to);

const cookieAt = (place: string, { kind }: Journey, store: Store | null): LoginCookie =>
  store && place === MALL ? `pool-${store.poolId}` : kind;

/** A hand-over that is refused is no error: its visitor goes on, signed out. */
function orNothing<T>(work: Promise<T>): Promise<T | undefined> {
  return work.catch((error: unknown) => {
    if (isProblem(error)) return undefined;
    throw error;
  });
}

async function ask(journey: Journey): Promise<string> {
  // Kept if there is one, so that two tabs do not spoil each other's journey.
  const verifier = (await readPrivateCookie(handOverCookies.verifier)) ?? randomToken();
  await setPrivateCookie(handOverCookies.verifier, verifier, COOKIE_SECONDS);
  return stepUrl('give', journey, { challenge: hashToken(verifier) });
}

async function give(journey: Journey, query: URLSearchParams): Promise<string> {
  const store = await storeOf(journey);
  const token = await loginTokenInCookie(cookieAt(journey.from, journey, store));
  const actor = token && (await isIntended(journey)) && (await authenticate(store, token));
  const challenge = query.get('challenge') ?? '';
  const offer =
    actor && (await orNothing(runOperation(operationsOf[journey.kind].offer, { store, actor }, { challenge })));
  return stepUrl('take', journey, offer || {});
}

/** A staff login opens other stores too, so a link alone must not be able to send it anywhere. */
async function isIntended({ kind, to }: Journey): Promise<boolean> {
  if (kind !== 'staff') return true;
  const chosen = await readPrivateCookie(handOverCookies.destination);
  await setPrivateCookie(handOverCookies.destination, '', 0);
  return chosen === (await originOfPlace(to));
}

async function take(journey: Journey, query: URLSearchParams): Promise<string> {
  const { kind, to, next } = journey;
  const store = await storeOf(journey);
  const [ticket, verifier] = [query.get('ticket'), await readPrivateCookie(handOverCookies.verifier)];
  const caller = {
    // A member of staff's arrival goes into the store's audit log.
    store: store ?? (to === MALL ? null : await openStoreBySlug(to)),
    actor: guest,
    visitor: await readPrivateCookie('visitor'),
    address: addressOf(await headers()),
  };
  const login =
    ticket && verifier && (await orNothing(runOperation(operationsOf[kind].claim, caller, { ticket, verifier })));
  if (login) await keepLogin(cookieAt(to, journey, store), login.token);

  const end = new URL(next, store?.url ?? (await originOfPlace(to)));
  if (store && to !== MALL) {
    if (login) await adoptGuestCart(store, login.token);
    else if (verifier) await setPrivateCookie(handOverCookies.asked, '1', COOKIE_SECONDS);
    else end.searchParams.set(ASKED_PARAMETER, '1');
  }
  return end.href;
}

/** Or a link could have one store's hostname play another's part, with its own cookies. */
async function requirePlace(place: string): Promise<void> {
  const { store, isMallHost } = await currentSite();
  if (place === MALL ? !isMallHost : store?.slug !== place) throw new Problem('not_found');
}

const steps = new Map(Object.entries({ ask, give, take }));

export async function answerHandOver(step: string, request: Request): Promise<Response> {
  try {
    const query = new URL(request.url).searchParams;
    const journey = readJourney(query);
    await requirePlace(step === 'give' ? journey.from : journey.to);
    const location = await found(steps.get(step))(journey, query);
    return new Response(null, { status: 303, headers: { Location: location, 'Cache-Control': 'no-store' } });
  } catch (error) {
    return problemResponse(toProblem(error), translatorFor(browserLanguage(request.headers)));
  }
}
