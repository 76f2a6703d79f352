import { type BlockProps, textLink } from 'galleria-mall/storefront';
import type { ReactNode } from 'react';

// Checkout is never cached, so its blocks are told of the shopper's cart.
export default function HelpWithOrder({ shop, cart }: BlockProps<'checkout.below'>): ReactNode {
  const goods = shop.money(cart.totals.subtotal);
  return (
    <p className="border-line border-t pt-6 text-muted text-sm">
      {shop.say({ en: `Your goods come to ${goods}.`, de: `Ihre Waren kosten ${goods}.` })}{' '}
      <a href={shop.href('/contact')} className={textLink}>
        {shop.say({ en: 'Ask us before you order', de: 'Fragen Sie uns vor dem Kauf' })}
      </a>
    </p>
  );
}
