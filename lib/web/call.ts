import '@/lib/boot';
import { headers } from 'next/headers';
import { cache } from 'react';
import type { z } from 'zod';
import type { LoginKind } from '@/lib/engine/access/login-tokens';
import { authenticate } from '@/lib/engine/authenticate';
import { openStoreBySlug, type Site, siteAt } from '@/lib/engine/tenancy/directory';
import { pathInLanguage } from '@/lib/platform/i18n/language-paths';
import { type Translator, type Wording, wordingFor } from '@/lib/platform/i18n/messages';
import { mallWording } from '@/lib/platform/i18n/read-rewordings';
import { type Actor, guest } from '@/lib/platform/operations/access';
import type { Operation, Store } from '@/lib/platform/operations/define';
import { type Caller, runOperation } from '@/lib/platform/operations/run';
import { loginTokenInCookie, readPrivateCookie } from './login-cookie';
import { browserLanguage, staffLanguage } from './reader-language';
import { addressOf, hostOf } from './request';
import type { StorefrontParams } from './routing';
import { LANGUAGE_HEADER, parseView, viewAskedIn } from './shop-view';

export type Call = <Input extends z.ZodType, Output extends z.ZodType>(
  operation: Operation<Input, Output>,
  input: z.input<Input>,
) => Promise<z.output<Output>>;

export async function currentSite(): Promise<Site> {
  return siteAt(hostOf(await headers()));
}

/** The store whose hostname was asked, or null on the mall's own. */
export async function currentStore(): Promise<Store | null> {
  return (await currentSite()).store;
}

async function staffWording(): Promise<Wording> {
  const [actor, asked, store] = await Promise.all([currentActor('staff'), headers(), currentStore()]);
  return mallWording(staffLanguage(actor, asked, store));
}

/** Only a storefront's requests name a language. Any other is the admin's. */
export async function currentWording(): Promise<Wording> {
  const [store, asked] = await Promise.all([currentStore(), headers()]);
  return store && asked.has(LANGUAGE_HEADER) ? wordingFor(viewAskedIn(asked, store).language, store) : staffWording();
}

export const currentTranslator = async (): Promise<Translator> => (await currentWording()).t;

/** Looked up once for each page that is rendered. An expired login is a guest. */
export const currentActor = cache(async (kind: LoginKind): Promise<Actor> => {
  const token = await loginTokenInCookie(kind);
  return (token ? await authenticate(await currentStore(), token) : null) ?? guest;
});

export async function currentCaller(kind: LoginKind): Promise<Caller> {
  const [site, asked] = await Promise.all([currentSite(), headers()]);
  const actor = await currentActor(kind);
  return {
    ...site,
    ...(kind === 'customer' && (site.store ? viewAskedIn(asked, site.store) : { language: browserLanguage(asked) })),
    ...(kind === 'staff' && { reader: await mallWording(staffLanguage(actor, asked, site.store)) }),
    ...(kind === 'customer' && { visitor: await readPrivateCookie('visitor') }),
    actor,
    inAdmin: kind === 'staff',
    address: addressOf(asked),
  };
}

/** For a server action or a personal page: a storefront address, in the language of the page that is being served. */
export async function inShopLanguage(path: string): Promise<string> {
  const store = await currentStore();
  return store ? pathInLanguage(store, viewAskedIn(await headers(), store).language, path) : path;
}

function callAs(kind: LoginKind): Call {
  return async (operation, input) => runOperation(operation, await currentCaller(kind), input);
}

/** Runs an operation as the signed-in customer or as a guest. A page that calls this is never cached. */
export const asShopper: Call = callAs('customer');
export const asStaff: Call = callAs('staff');

/** As a customer who has signed in during this request, whose cookie has not been to the browser yet. */
export function asNewLogin(token: string): Call {
  return async (operation, input) => {
    const caller = await currentCaller('customer');
    return runOperation(operation, { ...caller, actor: (await authenticate(caller.store, token)) ?? guest }, input);
  };
}

/** For cached pages: it reads nothing of the request, so the page holds only what anyone may see. */
export function asAnyone({ store, view }: StorefrontParams): Call {
  return async (operation, input) =>
    runOperation(operation, { store: await openStoreBySlug(store), actor: guest, ...parseView(view) }, input);
}
