import type { IncomingMessage, ServerResponse } from 'node:http';
import { type Site, siteAt } from '@/lib/engine/tenancy/directory';
import { plainHostname } from '@/lib/engine/tenancy/hostnames';
import type { TaggedCache } from '@/lib/platform/cache/tagged-cache';
import { splitLanguage } from '@/lib/platform/i18n/language-paths';
import type { Store } from '@/lib/platform/operations/define';
import { signedInGroupPrices } from '@/lib/web/group-prices';
import { headersOf, hostOf } from '@/lib/web/request';
import { sharedQueryOf, storefrontPath } from '@/lib/web/routing';
import { formatView, viewAskedIn } from '@/lib/web/shop-view';
import { type PageOrder, type RenderedPage, type Renderer, renderForAnyone } from './render-for-anyone';
import { type FoundPage, sendPage } from './send-page';

/** Anything else is for middleware to answer, with a redirect or a notice. */
function isOpenAt(host: string, site: Site): site is Site & { store: Store } {
  const { store, isMallHost } = site;
  return store?.status === 'active' && (isMallHost || plainHostname(host) === new URL(store.url).hostname);
}

/** Undefined unless the request is for a page that is the same for everyone with that view. */
async function orderFor(request: IncomingMessage): Promise<PageOrder | undefined> {
  const { method, url = '' } = request;
  // Next.js's router asks for a page's data at the page's address.
  if ((method !== 'GET' && method !== 'HEAD') || request.headers.rsc) return undefined;
  const [, pathname = '', query] = /^([^?]*)\??(.*)$/.exec(url) ?? [];
  if (/^\/(_next|media|api|admin)\//.test(pathname)) return undefined;

  const headers = headersOf(request);
  const host = hostOf(headers);
  const site = await siteAt(host);
  if (!isOpenAt(host, site)) return undefined;
  const { store } = site;
  const { language, path } = splitLanguage(store, pathname);
  const searchParams = new URLSearchParams(query);
  const sharedQuery = sharedQueryOf({ pathname: path, searchParams });
  if (sharedQuery === undefined) return undefined;

  const view = { ...viewAskedIn(headers, store), language, ...(await signedInGroupPrices(store, headers)) };
  const route = storefrontPath(store, view, { pathname: path, searchParams });
  const key = `${route} ${store.id} ${store.url}`;
  return { host: plainHostname(host), url: pathname + sharedQuery, view: formatView(view), route, key };
}

/** Answers with catalogue pages from memory, before Next.js sees the request. False leaves the request to it. */
export function sharedPages(
  cache: TaggedCache<RenderedPage>,
  render: Renderer,
): (request: IncomingMessage, response: ServerResponse) => Promise<boolean> {
  async function find(request: IncomingMessage): Promise<FoundPage | undefined> {
    const order = await orderFor(request);
    if (!order) return undefined;
    let newHtml: Uint8Array | undefined;
    const page = await cache.obtain(order.key, async () => {
      const rendered = await renderForAnyone(order, request, render);
      newHtml = rendered.html;
      return rendered.page;
    });
    return { page, newHtml };
  }

  return async (request, response) => {
    // Whatever has gone wrong, Next.js meets it again, and has the page that says so.
    const found = await find(request).catch(() => undefined);
    if (found) sendPage(request, response, found);
    return found !== undefined;
  };
}
