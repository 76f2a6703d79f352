import { expect, test } from 'vitest';
import { textOf } from '../documents/read-pdf';
import { giftProduct } from '../gifts/support';
import { addMember, offerFor } from '../prices/pricing';
import { addPromotion } from '../promotions/support';
import { addCustomer, addProduct, anAddress, buy, lineOf, readyCart, statusOf, submitCart } from '../support/client';
import { openStore } from '../support/mall';
import { addRate } from '../support/selling';
import { addGroupWith, apply, decide, mailsTo, setTerms } from './support';

/** With 25% tax, goods of 100.00 net and shipping of 8.00 net, whichever way its prices are entered. */
async function storeWithExemptGroup(pricesIncludeTax) {
  const store = await openStore({ pricesIncludeTax });
  const entered = (net) => (pricesIncludeTax ? net * 1.25 : net);
  await addRate(store.admin, { country: 'US', rate: '25', name: 'VAT' });
  await store.admin.patch('/admin/shipping-methods/standard', {
    taxClass: 'standard',
    settings: { price: entered(800) },
  });
  const product = await addProduct(store, { price: entered(10_000) });
  const group = await addGroupWith(store, { isTaxExempt: true, takesApplications: true, exemptionNote: 'For resale' });
  return { store, product, group, member: await addMember(store, group) };
}

test.for([
  ['without', false],
  ['with', true],
])('where prices are %s tax, an exemption holds from the page to the credit note', async ([, isGross]) => {
  const { store, product, group } = await storeWithExemptGroup(isGross);
  await store.admin.patch('/admin/settings', { keepsGrossPrices: isGross });
  await store.admin.patch('/admin/order-totals/tax', { enabled: false });
  const dealer = await addCustomer(store);
  await decide(store.admin, await apply(dealer, group, { taxNumber: 'X-42' }), 'approved');
  const reason = 'For resale (tax number X-42)';

  expect((await offerFor(dealer.client, product)).price).toBe(10_000);
  const order = await buy(dealer.client, [lineOf(product, 2)]);
  expect(order).toMatchObject({ taxExemption: reason, taxes: [], totals: { shipping: 800, tax: 0, total: 20_800 } });
  expect(await buy(store.guest, [lineOf(product, 2)])).toMatchObject({
    taxExemption: null,
    totals: { tax: 5200, total: 26_000 },
  });
  await expect
    .poll(async () => (await mailsTo(store, 'buyer@example.com', new RegExp(order.number)))[0]?.body, {
      timeout: 20_000,
    })
    .toContain(reason);

  await setTerms(store, group, { isTaxExempt: false, exemptionNote: '' });
  const returned = await store.admin.post(`/admin/orders/${order.id}/returns`, {
    lines: [{ lineId: order.lines[0].id, quantity: 1 }],
  });
  expect(returned.refund).toBe(10_000);
  await store.admin.post(`/admin/orders/${order.id}/cancel`, {});
  const documents = (await store.admin.get('/admin/documents')).items.filter(({ orderId }) => orderId === order.id);
  expect(new Set(documents.map(({ kind }) => kind))).toEqual(new Set(['invoice', 'credit-note']));
  for (const { id, taxBands } of documents) {
    expect(taxBands).toMatchObject([{ label: 'Exempt from tax', tax: 0 }]);
    const text = await textOf(await store.admin.get(`/admin/documents/${id}`));
    expect(text).toContain(reason);
    expect(text).not.toMatch(/VAT|with tax/i);
  }
});

test('a gift card has no tax to take off, on its page, in a filter or in the cart', async () => {
  const { store, member } = await storeWithExemptGroup(true);
  const card = await giftProduct(store, 5000);

  expect((await offerFor(member.client, card)).price).toBe(5000);
  expect((await member.client.get('/browse?minPrice=5000&maxPrice=5000')).total).toBe(1);
  expect((await member.client.post('/carts', { lines: [lineOf(card)] })).totals.total).toBe(5000);
});

test('staff shop for a member without tax, and can send that order where the tax would have differed', async () => {
  const { store, product, member } = await storeWithExemptGroup(false);
  await addRate(store.admin, { country: 'US', region: 'NY', rate: '4' });
  const { token } = await store.admin.post(`/admin/customers/${member.id}/sessions`);
  const orderedBy = async (client) => {
    const { id } = await client.post('/carts', { lines: [lineOf(product)] });
    const change = { email: member.email, shippingAddress: { ...anAddress, region: 'FL' } };
    return (await submitCart(client, await client.patch(`/carts/${id}`, change))).body;
  };
  const [assisted, asGuest] = [await orderedBy(store.guest.as(token)), await orderedBy(store.guest)];
  const move = ({ id }) =>
    statusOf(store.admin, 'PATCH', `/admin/orders/${id}/address`, {
      shippingAddress: { ...anAddress, region: 'NY', postcode: '10001' },
    });

  expect([assisted.totals.tax, asGuest.totals.tax]).toEqual([0, 2700]);
  expect([await move(assisted), await move(asGuest)]).toEqual([200, 422]);
});

test.for([
  [false, 'as-prices', 12_250],
  [false, 'after-tax', 12_500],
  [true, 'as-prices', 12_500],
  [true, 'before-tax', 12_250],
])('10.00 off is 10.00 off for a member (prices with tax: %s, %s)', async ([isGross, taxBasis, taxedTotal]) => {
  const { store, product, member } = await storeWithExemptGroup(isGross);
  await addPromotion(store, { settings: { amount: 1000, taxBasis } });
  const lines = [lineOf(product)];

  const cart = await readyCart(member.client, lines);
  expect(cart.totals).toEqual({ subtotal: 10_000, discount: 1000, shipping: 800, fees: 0, tax: 0, total: 9800 });
  expect((await readyCart(store.guest, lines)).totals.total).toBe(taxedTotal);
  expect(await store.admin.post('/admin/price-explanations', { lines, email: member.email })).toMatchObject({
    lines: [{ regularPrice: 10_000, unitPrice: 10_000, priceSource: 'regular' }],
    totals: cart.totals,
    totalRows: expect.arrayContaining([expect.objectContaining({ label: 'For resale', amount: 0 })]),
  });
});

test("a group gates promotions, whose minimum goes by the member's own prices", async () => {
  const { store, product, group, member } = await storeWithExemptGroup(true);
  const add = (name, fields) => addPromotion(store, { name, ...fields });
  await add('Dealers', { rules: { groups: { include: [group.id] } } });
  await add('Retail', { rules: { groups: { exclude: [group.id] } } });
  await add('From 120', { minimumOrder: 12_000 });
  const names = (promotions) => promotions.map(({ name }) => name);
  const got = async (client) => names((await readyCart(client, [lineOf(product)])).promotions);
  const listed = async (side) => names((await store.admin.get(`/admin/promotions?${side}=${group.id}`)).items);

  expect([await got(member.client), await got(store.guest)]).toEqual([['Dealers'], ['Retail', 'From 120']]);
  expect([await listed('forGroup'), await listed('notForGroup')]).toEqual([['Dealers'], ['Retail']]);
  await store.admin.delete(`/admin/customer-groups/${group.id}`);
  expect(await got(store.guest)).not.toContain('Dealers');
});
