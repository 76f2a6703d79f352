import type { ReactNode } from 'react';
import { productPath } from '@/components/storefront/addresses';
import type { SummaryRow } from '@/components/storefront/orders/summary';
import { LineGifts } from '@/components/storefront/registries/cart-gifts';
import { LineNeeds } from '@/components/storefront/related/cart-suggestions';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { Picture } from '@/components/ui/picture';
import type { CartView } from '@/lib/engine/cart/price-cart';
import { partLabel } from '@/lib/engine/catalog/bundles/part-label';
import { LineDiscounts } from './line-discounts';
import { LineForm } from './line-form';
import { LineParts } from './line-parts';
import { LinePrice } from './line-price';
import { type CartLine, isShort, optionsLabel, shortageOf } from './lines';

interface CartItemProps {
  cartId: string;
  line: CartLine;
  gifting: CartView['gifting'];
  discounts?: SummaryRow[];
}

export async function CartItem({ cartId, line, gifting, discounts = [] }: CartItemProps): Promise<ReactNode> {
  const { t, money } = await currentShop();
  const { id, quantity, available } = line;
  const options = optionsLabel(line);
  const name = options ? `${line.name}, ${options}` : line.name;
  return (
    <li className="grid grid-cols-[5rem_minmax(0,1fr)] items-start gap-4 py-6 sm:grid-cols-[8rem_minmax(0,1fr)] sm:gap-x-6">
      <Picture image={line.image} alt="" sizes="8rem" className="aspect-square rounded-control sm:row-span-2" />
      <div className="flex justify-between gap-4">
        <div className="space-y-1 text-sm">
          <h2 className="font-medium text-base">
            <ShopLink href={productPath(line.slug)} className="hover:underline">
              {line.name}
            </ShopLink>
          </h2>
          {options && <p className="text-muted">{options}</p>}
          <LineParts parts={line.parts.map(partLabel)} />
          {quantity > 1 && <p className="text-muted">{t('storefront.cart.each', { price: money(line.unitPrice) })}</p>}
          <LineDiscounts discounts={discounts} />
          {line.onBackOrder && <p className="text-muted">{t('storefront.product.onBackOrder')}</p>}
          <LineNeeds line={line} />
          <LineGifts gifting={gifting} line={line} />
          {isShort(line) && !line.lacksProduct && (
            <p className="font-medium text-danger">{t(shortageOf(line), { available })}</p>
          )}
        </div>
        <LinePrice line={line} />
      </div>
      <div className="self-end max-sm:col-span-2">
        <LineForm
          cartId={cartId}
          line={{ id, quantity, available }}
          text={{
            quantity: t('storefront.cart.quantity', { name }),
            fewer: t('storefront.cart.fewer', { name }),
            more: t('storefront.cart.more', { name }),
            update: t('storefront.cart.update'),
            updateLine: t('storefront.cart.updateLine', { name }),
            remove: t('storefront.cart.remove'),
            removeLine: t('storefront.cart.removeLine', { name }),
          }}
        />
      </div>
    </li>
  );
}
