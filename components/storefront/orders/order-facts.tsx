import type { ReactNode } from 'react';
import { isSameAddress } from '@/components/storefront/address/typed-address';
import { currentShop } from '@/components/storefront/shop';
import { eyebrow, textLink } from '@/components/storefront/styles';
import type { Address } from '@/lib/engine/customers/address';
import { asLines, type FieldText } from '@/lib/engine/fields/views';
import type { ShopperOrder } from '@/lib/engine/orders/shopper-order-view';
import { addressLines } from '@/lib/platform/i18n/address-lines';

export async function OrderFacts({ order }: { order: ShopperOrder }): Promise<ReactNode> {
  const { t, language } = await currentShop();
  const { shippingAddress, billingAddress, trackingNumber, trackingUrl, customFieldTexts: custom } = order;
  const written = (address: Address, fields: FieldText[]): string =>
    joined(...addressLines(address, language), address.phone, ...asLines(fields));
  const isOwed = order.balance.due > 0 && order.stage !== 'cancelled';
  const tracking = trackingUrl ? (
    <a href={trackingUrl} target="_blank" rel="noreferrer" className={textLink}>
      {trackingNumber}
    </a>
  ) : (
    trackingNumber
  );
  const facts = {
    status: order.statusName,
    tracking: trackingNumber && tracking,
    address: shippingAddress && written(shippingAddress, custom.shippingAddress),
    billingAddress: !isSameAddress(billingAddress, shippingAddress) && written(billingAddress, custom.billingAddress),
    shipping: joined(order.shippingName, order.shippingInstructions),
    payment: joined(order.paymentName, isOwed ? order.paymentInstructions : ''),
    contact: order.email,
    note: order.note,
  };

  return (
    <dl className="mt-8 grid grid-cols-1 gap-8 border-line border-t pt-8 sm:grid-cols-2">
      {(Object.keys(facts) as (keyof typeof facts)[])
        .filter((fact) => facts[fact])
        .map((fact) => (
          <div key={fact}>
            <dt className={eyebrow}>{t(`storefront.order.${fact}`)}</dt>
            <dd className="mt-2 whitespace-pre-line">{facts[fact]}</dd>
          </div>
        ))}
      {custom.order.map(({ code, label, text }) => (
        <div key={code}>
          <dt className={eyebrow}>{label}</dt>
          <dd className="wrap-anywhere mt-2 whitespace-pre-line">{text}</dd>
        </div>
      ))}
    </dl>
  );
}

const joined = (...lines: (string | undefined)[]): string => lines.filter(Boolean).join('\n');
