import type { Tab } from '@/components/admin/tabs';
import { listDeliveryAreas } from '@/lib/engine/pricing/delivery-areas';
import { listShippingMethods } from '@/lib/engine/pricing/shipping-methods';
import { listTaxAreas } from '@/lib/engine/tax/areas';
import { listTaxClasses } from '@/lib/engine/tax/classes';
import { listTaxRates } from '@/lib/engine/tax/rates';
import { getSettings } from '@/lib/engine/tenancy/settings';

export const shippingTabs: Tab[] = [
  { name: 'shipping', operation: listShippingMethods },
  { name: 'delivery-areas', operation: listDeliveryAreas },
];

export const taxTabs: Tab[] = [
  { name: 'tax-rates', operation: listTaxRates },
  { name: 'tax-areas', operation: listTaxAreas },
  { name: 'tax-classes', operation: listTaxClasses },
  { name: 'tax-settings', operation: getSettings },
];

export const settingsTabs: Tab[] = (
  [
    'settings',
    'seller-settings',
    'checkout-settings',
    'country-settings',
    'list-settings',
    'stock-settings',
    'marketing-settings',
    'alert-settings',
  ] as const
).map((name) => ({ name, operation: getSettings }));
