import type { DemoTax, DemoTrade } from '@/lib/demo/demo-types';
import { createOrderTotal } from '@/lib/engine/pricing/order-totals';
import { createPaymentMethod, updatePaymentMethod } from '@/lib/engine/pricing/payment-methods';
import { createShippingMethod, updateShippingMethod } from '@/lib/engine/pricing/shipping-methods';
import { createTaxArea } from '@/lib/engine/tax/areas';
import { createTaxRate } from '@/lib/engine/tax/rates';
import { updateSettings } from '@/lib/engine/tenancy/settings';
import type { Caller } from '@/lib/platform/operations/run';
import { runOperation } from '@/lib/platform/operations/run';
import { staffAt } from './callers';
import type { OpenStore } from './open-store';

const trackingUrl = 'https://parcels.example.com/track/{number}';

async function addTax(staff: Caller, { area, ...rate }: DemoTax): Promise<void> {
  const areaId = area && (await runOperation(createTaxArea, staff, area)).id;
  await runOperation(createTaxRate, staff, { ...rate, areaId, taxClass: 'standard' });
}

async function addShipping(staff: Caller, trade: DemoTrade): Promise<void> {
  const taxClass = trade.shippingTaxClass;
  await runOperation(updateShippingMethod, staff, {
    code: 'standard',
    name: 'Standard delivery',
    description: 'Three to five working days',
    taxClass,
    settings: { price: trade.standardPrice, trackingUrl },
  });
  const others = [
    {
      module: 'table',
      code: 'express',
      name: 'Express delivery',
      description: 'The next working day, priced by weight',
      settings: { table: trade.expressTable, boxGrams: 30_000, trackingUrl },
    },
    { module: 'free', position: 0, settings: { threshold: trade.freeFrom, trackingUrl } },
    { module: 'pick-up', settings: { location: trade.pickUpAt } },
  ];
  for (const method of others) await runOperation(createShippingMethod, staff, { ...method, taxClass });
}

async function addPayments(staff: Caller, { bankDetails, cashFee = 0, shippingTaxClass }: DemoTrade): Promise<void> {
  await runOperation(updatePaymentMethod, staff, {
    code: 'cod',
    taxClass: shippingTaxClass,
    settings: { fee: cashFee },
  });
  await runOperation(createPaymentMethod, staff, { module: 'bank-transfer', settings: { bankDetails } });
  await runOperation(createPaymentMethod, staff, { module: 'test-gateway' });
}

export async function setUpTrade({ demo: { trade }, store }: OpenStore): Promise<void> {
  const staff = staffAt(store);
  await runOperation(updateSettings, staff, trade.settings);
  for (const tax of trade.taxes) await addTax(staff, tax);
  await addShipping(staff, trade);
  await addPayments(staff, trade);
  if (trade.lowOrderFee)
    await runOperation(createOrderTotal, staff, { module: 'low-order-fee', position: 2, settings: trade.lowOrderFee });
}
