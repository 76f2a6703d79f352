import { Readable } from 'node:stream';
import { googleFeed } from '@/components/storefront/seo/google-feed';
import { shopAt } from '@/components/storefront/shop';
import { openStoreBySlug } from '@/lib/engine/tenancy/directory';
import type { StorefrontParams } from '@/lib/web/routing';
import { formatView, parseView } from '@/lib/web/shop-view';

export async function GET(_request: Request, { params }: { params: Promise<StorefrontParams> }): Promise<Response> {
  const { store, view } = await params;
  // The feed is the same whoever fetches it: neither their currency nor their price list counts.
  const { currency } = await openStoreBySlug(store);
  const shop = await shopAt({ store, view: formatView({ language: parseView(view).language, currency }) });
  const bytes = Readable.from(googleFeed(shop), { objectMode: false });
  return new Response(Readable.toWeb(bytes) as ReadableStream, {
    headers: { 'Content-Type': 'application/rss+xml; charset=utf-8' },
  });
}
