import { textOf } from '../documents/read-pdf';
import { mailTo } from '../languages/speaking';
import { addPromotion } from '../promotions/support';
import { openStore, superUser } from '../support/browser';
import { addCustomer, addProduct, addStaff, unique } from '../support/client';
import { expectConfirmation, field, openAdmin, press, signInAt } from './admin-support';
import { expect, test } from './fixtures';
import { downloadDocument } from './order-support';
import { addToCart, aGuest, alert, checkOut, fill, summary, thanks } from './shop-support';

const addBoots = (store) =>
  addProduct(store, { name: 'Boot', variants: ['7', '8'].map((Size) => ({ options: { Size }, price: 5000 })) });

async function pick(page, label, text, option) {
  await page.getByRole('combobox', { name: label }).fill(text);
  await page.getByRole('option', { name: option }).first().click();
}

async function enterCode(page, code) {
  await field(page, 'Discount code').fill(code);
  await page.keyboard.press('Enter');
}

test('a merchant sets up a promotion with coupons, and asks why a basket gets it or not', async ({ page }) => {
  const store = await openStore({ timeZone: 'America/New_York' });
  await addBoots(store);
  const { email } = await addCustomer(store, { firstName: 'Nora' });
  const main = page.getByRole('main');

  await openAdmin(page, store, '/promotions/new');
  await page.getByRole('radio', { name: /^Product discount/ }).check();
  await fill(page, {
    ...{ Name: 'Small feet', 'Percentage off': '20', 'Amount off (USD)': '5', Ends: '2090-05-01' },
    ...{ 'Shoppers get it': 'By entering a code', Code: 'seven', 'Add a rule for products': 'Only these products' },
  });
  await press(page, 'Save');
  await expect(page.getByRole('group', { name: 'Only these products' })).toContainText('Pick at least one');
  await pick(page, 'Find a product', 'boot', 'Boot');
  await fill(page, { 'Variants of Boot': 'Size: 7', 'Add a rule for shoppers': 'Not these customers' });
  await pick(page, 'Find a customer', 'nora', 'Nora');
  await press(page, 'Save');
  await expect(field(page, 'Amount off (USD)')).toHaveAccessibleDescription(/either a percentage or an amount/);
  await field(page, 'Amount off (USD)').clear();
  await press(page, 'Save');
  await expectConfirmation(page, 'Promotion added');
  await expect(field(page, 'Variants of Boot')).toHaveValue('Size: 7');

  await page.getByRole('link', { name: 'Coupons (1)' }).click();
  await press(page, 'Generate coupons');
  await fill(page.getByRole('dialog'), { 'How many': '2000', Prefix: 'card' });
  await press(page, 'Generate');
  await expectConfirmation(page, '2,000 coupons generated');
  const csv = String(await downloadDocument(page, 'Download CSV'));
  expect(new Set(csv.match(/CARD-[\w-]+/g)).size).toBe(2000);
  await press(page, 'Delete unused coupons');
  await field(page, 'Only codes that begin with').fill('card');
  await press(page, 'Delete');
  await expectConfirmation(page, '2,000 coupons deleted');
  await page.getByRole('link', { name: 'SEVEN', exact: true }).click();
  await field(page, 'Most uses of a code').fill('3');
  await press(page, 'Save');
  await expectConfirmation(page, 'Changes saved');
  await page.getByRole('link', { name: 'Small feet' }).click();
  await page.getByRole('searchbox').fill('seven');
  await expect(page.getByRole('row', { name: /SEVEN Usable/ })).toContainText('0 of 3');

  await page.goto(`${store.url}/admin/why-this-price`);
  const [applied, refused] = ['Applied', 'Did not apply'].map((name) =>
    page.getByRole('region', { name, exact: true }),
  );
  for (const size of ['7', '8']) await pick(page, 'Add a product', 'boot', `Boot · ${size}`);
  await fill(page, { 'Quantity of Boot · 7': '2', Codes: 'seven\nnonsense' });
  await press(page, 'Explain the price');
  await expect(applied).toContainText(
    /Small feet.*Leaves out Boot · 8\. Only for these products: Boot \(Size 7\)\.-\$20\.00/,
  );
  await expect(refused).toContainText('Code NONSENSE');
  await expect(main).toContainText('Total$130.00');
  await pick(page, 'Customer', 'nora', 'Nora');
  await press(page, 'Explain the price');
  await expect(refused).toContainText(`Not for these customers: ${email}`);
  await field(page, 'Date').fill('2090-05-02');
  await press(page, 'Explain the price');
  await expect(refused).toContainText(/It ended on May 2, 2090, 12:00\sAM/);
});

