import { expect, test } from '@playwright/test';
import { openStore } from '../support/browser';
import { addProduct } from '../support/client';
import { openGatewayAccount } from '../support/gateways/client';
import { press } from './admin-support';
import { aGuest, checkOut, fill, summary, thanks } from './shop-support';

const GATEWAY_PAGE = /^https:\/\/\w+\.(stripe|paypal)\.example\//;

for (const [module, name, taken] of [
  ['stripe', 'Card (Stripe)', '2500 usd'],
  ['paypal', 'PayPal', '25.00 USD'],
]) {
  test(`a shopper goes to ${module}, comes back unpaid, goes again and pays`, async ({ page }) => {
    test.skip(!process.env.GALLERIA_STRIPE_URL, 'A mall that was running already has no stand-ins');
    const [store, gateway] = [await openStore(), await openGatewayAccount(module)];
    await store.admin.post('/admin/payment-methods', { module, secrets: gateway.secrets });
    await page.route(GATEWAY_PAGE, (route) => route.fulfill({ contentType: 'text/html', body: 'Pay here' }));
    await checkOut(page, store, await addProduct(store, { price: 2500 }));
    await fill(page, aGuest);
    await page.getByRole('radio', { name }).check();

    await press(page, 'Place order and pay');
    await page.waitForURL(GATEWAY_PAGE);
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
