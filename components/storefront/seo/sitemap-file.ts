import { getSitemap } from '@/lib/engine/content/seo/sitemap';
import { openStoreBySlug } from '@/lib/engine/tenancy/directory';
import { toXml, XML_DECLARATION } from '@/lib/platform/text/xml';
import { asAnyone } from '@/lib/web/call';
import { orNotFound } from '@/lib/web/pages';
import type { StorefrontParams } from '@/lib/web/routing';

const namespace = { '@xmlns': 'http://www.sitemaps.org/schemas/sitemap/0.9' };

/** Without a part, it is the whole sitemap if that fits in one file, else the index of its parts. */
export async function sitemapFile(params: StorefrontParams, part?: string): Promise<Response> {
  const { parts, addresses } = await orNotFound(asAnyone(params)(getSitemap, { part }));
  const { url } = await openStoreBySlug(params.store);
  // A sitemap speaks only for the addresses in or below its own folder, so the parts stand at the root.
  const files = Array.from({ length: parts }, (_, at) => ({ loc: `${url}/sitemap-${at + 1}.xml` }));
  const tree =
    parts > 1 && !part
      ? { sitemapindex: { ...namespace, sitemap: files } }
      : { urlset: { ...namespace, url: addresses.map((loc) => ({ loc })) } };
  return new Response(XML_DECLARATION + toXml(tree), { headers: { 'Content-Type': 'application/xml; charset=utf-8' } });
}
