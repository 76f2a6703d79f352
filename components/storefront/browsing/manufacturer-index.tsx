import { Factory } from 'lucide-react';
import type { ReactNode } from 'react';
import { BrowseLink } from '@/components/storefront/browse-link';
import { Breadcrumbs } from '@/components/storefront/catalog/breadcrumbs';
import { EmptyState } from '@/components/storefront/empty-state';
import { currentShop, type Shop } from '@/components/storefront/shop';
import { iconButton, pageBody, pageTitle, panelTitle } from '@/components/storefront/styles';
import type { ManufacturerView } from '@/lib/engine/catalog/manufacturers';
import { listShopManufacturers } from '@/lib/engine/catalog/shop-manufacturers';
import { initialOf, ManufacturerLogo } from './manufacturer-logo';
import { manufacturerPath } from './manufacturer-path';

/** More than this are easier to find by letter. */
const MOST_CARDS = 48;

interface IndexProps {
  shop: Shop;
  manufacturers: ManufacturerView[];
}

export async function ManufacturerIndex(): Promise<ReactNode> {
  const shop = await currentShop();
  const { t } = shop;
  const { items } = await shop.ask(listShopManufacturers, {});
  const Index = items.length > MOST_CARDS ? ByLetter : Cards;
  return (
    <div className={pageBody}>
      <Breadcrumbs above={[]} here={t('storefront.manufacturers.title')} />
      <h1 className={pageTitle}>{t('storefront.manufacturers.title')}</h1>
      {items.length > 0 ? (
        <Index shop={shop} manufacturers={items} />
      ) : (
        <EmptyState
          icon={Factory}
          title={t('storefront.catalog.emptyTitle')}
          body={t('storefront.manufacturers.emptyBody')}
        >
          <BrowseLink />
        </EmptyState>
      )}
    </div>
  );
}

function Cards({ shop: { t, href }, manufacturers }: IndexProps): ReactNode {
  return (
    <ul className="mt-8 grid grid-cols-1 gap-4 sm:gap-6 md:grid-cols-2 xl:grid-cols-3">
      {manufacturers.map((manufacturer) => (
        <li
          key={manufacturer.id}
          className="relative flex items-start gap-4 rounded-card border border-line p-4 hover:border-edge sm:p-5"
        >
          <ManufacturerLogo manufacturer={manufacturer} className="size-20" />
          <div className="min-w-0">
            <h2 className={panelTitle}>
              <a href={href(manufacturerPath(manufacturer.slug))} className="after:absolute after:inset-0">
                {manufacturer.name}
              </a>
            </h2>
            <p className="mt-1 line-clamp-3 text-muted text-sm empty:hidden">{manufacturer.description}</p>
            <p className="mt-2 text-sm">{t('storefront.catalog.count', { count: manufacturer.productCount })}</p>
          </div>
        </li>
      ))}
    </ul>
  );
}

function ByLetter({ shop: { t, href, language }, manufacturers }: IndexProps): ReactNode {
  const letters = [...new Set(manufacturers.map(({ name }) => initialOf(name)))];
  const numbers = new Intl.NumberFormat(language);
  return (
    <>
      <nav aria-label={t('storefront.manufacturers.initials')} className="-mx-2 my-6 flex flex-wrap">
        {letters.map((letter, at) => (
          <a key={letter} href={`#letter-${at}`} className={`${iconButton} font-medium`}>
            {letter}
          </a>
        ))}
      </nav>
      {letters.map((letter, at) => (
        <section key={letter} id={`letter-${at}`} className="flex gap-4 border-line border-t py-5">
          <h2 className={`${panelTitle} w-8 shrink-0 sm:w-16`}>{letter}</h2>
          <ul className="grid min-w-0 grow grid-cols-2 gap-x-6 text-sm *:py-1.5 md:grid-cols-3 lg:grid-cols-4">
            {manufacturers
              .filter(({ name }) => initialOf(name) === letter)
              .map(({ slug, name, productCount }) => (
                <li key={slug}>
                  <a href={href(manufacturerPath(slug))} className="hover:underline">
                    {name} <span className="text-muted">({numbers.format(productCount)})</span>
                  </a>
                </li>
              ))}
          </ul>
        </section>
      ))}
    </>
  );
}
