import { Readable } from 'node:stream';
import { googleFeed } from '@/components/storefront/seo/google-feed';
import { shopAt } from '@/components/storefront/shop';
import { openStoreBySlug } from '@/lib/engine/tenancy/directory';
import { keptFile } from '@/lib/web/page-cache/kept-files';
import type { StorefrontParams } from '@/lib/web/routing';
import { formatView, parseView } from '@/lib/web/shop-view';

export async function GET(_request: Request, { params }: { params: Promise<StorefrontParams> }): Promise<Response> {
  const { store, view } = await params;
  // The feed is the same whoever fetches it: neither their currency nor their price list counts.
  const { id, currency, url } = await openStoreBySlug(store);
  const guestView = formatView({ language: parseView(view).language, currency });
  const feed = keptFile(store, `${guestView} ${id} ${url} feed`, async function* () {
    yield* googleFeed(await shopAt({ store, view: guestView }));
  });
  return new Response(Readable.toWeb(Readable.from(feed, { objectMode: false })) as ReadableStream, {
    headers: { 'Content-Type': 'application/rss+xml; charset=utf-8' },
  });
}
