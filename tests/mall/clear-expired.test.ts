import { eq } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { operator } from '@/lib/cli/super-user';
import { carts } from '@/lib/engine/cart/schema';
import { customerLogins } from '@/lib/engine/customers/schema';
import { clearExpired } from '@/lib/engine/mall/clear-expired';
import { mallDb } from '@/lib/platform/db/handles';
import { runOperation } from '@/lib/platform/operations/run';
import { addCustomer, addProduct, buy, lineOf, partLike } from '../support/client';
import { openStore } from '../support/mall';

test('clears forgotten carts and expired logins, and keeps orders and whatever is in use', async () => {
  const store = await openStore();
  const longAgo = new Date('2020-01-01');
  const [gone, staying] = [await addCustomer(store), await addCustomer(store)];
  const order = await buy(store.guest, [lineOf(await addProduct(store))]);
  await store.guest.post('/carts');
  await mallDb().update(carts).set({ updatedAt: longAgo }).where(eq(carts.storeId, store.id));
  await mallDb().update(customerLogins).set({ expiresAt: longAgo }).where(eq(customerLogins.accountId, gone.id));
  const fresh = await store.guest.post('/carts');

  await runOperation(clearExpired, operator, {});

  expect(await mallDb().select({ id: carts.id }).from(carts).where(eq(carts.storeId, store.id))).toEqual([
    { id: fresh.id },
  ]);
  expect(await mallDb().$count(customerLogins, eq(customerLogins.accountId, gone.id))).toBe(0);
  expect((await staying.client.get('/me')).id).toBe(staying.id);
  expect(partLike(order, await store.guest.get(`/orders/${order.key}`))).toEqual(order);
});
