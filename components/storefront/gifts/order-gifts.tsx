import { clsx } from 'clsx';
import { Gift } from 'lucide-react';
import type { ReactNode } from 'react';
import { OrderSection } from '@/components/storefront/orders/order-section';
import { currentShop } from '@/components/storefront/shop';
import { badge } from '@/components/storefront/styles';
import { buttonClass } from '@/components/ui/button-class';
import { listMyOrderGifts, type OwnGift } from '@/lib/engine/orders/gifts/shopper-gifts';
import { asShopper } from '@/lib/web/call';

export async function OrderGifts({ orderKey }: { orderKey: string }): Promise<ReactNode> {
  const [{ t }, { items }] = await Promise.all([currentShop(), asShopper(listMyOrderGifts, { key: orderKey })]);
  if (items.length === 0) return null;
  return (
    <OrderSection title={t('storefront.gifts.title')}>
      <ul className="space-y-2">
        {items.map((gift) => (
          <GiftItem key={gift.id} gift={gift} orderKey={orderKey} />
        ))}
      </ul>
    </OrderSection>
  );
}

async function GiftItem({ gift, orderKey }: { gift: OwnGift; orderKey: string }): Promise<ReactNode> {
  const { t, money } = await currentShop();
  const { id, kind, state, giftCode, recipientName, email } = gift;
  const facts = [
    recipientName && t('gifts.for', { name: recipientName }),
    email && state === 'unpaid' && t('storefront.gifts.onceItIsPaid', { email }),
    email && state === 'active' && t('storefront.gifts.mailedTo', { email }),
  ];
  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-3 rounded-control border border-line p-3 sm:p-4">
      <div className="flex min-w-0 grow basis-60 gap-3">
        <Gift
          aria-hidden
          strokeWidth={1.5}
          className={clsx('mt-0.5 size-5 shrink-0', giftCode ? 'text-accent' : 'text-muted')}
        />
        <div className="wrap-anywhere space-y-0.5">
          <p className="font-medium">
            <span className="me-2">
              {t(`gifts.kinds.${kind}`)}: {kind === 'card' ? money(gift.value, gift.currency) : gift.offer}
            </span>
            {state !== 'active' && <span className={badge}>{t(`gifts.states.${state}`)}</span>}
          </p>
          {giftCode && <code className="block select-all font-mono tracking-wide">{giftCode}</code>}
          <p className="text-muted text-sm">{facts.filter(Boolean).join(' · ')}</p>
        </div>
      </div>
      {giftCode && (
        <a
          href={`/api/browser/orders/${orderKey}/gifts/${id}`}
          rel="nofollow"
          className={buttonClass({ className: 'max-sm:w-full' })}
        >
          {t('storefront.gifts.download')}
        </a>
      )}
    </li>
  );
}
