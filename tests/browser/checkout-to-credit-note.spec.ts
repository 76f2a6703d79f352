import { textOf } from '../documents/read-pdf';
import { openStore } from '../support/browser';
import { addProduct } from '../support/client';
import { openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';
import { downloadDocument, receiveReturn, refund, shipOrder } from './order-support';
import { aGuest, alert, checkOut, fill, summary, thanks } from './shop-support';

const textOfDocument = async (page, name) => textOf(await downloadDocument(page, name));

test('an order goes from checkout through payment, shipping and a partial return to its credit note', async ({
  page: shopper,
  browser,
}) => {
  const store = await openStore();
  await store.admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'US', region: 'FL', rate: '7.5' });
  await store.admin.patch('/admin/shipping-methods/standard', { settings: { price: 495 } });
  await store.admin.post('/admin/payment-methods', { module: 'test-gateway' });
  const mug = await addProduct(store, { name: 'Mug', price: 1299, stock: 10 });
  const stock = async () => (await store.admin.get(`/admin/products/${mug.slug}`)).variants[0].stock;
  const merchant = await browser.newPage();

  await test.step('the shopper pays at the second try', async () => {
    await checkOut(shopper, store, mug, 3);
    await fill(shopper, { ...aGuest, 'Last name': 'Żółć-Παππάς' });
    await shopper.getByRole('radio', { name: 'Test payment' }).check();
    await expect(summary(shopper)).toContainText('Total$46.84');
    await press(shopper, 'Place order and pay');
    await press(shopper, 'Decline payment');
    await expect(alert(shopper)).toContainText('declined');
    expect(await stock()).toBe(7);
    await press(shopper, 'Continue');
    await press(shopper, 'Approve payment');

    await expect(thanks(shopper)).toBeVisible();
    await expect(summary(shopper)).toContainText('Paid$46.84');
    const invoice = await textOfDocument(shopper, /^Invoice/);
    for (const text of ['Żółć-Παππάς', '$2.92', '$46.84']) expect(invoice).toContain(text);
  });

  await test.step('staff ship it', async () => {
    await openAdmin(merchant, store, '/orders/1001');
    await shipOrder(merchant, { trackingNumber: 'PARCEL-1' });
  });

  await test.step('the shopper asks to return one of the three', async () => {
    await shopper.reload();
    await expect(shopper.getByRole('main')).toContainText('PARCEL-1');
    await shopper.getByText('Return items', { exact: true }).click();
    await fill(shopper, { Mug: '4', 'Reason (optional)': 'Chipped' });
    await press(shopper, 'Ask to return');
    await expect(alert(shopper)).toContainText('Mug');
    await fill(shopper, { Mug: '1' });
    await press(shopper, 'Ask to return');
    await expect(shopper.getByRole('region', { name: 'Returns' })).toContainText('Worth $13.96');
  });

  await test.step('staff take it back into stock and refund it', async () => {
    await merchant.reload();
    await expect(merchant.getByRole('main')).toContainText('Chipped');
    await receiveReturn(merchant);
    await refund(merchant);
    expect(await stock()).toBe(8);
  });

  await test.step('the shopper has the refund and its credit note', async () => {
    await shopper.reload();
    await expect(summary(shopper)).toContainText('Refunded$13.96');
    const creditNote = await textOfDocument(shopper, /^Credit note/);
    for (const text of ['Mug', '$0.97', '$13.96']) expect(creditNote).toContain(text);
  });
  await merchant.close();
});
