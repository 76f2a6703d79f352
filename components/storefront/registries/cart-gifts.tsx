import { Gift } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CartLine } from '@/components/storefront/cart/lines';
import { registryPath } from '@/components/storefront/lists/paths';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { textLink } from '@/components/storefront/styles';
import { Notice } from '@/components/ui/notice';
import type { CartView } from '@/lib/engine/cart/price-cart';
import { deliveryNote } from './gift-delivery';

export async function LineGifts({ gifting, line }: Pick<CartView, 'gifting'> & { line: CartLine }): Promise<ReactNode> {
  const { t } = await currentShop();
  const gifts = gifting?.gifts.filter(({ lineId }) => lineId === line.id);
  return gifts?.map(({ quantity, stillWanted, registry: { key, title } }) => (
    <div key={key} className="space-y-1">
      <p className="wrap-anywhere flex gap-1.5">
        <Gift aria-hidden className="mt-0.5 size-4 shrink-0 text-accent" />
        <ShopLink href={registryPath(key)} className={textLink}>
          {quantity === line.quantity
            ? t('storefront.registries.cart.giftFor', { title })
            : t('storefront.registries.cart.someFor', { title, count: quantity })}
        </ShopLink>
      </p>
      {quantity > stillWanted && (
        <p className="font-medium text-danger">{t('storefront.registries.cart.tooMany', { count: stillWanted })}</p>
      )}
    </div>
  ));
}

export async function GiftNotice({ cart }: { cart: CartView }): Promise<ReactNode> {
  const { t } = await currentShop();
  const owner = cart.gifting?.shipsToOwner && cart.gifting.recipient;
  const note =
    deliveryNote(cart, t) ??
    (owner && t('storefront.registries.cart.toOwner', { name: `${owner.firstName} ${owner.lastName}` }));
  return note && <Notice className="mb-6">{note}</Notice>;
}
