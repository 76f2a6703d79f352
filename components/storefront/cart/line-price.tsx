import type { ReactNode } from 'react';
import { Price } from '@/components/storefront/catalog/price';
import { currentShop } from '@/components/storefront/shop';
import type { CartLine } from './lines';

export async function LinePrice({ line: { unitPrice, listPrice, quantity } }: { line: CartLine }): Promise<ReactNode> {
  const { t, money } = await currentShop();
  return (
    <Price
      price={money(unitPrice * quantity)}
      listPrice={listPrice ? money(listPrice * quantity) : null}
      wasLabel={t('storefront.catalog.was')}
      className="max-w-1/2 shrink-0 flex-col items-end! self-start font-medium"
    />
  );
}
