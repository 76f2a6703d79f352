import type { ReactNode } from 'react';
import { categoryPath } from '@/components/storefront/addresses';
import { categoriesIn, currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { eyebrow, pageWidth, sectionTitle, textLink } from '@/components/storefront/styles';

const MOST_CATEGORIES = 6;

export async function Footer(): Promise<ReactNode> {
  const shop = await currentShop();
  const { profile, t } = shop;
  const categories = categoriesIn(shop, null).slice(0, MOST_CATEGORIES);
  return (
    <footer className="mt-20 bg-surface sm:mt-28">
      <div className={`${pageWidth} grid grid-cols-2 gap-x-8 gap-y-10 py-14 md:grid-cols-4`}>
        <div className="col-span-2 max-w-sm space-y-4">
          <p className={sectionTitle}>{profile.name}</p>
          {profile.tagline && <p className="text-muted text-sm/6">{profile.tagline}</p>}
          {profile.contactEmail && (
            <a
              href={`mailto:${encodeURIComponent(profile.contactEmail).replace('%40', '@')}`}
              className={`${textLink} text-sm`}
            >
              {profile.contactEmail}
            </a>
          )}
        </div>
        <LinkColumn
          title={t('storefront.frame.shop')}
          links={[
            { href: '/products', label: t('storefront.catalog.all') },
            ...categories.map(({ slug, name }) => ({ href: categoryPath(slug), label: name })),
          ]}
        />
        <LinkColumn
          title={t('storefront.frame.service')}
          links={[
            { href: '/search', label: t('storefront.search.title') },
            { href: '/account', label: t('storefront.account.title') },
            { href: '/cart', label: t('storefront.cart.title') },
          ]}
        />
        <p className="col-span-full border-line border-t pt-6 text-muted text-xs">
          {t('storefront.frame.copyright', { store: profile.name })}
        </p>
      </div>
    </footer>
  );
}

function LinkColumn({ title, links }: { title: string; links: { href: string; label: string }[] }): ReactNode {
  return (
    <div>
      <h2 className={eyebrow}>{title}</h2>
      <ul className="mt-3 text-sm">
        {links.map(({ href, label }) => (
          <li key={href}>
            <ShopLink href={href} className="inline-block py-1.5 hover:underline">
              {label}
            </ShopLink>
          </li>
        ))}
      </ul>
    </div>
  );
}
