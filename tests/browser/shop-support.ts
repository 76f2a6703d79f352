import { expect } from '@playwright/test';
import { anAddress } from '../support/client';
import { field, press } from './admin-support';

export const alert = (page) => page.getByRole('main').getByRole('alert');
export const thanks = (page) => page.getByRole('heading', { name: 'Thank you for your order' });
export const summary = (page) => page.getByRole('region', { name: 'Order summary' });

export const aName = { 'First name': anAddress.firstName, 'Last name': anAddress.lastName };
export const aPlace = {
  'Street address': anAddress.street,
  City: anAddress.city,
  State: 'Florida',
  'ZIP code': anAddress.postcode,
};
export const aGuest = { Email: 'buyer@example.com', ...aName, ...aPlace };

/** Types into each labelled field, or chooses from it. */
export async function fill(within, values) {
  for (const [label, value] of Object.entries(values)) {
    const control = field(within, label).filter({ visible: true });
    const isList = await control.evaluate(({ tagName }) => tagName === 'SELECT');
    await (isList ? control.selectOption({ label: value }) : control.fill(value));
  }
}

export async function addToCart(page, productUrl, quantity = 1) {
  await page.goto(productUrl);
  await field(page, 'Quantity').fill(String(quantity));
  await press(page, 'Add to cart');
  await expect(page.getByRole('heading', { level: 1, name: 'Your cart' })).toBeVisible();
}

export async function checkOut(page, store, product, quantity = 1) {
  await addToCart(page, `${store.url}/products/${product.slug}`, quantity);
  await page.getByRole('link', { name: 'Go to checkout' }).click();
  await page.waitForLoadState();
}

/** From the cart. Without a guest's email, it expects checkout to be filled in already. */
export async function placeOrder(page, guest = undefined) {
  await page.getByRole('link', { name: 'Go to checkout' }).click();
  if (guest) await fill(page, { ...aGuest, Email: guest.email });
  await press(page, 'Place order');
  await expect(thanks(page)).toBeVisible();
}

export async function submitSignIn(page, { email, password }) {
  await fill(page, { Email: email, Password: password });
  await press(page, 'Sign in');
}
