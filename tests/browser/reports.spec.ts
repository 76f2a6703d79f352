import { openStore } from '../support/browser';
import { addProduct, buy, lineOf } from '../support/client';
import { field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';
import { downloadDocument } from './order-support';

test('staff go from the dashboard to a report, choose its days and download it', async ({ page }) => {
  const store = await openStore();
  const mug = await addProduct(store, { name: '=Mug', price: 1250 });
  await buy(store.guest, [lineOf(mug, 2)]);
  const { number } = await buy(store.guest, [lineOf(await addProduct(store, { name: 'Jug', price: 4000 }))]);
  await store.admin.post(`/admin/orders/${number}/payments`);
  await store.admin.post(`/admin/orders/${number}/refunds`, { amount: 500 });
  await page.goto(`${store.url}/search?q=Zeppelin`);
  await page.goto(`${store.url}/search?q=jug`);

  await openAdmin(page, store, '');
  const totals = page.getByRole('list', { name: 'Totals' });
  await expect(totals).toContainText('Net sales$60.00');
  await page.getByRole('combobox', { name: 'Period' }).selectOption('Last 90 days');
  await expect(field(page, 'Interval')).toHaveValue('week');
  await page.getByRole('combobox', { name: 'Period' }).selectOption('Last 7 days');
  await expect(field(page, 'Interval')).toHaveValue('day');
  await totals.getByRole('link', { name: /^Orders/ }).click();
  const chart = page.getByRole('slider', { name: 'Chart: Orders' });
  await expect(chart).toHaveAttribute('max', '6');
  await chart.press('Home');
  await expect(chart).toHaveAttribute('aria-valuetext', /: 0; .*: 0$/);
  await page.getByText('Show as a table').click();
  await expect(page.getByRole('table', { name: 'Sales over time' }).getByRole('rowheader')).toHaveCount(7 + 1);

  await page.getByRole('link', { name: 'Open report' }).click();
  const rows = page.getByRole('table', { name: 'Best products' }).getByRole('row');
  await expect(rows).toContainText([/Product/, /Jug.*\$35\.00/, /=Mug.*\$25\.00/, /Total.*\$60\.00/]);
  await page.getByLabel('Compare with the period before').uncheck();
  await expect(page.getByRole('columnheader', { name: 'Change' })).toBeHidden();
  expect(
    String(await downloadDocument(page, 'Download CSV'))
      .trim()
      .split('\r\n')
      .slice(1),
  ).toEqual(['Jug,1,0,5.00,35.00', "'=Mug,2,0,0.00,25.00"]);

  await page.getByRole('combobox', { name: 'Period' }).selectOption('Choose dates…');
  await field(page, 'From').fill('2020-02-10');
  await field(page, 'To').fill('2020-02-01');
  await press(page, 'Show');
  await expect(field(page, 'To')).toHaveAccessibleDescription('The last day cannot come before the first.');
  await field(page, 'To').fill('2020-02-20');
  await press(page, 'Show');
  await expect(page.getByText('Nothing in this period')).toBeVisible();

  await page.goto(`${store.url}/admin/reports`);
  await page.getByRole('link', { name: 'Searches that found nothing' }).click();
  await expect(page.getByRole('rowheader')).toHaveText(['zeppelin', 'Total']);
});