test('saving keeps the rules that its editor cannot look up, or whose targets are gone', async ({ page }) => {
  const store = await openStore();
  const { email } = await addCustomer(store);
  await store.admin.post('/admin/categories', { name: 'Hats' });
  const rules = { categories: { include: ['hats'] }, customers: { include: [email] } };
  const { id } = await addPromotion(store, { name: 'Hats off', needsCoupon: true, rules });
  await store.admin.delete('/admin/categories/hats');
  const rights = ['promotions:read', 'promotions:edit'];
  const role = await (await superUser()).post('/admin/roles', { name: unique('Marketer'), rights });
  const stored = () => store.admin.get(`/admin/promotions/${id}`);

  await signInAt(page, `${store.url}/admin/promotions/${id}/edit`, await addStaff(store, [role.code]));
  await expect(alert(page)).toContainText('the categories that it was limited to have all been deleted');
  await expect(page.getByText('It needs a code and has none')).toBeVisible();
  await field(page, 'Minimum order value (USD)').fill('12.50');
  await press(page, 'Save');
  await expectConfirmation(page, 'Changes saved');
  expect(await stored()).toMatchObject({ minimumOrder: 1250, limitedTo: ['categories', 'customers'] });

  await press(page.getByRole('group', { name: 'Only these categories' }), 'Remove rule');
  await press(page, 'Save');
  await expect(alert(page)).toBeHidden();
  expect(await stored()).toMatchObject({ limitedTo: ['customers'], rules: { customers: rules.customers } });

  await page.goto(`${store.url}/admin/promotions`);
  await field(page, 'Select Hats off').check();
  await press(page, 'Switch off');
  await expect(
    page.getByRole('row', { name: /Hats off/ }).getByRole('cell', { name: 'Off', exact: true }),
  ).toBeVisible();
});

test('a code that lapses at checkout is explained, and a discount shows wherever the order does', async ({ page }) => {
  const store = await openStore();
  const product = await addProduct(store, { name: 'Mug' });
  await addPromotion(store, { name: '3 for 2', module: 'buy-x-get-y', settings: {} });
  const lapsing = await addPromotion(store, { name: 'Tenth', coupons: [{ code: 'TEN' }] });
  await checkOut(page, store, product, 3);
  await fill(page, aGuest);
  await enterCode(page, ' ten ');
  await expect(summary(page)).toContainText(/Tenth \(TEN\)-\$2\.00.*Total\$18\.00/);

  await store.admin.patch(`/admin/promotions/${lapsing.id}`, { active: false });
  await press(page, 'Place order');
  await expect(alert(page)).toContainText(/TEN no longer applies.*You can still place your order at the new total/);
  await press(page, 'Place order');
  await expect(thanks(page)).toBeVisible();

  const onLine = '3 for 2 (-$10.00)';
  await expect(summary(page)).toContainText(onLine);
  await expect(summary(page)).toContainText('Total$20.00');
  expect((await mailTo(store.root, aGuest.Email, '1001')).html).toContain(onLine);
  await store.admin.post('/admin/orders/1001/status', { status: 'shipped' });
  await openAdmin(page, store, '/orders/1001');
  await expect(page.getByRole('main')).toContainText(onLine);
  expect(await textOf(await downloadDocument(page, /^Invoice INV/))).toContain(onLine);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a code is refused with its reason, added and removed, and never lost at checkout', async ({ page }) => {
    const store = await openStore();
    const address = `${store.url}/products/${(await addProduct(store)).slug}`;
    await addPromotion(store, { minimumOrder: 2200, coupons: [{ code: 'TEN' }] });
    const main = page.getByRole('main');

    await addToCart(page, address);
    await enterCode(page, 'ten');
    await expect(field(page, 'Discount code')).toHaveAccessibleDescription(/\$12\.00 short of the minimum/);
    await addToCart(page, address, 2);
    await enterCode(page, 'ten');
    await expect(main).toContainText('Total$27.00');
    await press(page, 'Remove the code TEN');
    await expect(main).toContainText('Total$30.00');

    await page.getByRole('link', { name: 'Go to checkout' }).click();
    await fill(page, { ...aGuest, 'Discount code': 'ten' });
    await press(page, 'Place order');
    await expect(main).toContainText('Your code has been added');
    await press(page, 'Place order');
    await expect(thanks(page)).toBeVisible();
    await expect(summary(page)).toContainText('Total$27.00');

    await store.admin.patch('/admin/settings', { showsCouponField: false });
    await addToCart(page, address);
    await expect(field(page, 'Discount code')).toBeHidden();
  });
});
