import { expect, test } from 'vitest';
import { paying } from '../prices/pricing';
import { addProduct, buy, lineOf } from '../support/client';
import { storeWith } from './paying';

test.for(['stripe', 'paypal'])(
  "%s charges and refunds in the order's currency, after the store dropped it",
  async (module) => {
    const { store, gateway, notify } = await storeWith(module);
    await store.admin.post('/admin/currencies', { code: 'JPY', rate: '150' });
    const order = await buy(paying(store.guest, 'JPY'), [lineOf(await addProduct(store, { price: 2500 }))], module);
    await store.admin.delete('/admin/currencies/JPY');

    const { redirectUrl } = await store.guest.post(`/orders/${order.key}/payments`, {});
    await notify(await gateway.shopperPays(redirectUrl));
    const refund = await store.admin.post(`/admin/orders/${order.id}/refunds`, { amount: 1000 });

    expect(refund).toMatchObject({ status: 'done', currency: 'JPY', refundable: 2750 });
    expect((await gateway.books()).refunded).toEqual(['1000']);
    expect(await store.admin.get(`/admin/orders/${order.id}`)).toMatchObject({
      attention: null,
      balance: { paid: 3750 },
    });
    expect((await store.admin.get('/admin/documents')).items).toMatchObject([
      { currency: 'USD', total: 667, issued: { currency: 'JPY', total: 1000 } },
      { currency: 'USD', total: 2500, issued: { currency: 'JPY', total: 3750 } },
    ]);
    const mailed = async () => {
      const { items } = await store.admin.get('/admin/outbox?q=buyer@example.com');
      return (await Promise.all(items.map(({ id }) => store.admin.get(`/admin/outbox/${id}`))))
        .map(({ body }) => body)
        .join();
    };
    await expect.poll(mailed, { timeout: 15_000 }).toContain('¥3,750');
  },
);
