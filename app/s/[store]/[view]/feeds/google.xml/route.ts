import { Readable } from 'node:stream';
import { googleFeed } from '@/components/storefront/seo/google-feed';
import { shopAt } from '@/components/storefront/shop';
import type { StorefrontParams } from '@/lib/web/routing';

export async function GET(_request: Request, { params }: { params: Promise<StorefrontParams> }): Promise<Response> {
  const bytes = Readable.from(googleFeed(await shopAt(await params)), { objectMode: false });
  return new Response(Readable.toWeb(bytes) as ReadableStream, {
    headers: { 'Content-Type': 'application/rss+xml; charset=utf-8' },
  });
}
