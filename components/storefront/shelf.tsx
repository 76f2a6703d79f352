import type { ReactNode } from 'react';
import { ShopLink } from '@/components/storefront/shop-link';
import { currentShop } from './shop';
import { pageWidth, sectionTitle, textLink } from './styles';

interface ShelfProps {
  title: string;
  /** Where the rest of what it shows can be found. */
  more?: string;
  children: ReactNode;
}

/** A titled section as wide as the page. */
export async function Shelf({ title, more, children }: ShelfProps): Promise<ReactNode> {
  const { t } = await currentShop();
  return (
    <section className={`${pageWidth} shelf`}>
      <div className="shelf-head">
        <h2 className={sectionTitle}>{title}</h2>
        {more && (
          <ShopLink href={more} className={`${textLink} shelf-more`}>
            {t('storefront.home.viewAll')}
          </ShopLink>
        )}
      </div>
      {children}
    </section>
  );
}
