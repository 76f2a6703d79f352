import { openStoreBySlug } from '@/lib/engine/tenancy/directory';
import { pathInLanguage } from '@/lib/platform/i18n/language-paths';
import type { StorefrontParams } from '@/lib/web/routing';

const UNLISTED = ['/account', '/cart', '/checkout', '/compare', '/orders/', '/registries', '/search'];

export async function GET(_request: Request, { params }: { params: Promise<StorefrontParams> }): Promise<Response> {
  const store = await openStoreBySlug((await params).store);
  const inEveryLanguage = [store.language, ...store.furtherLanguages].flatMap((language) =>
    UNLISTED.map((path) => pathInLanguage(store, language, path)),
  );
  const closed = ['/admin', '/api/', '/*?language=', '/*?currency=', ...inEveryLanguage];
  const lines = [
    'User-agent: *',
    ...closed.map((path) => `Disallow: ${path}`),
    '',
    `Sitemap: ${store.url}/sitemap.xml`,
  ];
  return new Response(`${lines.join('\n')}\n`, { headers: { 'Content-Type': 'text/plain; charset=utf-8' } });
}
