import { z } from 'zod';
import { siteAt } from '@/lib/engine/tenancy/directory';
import { getStore } from '@/lib/engine/tenancy/settings';
import { urlInLanguage } from '@/lib/platform/i18n/language-paths';
import { DEFAULT_LANGUAGE, type Translator, wordingFor } from '@/lib/platform/i18n/messages';
import { formatMoney } from '@/lib/platform/money/amounts';
import type { Store } from '@/lib/platform/operations/define';
import { slug } from '@/lib/platform/operations/fields';
import { Problem } from '@/lib/platform/operations/problem';
import { validate } from '@/lib/platform/operations/validate';
import { asAnyone } from '@/lib/web/call';
import { hostOf } from '@/lib/web/request';
import { CURRENCY_HEADER, formatView, LANGUAGE_HEADER, viewAskedIn } from '@/lib/web/shop-view';
import { toProblem } from '@/lib/web/to-problem';
import { type Exhibit, embedKinds, type Failure, LIST_LENGTH, type PricedLines, readLines } from './contract';
import { categoryContents, collectionContents, pricedLines, productContents } from './exhibits';
import { lookOf, type Outlet } from './look';

const tag = z.object({
  show: z.enum(embedKinds),
  slug: slug.optional(),
  limit: z.coerce.number().int().min(1).max(LIST_LENGTH.most).default(LIST_LENGTH.usual),
});

/** No cookie and no header of the request counts, so any page may read the answer and any cache may keep it. */
function outletOf(store: Store, query: URLSearchParams): Outlet {
  const asked: Record<string, string | null> = {
    [LANGUAGE_HEADER]: query.get('language'),
    [CURRENCY_HEADER]: query.get('currency'),
  };
  const view = viewAskedIn({ get: (name) => asked[name] ?? null }, store);
  return {
    store,
    ...wordingFor(view.language, store),
    chosenCurrency: query.get('currency')?.toUpperCase() === view.currency ? view.currency : undefined,
    ask: asAnyone({ store: store.slug, view: formatView(view) }),
    url: (path) => urlInLanguage(store, view.language, path),
    money: (amount) => formatMoney(amount, view.currency, view.language),
  };
}

async function contentsFor(
  outlet: Outlet,
  { show, limit, ...named }: z.output<typeof tag>,
): Promise<Omit<Exhibit, 'look'>> {
  if (show === 'cart') return { products: [] };
  if (show === 'new' || show === 'best-sellers') return collectionContents(outlet, show, limit);
  const subject = validate(slug, named.slug, 'slug');
  return show === 'category' ? categoryContents(outlet, subject, limit) : productContents(outlet, subject);
}

async function answerFor(outlet: Outlet, query: URLSearchParams): Promise<Exhibit | PricedLines> {
  const lines = query.get('lines');
  if (lines !== null) return pricedLines(outlet, readLines(lines));
  const asked = validate(tag, Object.fromEntries(query));
  const [{ theme }, contents] = await Promise.all([outlet.ask(getStore, {}), contentsFor(outlet, asked)]);
  return { look: lookOf(outlet, theme), ...contents };
}

/** A fault of the tag is put to whoever pasted it, and any other to the shopper. */
function explain(problem: Problem, t: Translator): string {
  const [fault] = problem.describeFields(t);
  if (fault) return `data-${fault.field}: ${fault.message}`;
  if (problem.code === 'not_found') return t('storefront.embed.notFound');
  return t(problem.code === 'maintenance' ? 'problems.maintenance' : 'storefront.embed.failed');
}

export async function serveData(request: Request): Promise<Response> {
  const query = new URL(request.url).searchParams;
  const send = (body: Exhibit | PricedLines | Failure, status: number, caching: string): Response =>
    Response.json(body, { status, headers: { 'Access-Control-Allow-Origin': '*', 'Cache-Control': caching } });
  let outlet: Outlet | undefined;
  try {
    const { store } = await siteAt(hostOf(request.headers));
    if (!store) throw new Problem('store_not_found');
    outlet = outletOf(store, query);
    return send(await answerFor(outlet, query), 200, query.has('lines') ? 'no-store' : 'public, max-age=60');
  } catch (error) {
    const problem = toProblem(error);
    return send({ error: explain(problem, (outlet ?? wordingFor(DEFAULT_LANGUAGE)).t) }, problem.status, 'no-store');
  }
}
