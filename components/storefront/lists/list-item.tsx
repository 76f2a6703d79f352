import type { ReactNode } from 'react';
import { productPath } from '@/components/storefront/addresses';
import { Price } from '@/components/storefront/catalog/price';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { textLink } from '@/components/storefront/styles';
import { Picture } from '@/components/ui/picture';
import type { ListedWare } from '@/lib/engine/marketing/listed-wares';

export const quietButton = `${textLink} min-h-10 text-muted text-sm hover:text-ink`;

export const fullName = ({ name, options }: ListedWare): string => (options ? `${name}, ${options}` : name);

interface ListItemProps {
  ware: ListedWare;
  /** Under its name. */
  facts?: ReactNode;
  /** What can be done with it. */
  children: ReactNode;
}

export async function ListItem({ ware, facts, children }: ListItemProps): Promise<ReactNode> {
  const { t, money } = await currentShop();
  const { slug, name, options, image, availability, price, listPrice } = ware;
  return (
    <li className="grid grid-cols-[5rem_minmax(0,1fr)] items-start gap-4 py-6 sm:grid-cols-[8rem_minmax(0,1fr)] sm:gap-x-6">
      <Picture
        image={image}
        alt=""
        sizes="8rem"
        className={`aspect-square rounded-control sm:row-span-2 ${availability === 'withdrawn' ? 'opacity-50' : ''}`}
      />
      <div className="flex justify-between gap-4">
        <div className="wrap-anywhere min-w-0 space-y-1 text-sm">
          <h3 className="font-medium text-base">
            {availability === 'withdrawn' ? (
              name
            ) : (
              <ShopLink href={productPath(slug)} className="hover:underline">
                {name}
              </ShopLink>
            )}
          </h3>
          {options && <p className="text-muted">{options}</p>}
          {availability !== 'available' && (
            <p className="font-medium text-danger">{t(`storefront.lists.availability.${availability}`)}</p>
          )}
          {facts}
        </div>
        {price !== null && (
          <Price
            price={money(price)}
            listPrice={listPrice ? money(listPrice) : null}
            wasLabel={t('storefront.catalog.was')}
            className="shrink-0 flex-col items-end font-medium"
          />
        )}
      </div>
      <div className="flex flex-wrap items-end gap-x-5 gap-y-2 self-end max-sm:col-span-2">{children}</div>
    </li>
  );
}
