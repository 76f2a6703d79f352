import { readFile } from 'node:fs/promises';
import { textOf } from '../documents/read-pdf';
import { openStore } from '../support/browser';
import { addProduct } from '../support/client';
import { expectConfirmation, field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';
import { addToCart, aGuest, alert, checkOut, fill, placeOrder, summary, thanks } from './shop-support';

test('staff tie a product to a promotion, and a guest buys the certificate for a friend, who redeems it', async ({
  page,
}) => {
  const store = await openStore();
  const [product, lamp] = [
    await addProduct(store, { name: 'Treat', price: 2000 }),
    await addProduct(store, { price: 4000 }),
  ];
  await store.admin.post('/admin/payment-methods', { module: 'test-gateway' });
  await store.admin.post('/admin/promotions', {
    name: '$25 off',
    module: 'order-discount',
    settings: { amount: 2500 },
  });
  await openAdmin(page, store, `/products/${product.slug}/gift`);
  await fill(page, { 'Sold as': 'Certificate for “$25 off”' });
  await press(page, 'Save');
  await expectConfirmation(page, 'Saved');

  await checkOut(page, store, product);
  await fill(page, { ...aGuest, 'Recipient’s name': 'Noor', 'Recipient’s email': 'noor', 'Your message': 'Enjoy!' });
  await page.getByRole('radio', { name: /Test/ }).check();
  await press(page, 'Place order and pay');
  await expect(field(page, 'Recipient’s email')).toHaveAttribute('aria-invalid', 'true');
  await fill(page, { 'Recipient’s email': 'noor@example.com' });
  await press(page, 'Place order and pay');
  await page.getByRole('button', { name: /Approve/ }).click();
  const gifts = page.getByRole('region', { name: 'Your gifts' });
  await expect(gifts).toContainText('For Noor · Mailed to noor@example.com');
  const code = await gifts.getByRole('code').innerText();
  const [download] = await Promise.all([page.waitForEvent('download'), gifts.getByRole('link').click()]);
  const printed = await textOf(await readFile(await download.path()));
  for (const part of [code, 'For Noor', 'Enjoy!', '$25 off']) expect(printed).toContain(part);

  const redeem = async () => {
    await addToCart(page, `${store.url}/products/${lamp.slug}`);
    await fill(page, { 'Discount code': code });
    await press(page, 'Apply');
  };
  await redeem();
  await expect(page.getByRole('main')).toContainText('$15.00');
  await placeOrder(page, { email: 'noor@example.com' });
  await expect(summary(page)).toContainText('Total$15.00');
  await redeem();
  await expect(field(page, 'Discount code')).toHaveAttribute('aria-invalid', 'true');
});

test('without scripts, a card pays part of an order, and a balance that has shrunk is announced', async ({
  browser,
  page: admin,
}) => {
  const store = await openStore();
  const lamp = await addProduct(store, { price: 4000 });
  const { id, giftCode } = await store.admin.post('/admin/gift-cards', { amount: 5000 });
  const page = await browser.newPage({ javaScriptEnabled: false });
  await checkOut(page, store, lamp);
  await fill(page, aGuest);
  await page.getByText('Pay with a gift card').click();
  await field(page, 'Gift card code').fill(giftCode);
  await field(page, 'Gift card code').press('Enter');
  await expect(summary(page)).toContainText('Left to pay$0.00');

  await openAdmin(admin, store, `/gift-cards/${id}`);
  await fill(admin, { Change: 'Take off', 'Amount (USD)': '25' });
  await press(admin, 'Adjust the balance');
  await expectConfirmation(admin, 'The card now holds $25.00');

  await press(page, 'Place order');
  await expect(alert(page)).toContainText('balance has changed');
  await expect(summary(page)).toContainText('Left to pay$15.00');
  await press(page, 'Place order');
  await expect(thanks(page)).toBeVisible();
  await expect(summary(page)).toContainText('-$25.00Remainder$15.00');

  await admin.goto(`${store.url}/admin/orders/1001`);
  await press(admin, 'Refund');
  await fill(admin.getByRole('dialog'), { 'Amount (USD)': '10' });
  await admin
    .getByRole('dialog')
    .getByRole('button', { name: /refund/i })
    .last()
    .click();
  await expectConfirmation(admin, '$10.00');
  await page.goto(`${store.url}/gift-cards`);
  await field(page, 'Gift card code').fill(giftCode);
  await press(page, 'Check balance');
  await expect(page.getByRole('main')).toContainText('holds $10.00');
  await page.close();
});

test('without scripts, codes in the wrong fields are led to the right ones, and a recipient is kept', async ({
  browser,
  page: admin,
}) => {
  const store = await openStore();
  const [lamp, card] = [
    await addProduct(store, { price: 4000 }),
    await addProduct(store, { name: 'Card', price: 2000 }),
  ];
  await store.admin.post('/admin/payment-methods', { module: 'test-gateway' });
  await store.admin.patch(`/admin/products/${card.slug}/gift`, { gift: { kind: 'card' } });
  const fiveOff = { name: '$5 off', module: 'order-discount', settings: { amount: 500 } };
  await store.admin.post('/admin/promotions', { ...fiveOff, coupons: [{ code: 'FIVE' }] });
  await store.admin.post('/admin/promotions', { ...fiveOff, minimumOrder: 5000, coupons: [{ code: 'FIFTY' }] });
  const { giftCode } = await store.admin.post('/admin/gift-cards', { amount: 1000 });
  const page = await browser.newPage({ javaScriptEnabled: false });
  async function enter(label, code, button) {
    if (!(await field(page, label).isVisible())) await page.getByText('Pay with a gift card', { exact: true }).click();
    await field(page, label).fill(code);
    await press(page, button);
  }
  await addToCart(page, `${store.url}/products/${card.slug}`);
  await checkOut(page, store, lamp);
  await fill(page, { ...aGuest, 'Recipient’s name': 'Noor', 'Recipient’s email': 'noor@example.com' });

  await enter('Discount code', 'FIFTY', 'Apply');
  await expect(field(page, 'Discount code')).toHaveAccessibleDescription(/\$10.00 short.*certificates do not count/);
  await enter('Gift card code', 'five', 'Use card');
  await expect(field(page, 'Gift card code')).toHaveAccessibleDescription(/under “Discount code”/);
  await enter('Discount code', 'five', 'Apply');
  await enter('Discount code', giftCode, 'Apply');
  await expect(field(page, 'Discount code')).toHaveAccessibleDescription(/under “Pay with a gift card”/);
  await enter('Gift card code', giftCode, 'Use card');
  await expect(summary(page)).toContainText('Left to pay$45.00');
  await page.getByRole('radio', { name: /Test/ }).check();
  await press(page, /^Place order/);
  await page.getByRole('button', { name: /Approve/ }).click();
  await expect(page.getByRole('region', { name: 'Your gifts' })).toContainText('For Noor · Mailed to noor@example.com');
  await page.close();

  await openAdmin(admin, store, '/orders/1001');
  await press(admin, 'Refund');
  await admin.getByRole('checkbox', { name: 'Card', exact: true }).check();
  await expect(admin.getByRole('dialog')).toContainText('The money goes back through Test payment');
});
