import { addPromotion } from '../promotions/support';
import { openStore } from '../support/browser';
import { addCustomer, addProduct, newPassword } from '../support/client';
import { expectConfirmation, field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';
import { addToCart, fill, submitSignIn } from './shop-support';

const part = (page, name) => page.getByRole('group', { name, exact: true });

async function pickProduct(condition, tag, name) {
  await fill(condition, { Tag: tag });
  await field(condition, 'Value').and(condition.getByRole('combobox')).fill(name);
  await condition.getByRole('option', { name }).click();
}

/** Opens a page, and waits until its banners are known. */
async function visit(page, url) {
  // The page before may still be asking for its own.
  await page.goto('about:blank');
  const answered = page.waitForResponse('**/api/visitor');
  await page.goto(url);
  return (await (await answered).json()).banners;
}

test('only a shopper who matches a segment from the builder gets its banner and its discount', async ({
  browser,
  page: admin,
}) => {
  const store = await openStore();
  await store.admin.patch('/admin/settings', { recordsBrowsing: true });
  const lamp = await addProduct(store, { name: 'Lamp', price: 9000 });
  const rug = await addProduct(store, { name: 'Rug', price: 2500 });
  const [wisher] = [await addCustomer(store), await addCustomer(store)];
  await wisher.client.post('/me/wishes', { variantId: lamp.variants[0].id });
  await wisher.client.post('/carts', { lines: [{ variantId: rug.variants[0].id, quantity: 2 }] });
  const [lampUrl, rugUrl, cartUrl] = [`products/${lamp.slug}`, `products/${rug.slug}`, 'cart'].map(
    (path) => `${store.url}/${path}`,
  );

  await openAdmin(admin, store, '/segments/new');
  await fill(admin, { Name: 'Keen on the lamp' });
  await fill(part(admin, 'Condition 1'), { Tag: 'Cart total', Comparison: 'is at least', Value: 'fifty' });
  await press(admin, 'Add group');
  await pickProduct(part(admin, 'Condition 2.1'), 'Products in a wish list', 'Lamp');
  await press(part(admin, 'Group 2'), 'Add condition');
  await pickProduct(part(admin, 'Condition 2.2'), 'Products viewed', 'Lamp');
  await press(admin, 'Save');
  await expect(part(admin, 'Condition 1')).toContainText('12.50');
  await fill(part(admin, 'Condition 1'), { Value: '50.01' });
  await expect(admin.getByText('0 of 2 customers match')).toBeVisible();
  await fill(part(admin, 'Condition 1'), { Value: '50' });
  await expect(admin.getByText('1 of 2 customers matches')).toBeVisible();
  await press(admin, 'Save');
  await expectConfirmation(admin, 'Segment added');

  await admin.getByRole('link', { name: 'Add banner' }).click();
  await fill(admin, { Headline: '<b>10% off</b> for you' });
  await press(admin, 'Save');
  await expectConfirmation(admin, 'Banner added');
  await admin.goto(`${store.url}/admin/segments`);
  await expect(admin.getByRole('row', { name: /Keen on the lamp/ })).toContainText(
    'Cart total is at least $50.00 AND (Products in a wish list include any of Lamp OR Products viewed include any of Lamp)',
  );
  const [segment] = (await store.admin.get('/admin/segments')).items;
  await addPromotion(store, { name: 'Keen discount', rules: { segments: { include: [segment.id] } } });

  const page = await (await browser.newContext()).newPage();
  const banner = page.getByRole('region', { name: '<b>10% off</b> for you' });
  async function expectOffer(isOffered) {
    expect(await visit(page, cartUrl)).toHaveLength(Number(isOffered));
    await expect(banner).toHaveCount(Number(isOffered));
    await expect(page.getByRole('main').getByText('Keen discount').first()).toBeVisible({ visible: isOffered });
  }
  async function answerConsent(answer) {
    await Promise.all([page.waitForResponse('**/api/browsing'), press(page, answer)]);
  }

  // A guest with a full cart, whose view of the lamp counts only once they consent.
  await addToCart(page, rugUrl, 2);
  await visit(page, lampUrl);
  await expectOffer(false);
  await expect(page.getByRole('button', { name: 'Privacy choices' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Allow' })).toBeHidden();
  await visit(page, lampUrl);
  await answerConsent('Allow');
  await expect(banner).toBeVisible();
  await expectOffer(true);
  expect(await (await page.goto(lampUrl)).text()).not.toContain('10% off');

  await page.goto(cartUrl);
  await expect(banner).toBeVisible();
  await page.getByRole('button', { name: 'One fewer of Rug' }).click();
  await expect(banner).toBeHidden();
  await expectOffer(false);
  await addToCart(page, rugUrl);
  await expectOffer(true);
  await press(page, 'Privacy choices');
  await answerConsent('Decline');
  await expectOffer(false);

  // A customer who has viewed nothing, and has the lamp in a wish list.
  await page.goto(`${store.url}/account`);
  await submitSignIn(page, wisher);
  await expect(banner).toBeVisible();
  await expectOffer(true);
  await page.context().close();
});

test('a customer gives their date of birth without JavaScript, and staff edit a tag of their own beside it', async ({
  browser,
  page: admin,
}) => {
  const store = await openStore();
  await store.admin.patch('/admin/settings', { asksBirthDate: true, asksGender: true });
  const page = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
  await page.goto(`${store.url}/account/register`);
  await fill(page, {
    ...{ 'First name': 'Ada', 'Last name': 'Lund', Email: 'ada@example.com', Password: newPassword() },
    'Date of birth (optional)': '1990-05-01',
  });
  await press(page, 'Create account');
  await page.goto(`${store.url}/account/details`);
  await fill(page, { 'Gender (optional)': 'Other' });
  await press(page, 'Save details');
  await page.context().close();

  await openAdmin(admin, store, '/customer-tags/new');
  await fill(admin, { Name: 'Fairs', Type: 'List of whole numbers' });
  await fill(admin, { 'Numbers kept': '2' });
  await press(admin, 'Save');
  await expectConfirmation(admin, 'Tag added');
  const [{ id }] = (await store.admin.get('/admin/customers')).items;
  await admin.goto(`${store.url}/admin/customers/${id}/edit`);
  await expect(field(admin, 'Date of birth')).toHaveValue('1990-05-01');
  await fill(admin, { Fairs: '1, 2, 3' });
  await press(admin, 'Update tags');
  await expect(field(admin, 'Fairs')).toHaveAttribute('aria-invalid', 'true');
  await fill(admin, { Fairs: '2024, 2026' });
  await press(admin, 'Update tags');
  await expectConfirmation(admin, 'Changes saved');

  const { tags } = await store.admin.get(`/admin/customers/${id}/tags`);
  expect(Object.fromEntries(tags.map(({ code, value }) => [code, value]))).toMatchObject({
    ...{ birthDate: '1990-05-01', gender: 'other', fairs: [2024, 2026] },
  });
});
