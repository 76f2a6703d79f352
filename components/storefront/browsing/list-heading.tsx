import { ExternalLink } from 'lucide-react';
import type { ReactNode } from 'react';
import { categoryPath } from '@/components/storefront/addresses';
import { Breadcrumbs } from '@/components/storefront/catalog/breadcrumbs';
import { FieldList, shownTexts } from '@/components/storefront/fields/shown-fields';
import { categoriesIn, currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { pageTitle, textLink } from '@/components/storefront/styles';
import type { ListDescription } from './list-description';
import { ManufacturerLogo } from './manufacturer-logo';

export async function ListHeading({ list }: { list: ListDescription }): Promise<ReactNode> {
  const shop = await currentShop();
  const { t } = shop;
  const { title, description, path, trail, category, manufacturer } = list;
  const inside = category || path === '/products' ? categoriesIn(shop, category?.slug ?? null) : [];
  return (
    <>
      <Breadcrumbs above={trail} here={title} />
      <div className="flex items-start gap-4 sm:gap-6">
        {manufacturer?.logo && <ManufacturerLogo manufacturer={manufacturer} className="size-16 sm:size-28" />}
        <div className="min-w-0">
          <h1 className={pageTitle}>{title}</h1>
          {description && <p className="mt-3 max-w-2xl whitespace-pre-line text-muted">{description}</p>}
          <FieldList texts={await shownTexts('category', category?.customFields)} className="mt-4 max-w-2xl" />
          {manufacturer?.website && (
            <a
              href={manufacturer.website}
              rel="noopener noreferrer"
              className={`${textLink} mt-1 inline-flex items-center gap-1.5 py-2 text-sm`}
            >
              {t('storefront.manufacturers.website', { host: new URL(manufacturer.website).hostname })}
              <ExternalLink aria-hidden className="size-3.5 shrink-0 rtl:-scale-x-100" />
            </a>
          )}
        </div>
      </div>
      {inside.length > 0 && (
        <nav
          aria-label={t('storefront.catalog.inside', { name: title })}
          className="-mx-4 mt-5 flex gap-2 overflow-x-auto px-4 py-1 sm:flex-wrap"
        >
          {inside.map((child) => (
            <ShopLink
              key={child.slug}
              href={categoryPath(child.slug)}
              className="max-w-64 shrink-0 truncate rounded-button bg-surface px-4 py-2.5 font-medium text-sm hover:bg-line"
            >
              {child.name}
            </ShopLink>
          ))}
        </nav>
      )}
    </>
  );
}
