import { openStore } from '../support/browser';
import { addProduct } from '../support/client';
import { openGatewayAccount } from '../support/gateways/client';
import { field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';
import { openDialog, refund } from './order-support';
import { aGuest, checkOut, fill, summary, thanks } from './shop-support';

const GATEWAY_PAGE = /^https:\/\/\w+\.(stripe|paypal)\.example\//;

test.skip(() => !process.env.GALLERIA_STRIPE_URL, 'A mall that was running already has no stand-ins');

async function chooseGateway(page, module, name) {
  const [store, gateway] = [await openStore(), await openGatewayAccount(module)];
  await store.admin.post('/admin/payment-methods', { module, secrets: gateway.secrets });
  await page.route(GATEWAY_PAGE, (route) => route.fulfill({ contentType: 'text/html', body: 'Pay here' }));
  await checkOut(page, store, await addProduct(store, { price: 2500 }));
  await fill(page, aGuest);
  await page.getByRole('radio', { name }).check();
  return { store, gateway };
}

async function goToGateway(page, module, name) {
  const chosen = await chooseGateway(page, module, name);
  await press(page, 'Place order and pay');
  await page.waitForURL(GATEWAY_PAGE);
  return chosen;
}

test("without JavaScript, the page's policy lets the form's answer lead to the gateway", async ({ browser }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await chooseGateway(page, 'stripe', 'Card (Stripe)');
  await Promise.all([page.waitForRequest(GATEWAY_PAGE), press(page, 'Place order')]);
  await page.close();
});

for (const [module, name, taken] of [
  ['stripe', 'Card (Stripe)', '2500 usd'],
  ['paypal', 'PayPal', '25.00 USD'],
]) {
  test(`a shopper goes to ${module}, comes back unpaid, goes again and pays`, async ({ page }) => {
    const { gateway } = await goToGateway(page, module, name);
    await page.goto(await gateway.wayBack(page.url()));
    await expect(thanks(page)).toBeHidden();

    await press(page, 'Continue');
    await page.waitForURL(GATEWAY_PAGE);
    await gateway.shopperPays(page.url());
    await page.goto(await gateway.wayBack(page.url()));

    await expect(thanks(page)).toBeVisible();
    await expect(summary(page)).toContainText('Paid$25.00');
    expect(await gateway.books()).toEqual({ attempts: 1, taken: [taken], refunded: [], faults: [] });
  });
}

test('a refund that the gateway has not confirmed is shown as such, and cannot be settled by hand at once', async ({
  page,
}) => {
  const { store, gateway } = await goToGateway(page, 'stripe', 'Card (Stripe)');
  await gateway.shopperPays(page.url());
  await page.goto(await gateway.wayBack(page.url()));
  await gateway.behave({ refunds: 'pending' });
  await openAdmin(page, store, '/orders/1001');

  await refund(page, { choice: 'Another amount', amount: '10' });
  await expect(page.getByText('The refund of $10.00 is under way.')).toBeVisible();
  const dialog = await openDialog(page, 'Settle by hand');
  await field(dialog, 'How it ended').selectOption('No money went back');
  await press(dialog, 'Save');

  await expect(dialog.getByRole('alert')).toContainText('5 minutes');
  expect((await store.admin.get('/admin/orders/1001')).refunds).toMatchObject([{ amount: 1000, status: 'pending' }]);
});
