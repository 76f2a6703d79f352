import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { field, press } from './admin-support';

// Each of these acts on an order's screen that is open already.

export const nextStep = (page) => page.getByRole('region', { name: 'Next step' });

/** The next step repeats a button that also stands in its card, and either will do. */
export async function openDialog(page, name) {
  await page.getByRole('button', { name, exact: true }).first().click();
  return page.getByRole('dialog');
}

export async function finishDialog(dialog, name) {
  await press(dialog, name);
  await expect(dialog).toBeHidden();
}

export async function markAsPaid(page) {
  await finishDialog(await openDialog(page, 'Mark as paid'), 'Mark as paid');
  await expect(page.getByText('Marked by hand').first()).toBeVisible();
}

export async function shipOrder(page, { trackingNumber = '', comment = '' } = {}) {
  const dialog = await openDialog(page, 'Mark as Shipped');
  await field(dialog, 'Tracking number').fill(trackingNumber);
  await field(dialog, 'Comment').fill(comment);
  await finishDialog(dialog, 'Mark as Shipped');
  await expect(page.getByText('Status changed to Shipped')).toBeVisible();
}

/** Makes a return whose items are back already. `quantities` goes by the products' names. */
export async function returnItems(page, quantities, { restock = true } = {}) {
  const dialog = await openDialog(page, 'Return items');
  for (const [name, quantity] of Object.entries(quantities))
    await dialog.getByLabel(`Quantity of ${name}`).fill(String(quantity));
  await field(dialog, 'The items are back already').check();
  await field(dialog, 'Put the items back into stock').setChecked(restock);
  await finishDialog(dialog, 'Make return');
}

/** Receives the oldest return that is still open. */
export async function receiveReturn(page, { restock = true } = {}) {
  const dialog = await openDialog(page, 'Receive items');
  await field(dialog, 'Put the items back into stock').setChecked(restock);
  await finishDialog(dialog, 'Receive items');
}

/** Refunds what the store owes, unless it is given another `choice`, such as `Shipping`, or an `amount` as typed. */
export async function refund(page, { choice = undefined, amount = undefined } = {}) {
  const dialog = await openDialog(page, 'Refund');
  if (choice) await dialog.getByRole('radio', { name: choice }).check();
  if (amount) await dialog.getByLabel(/^Amount/).fill(amount);
  await finishDialog(dialog, /^(Send|Record) refund$/);
}

/** `name` is that of the link, such as `Credit note CN-00001`. */
export async function downloadDocument(page, name) {
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name }).click();
  return readFile(await (await download).path());
}
