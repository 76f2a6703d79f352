import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { categoryPath } from '@/components/storefront/addresses';
import { JsonLd } from '@/components/storefront/seo/json-ld';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import type { CategoryView } from '@/lib/engine/catalog/category-tree';

export async function Breadcrumbs({
  above,
  here,
}: {
  /** Categories, or other pages by their paths. */
  above: (CategoryView['ancestors'][number] | { path: string; name: string })[];
  here: string;
}): Promise<ReactNode> {
  const { t, profile, href: inLanguage } = await currentShop();
  const links = [
    { href: '/', name: t('storefront.catalog.home') },
    ...above.map((page) => ({ href: 'path' in page ? page.path : categoryPath(page.slug), name: page.name })),
  ];
  const steps = [...links.map(({ href, name }) => ({ name, item: profile.url + inLanguage(href) })), { name: here }];
  const itemListElement = steps.map((step, at) => ({ '@type': 'ListItem', position: at + 1, ...step }));
  return (
    <nav aria-label={t('storefront.catalog.breadcrumbs')} className="mb-4 sm:-mt-3 sm:mb-6">
      <ol className="flex flex-wrap items-center gap-x-1.5 text-muted text-sm">
        {links.map(({ href, name }) => (
          <li key={href} className="flex items-center gap-1.5">
            <ShopLink href={href} className="max-w-48 truncate py-1 hover:text-ink hover:underline">
              {name}
            </ShopLink>
            <ChevronRight aria-hidden className="size-3.5 rtl:rotate-180" />
          </li>
        ))}
        <li aria-current="page" className="min-w-16 flex-1 truncate text-ink">
          {here}
        </li>
      </ol>
      <JsonLd thing={{ '@type': 'BreadcrumbList', itemListElement }} />
    </nav>
  );
}
