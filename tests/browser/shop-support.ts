import { expect } from '@playwright/test';
import { field, press } from './admin-support';

export async function addToCart(page, productUrl) {
  await page.goto(productUrl);
  await press(page, 'Add to cart');
  await expect(page.getByRole('heading', { name: 'Your cart' })).toBeVisible();
}

/** From the cart. Without a guest's email, it expects checkout to be filled in already. */
export async function placeOrder(page, guest = undefined) {
  await page.getByRole('link', { name: 'Go to checkout' }).click();
  const typed = {
    Email: guest?.email,
    'First name': 'Test',
    'Last name': 'Shopper',
    'Street address': '1 Sample Street',
    City: 'Tampa',
  };
  if (guest) for (const [label, value] of Object.entries(typed)) await field(page, label).fill(value);
  await press(page, 'Place order');
  await expect(page.getByRole('heading', { name: 'Thank you for your order' })).toBeVisible();
}

export async function submitSignIn(page, { email, password }) {
  await field(page, 'Email').fill(email);
  await field(page, 'Password').fill(password);
  await press(page, 'Sign in');
}
