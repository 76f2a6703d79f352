import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { linkClass } from '@/components/admin/links';
import { load } from '@/components/admin/load';
import type { OrderProps } from '@/components/admin/orders/order-facts';
import { currentView } from '@/components/admin/view';
import { getGift, listOrderGifts } from '@/lib/engine/orders/gifts/staff-gifts';
import { giftBadge, giftName, giftPath } from './gift-parts';

export async function OrderGiftsCard({ order }: OrderProps): Promise<ReactNode> {
  const view = await currentView();
  const { t, may, money } = view;
  const { items } = may(listOrderGifts) ? await load(listOrderGifts, { number: order.id }) : { items: [] };
  if (items.length === 0) return null;
  return (
    <Card flush title={t('admin.gifts.title')} description={t('admin.gifts.ofOrder')}>
      <ul>
        {items.map((gift) => (
          <li key={gift.id} className="wrap-anywhere border-line border-t px-4 py-3 sm:px-5">
            <p className="flex flex-wrap items-center gap-x-2 font-medium">
              {may(getGift) ? (
                <Link href={giftPath(gift)} prefetch={false} className={linkClass}>
                  {giftName(gift, view)}
                </Link>
              ) : (
                giftName(gift, view)
              )}
              {giftBadge(gift, view)}
            </p>
            <p className="text-muted text-xs">
              {[
                gift.offer || t('admin.gifts.holds', { balance: money(gift.balance ?? 0, gift.currency) }),
                gift.recipientName,
                gift.email,
              ]
                .filter(Boolean)
                .join(' · ')}
            </p>
          </li>
        ))}
      </ul>
    </Card>
  );
}
