import { CreditCard, Package, Percent, Settings, Truck, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { load } from '@/components/admin/load';
import { currentView } from '@/components/admin/view';
import { createProduct } from '@/lib/engine/catalog/save-product';
import { listOrders } from '@/lib/engine/orders/staff-orders';
import { createPaymentMethod } from '@/lib/engine/pricing/payment-methods';
import { updateShippingMethod } from '@/lib/engine/pricing/shipping-methods';
import { createTaxRate } from '@/lib/engine/tax/rates';
import { updateSettings } from '@/lib/engine/tenancy/settings';
import { startImport } from '@/lib/engine/transfer/imports';
import { LinkRow } from './link-row';

const stocking = [
  { name: 'import', href: '/admin/import', icon: Upload, operation: startImport },
  { name: 'product', href: '/admin/products/new', icon: Package, operation: createProduct },
] as const;

const settingUp = [
  { name: 'shipping', href: '/admin/shipping', icon: Truck, operation: updateShippingMethod },
  { name: 'payments', href: '/admin/payments', icon: CreditCard, operation: createPaymentMethod },
  { name: 'tax', href: '/admin/tax-rates', icon: Percent, operation: createTaxRate },
  { name: 'settings', href: '/admin/settings', icon: Settings, operation: updateSettings },
] as const;

/** Until the store has both products and an order. */
export async function FirstSteps({ hasProducts }: { hasProducts: boolean }): Promise<ReactNode> {
  const { t, may } = await currentView();
  const steps = [...(hasProducts ? [] : stocking), ...settingUp].filter(({ operation }) => may(operation));
  if (steps.length === 0) return null;
  if (hasProducts && (!may(listOrders) || (await load(listOrders, { limit: 1 })).total > 0)) return null;
  return (
    <Card
      flush
      title={t('admin.first-steps.title')}
      description={t(hasProducts ? 'admin.first-steps.stocked' : 'admin.first-steps.empty')}
    >
      {steps.map(({ name, href, icon }) => (
        <LinkRow
          key={name}
          href={href}
          icon={icon}
          title={t(`admin.first-steps.${name}.title`)}
          body={t(`admin.first-steps.${name}.body`)}
        />
      ))}
    </Card>
  );
}
