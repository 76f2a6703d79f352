import { openStore } from '../support/browser';
import { expectConfirmation, field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';

test('a merchant gives a job other times, runs it and reads its log', async ({ page }) => {
  const store = await openStore({ timeZone: 'Europe/Berlin' });
  await openAdmin(page, store, '/schedules');
  await expect(page.getByRole('listitem').filter({ hasText: 'Inactive customers' })).toContainText('Off');
  await page.getByRole('link', { name: 'Forgotten carts' }).click();

  await field(page, 'Repeat').selectOption('Every week');
  await field(page, 'Day').selectOption('Friday');
  await field(page, 'Time').fill('18:30');
  await expect(page.getByText('At 6:30 PM, only on Friday (Europe/Berlin)')).toBeVisible();

  await field(page, 'Repeat').selectOption('By a cron pattern');
  await expect(field(page, 'Pattern')).toHaveValue('30 18 * * 5');
  await field(page, 'Pattern').fill('30 25 * * 5');
  await press(page, 'Save');
  await expect(page.getByText('Enter five fields that name a time')).toBeVisible();
  await expect(field(page, 'Repeat')).toHaveValue('pattern');

  await field(page, 'Pattern').fill('30 6 * * 1-5');
  await field(page, 'Days to keep an untouched cart').fill('21');
  await press(page, 'Save');
  await expectConfirmation(page, 'The schedule was saved.');
  expect(await store.admin.get('/admin/schedules/forgotten-carts')).toMatchObject({
    isOn: true,
    cron: '30 6 * * 1-5',
    settings: { cartDays: 21 },
  });

  await press(page, 'Run now');
  await press(page.getByRole('dialog'), 'Run now');
  const run = page.getByRole('listitem').filter({ hasText: store.credentials.email });
  await expect(run).toContainText('Done', { timeout: 20_000 });
  await run.getByRole('link').click();
  await expect(page.getByRole('heading', { name: /^Run of/ })).toBeVisible();
  await expect(page.getByText('No cart was old enough.')).toBeVisible();
});
