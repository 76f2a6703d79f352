import { sitemapFile } from '@/components/storefront/seo/sitemap-file';
import type { StorefrontParams } from '@/lib/web/routing';

interface Route {
  params: Promise<StorefrontParams & { part?: string[] }>;
}

export async function GET(_request: Request, { params }: Route): Promise<Response> {
  return sitemapFile(await params, (await params).part?.[0]);
}
