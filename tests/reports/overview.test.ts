import { expect, test } from 'vitest';
import { placeOrder } from '@/lib/engine/orders/place-order';
import { getOverview } from '@/lib/engine/reports/overview';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { addProduct, lineOf, readyCart } from '../support/client';
import { openStore } from '../support/mall';

test("sales fall on the day that it was in the store's time zone", async () => {
  const store = await openStore({ timeZone: 'America/New_York' });
  const product = await addProduct(store, { price: 250 });
  const at = async (time) => ({ store: await storeById(store.id), actor: system, now: new Date(time) });
  for (const time of ['2026-03-08T04:59:00Z', '2026-03-08T05:00:00Z', '2026-03-09T03:59:00Z', '2026-01-01T12:00:00Z']) {
    const { id } = await readyCart(store.guest, [lineOf(product)]);
    await runOperation(placeOrder, await at(time), { id, paymentMethod: 'cod', expectedTotal: 250 });
  }

  const { days } = await runOperation(getOverview, await at('2026-03-09T12:00:00Z'), {});

  expect(days).toHaveLength(30);
  expect(days.filter((day) => day.orders > 0)).toEqual([
    { date: '2026-03-07', orders: 1, sales: 250 },
    { date: '2026-03-08', orders: 2, sales: 500 },
  ]);
});
