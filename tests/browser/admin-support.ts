import { expect } from '@playwright/test';
import sharp from 'sharp';

/** Asks for the page, is sent to sign in, and ends up on it. */
export async function signInAt(page, url, { email, password }) {
  await page.goto(url);
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await expect(page.getByRole('button', { name: 'Sign out', exact: true })).toBeVisible();
}

export const openAdmin = (page, store, path) => signInAt(page, `${store.url}/admin${path}`, store.credentials);

export const field = (within, label) => within.getByLabel(label, { exact: true });
export const press = (within, name) => within.getByRole('button', { name, exact: true }).click();

export async function expectConfirmation(page, text) {
  await expect(page.getByRole('status').getByText(text)).toBeVisible();
}

export async function aPicture(background) {
  const buffer = await sharp({ create: { width: 40, height: 40, channels: 3, background } })
    .png()
    .toBuffer();
  return { name: `${background}.png`, mimeType: 'image/png', buffer };
}

export async function chooseFiles(input, files) {
  await expect(input).toBeEnabled();
  await input.setInputFiles(files);
}
