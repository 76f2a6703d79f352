import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { expect, onTestFinished, test } from 'vitest';
import { writeLanguageTemplate } from '@/lib/cli/language-template';
import { flattened, registerLanguages } from '@/lib/platform/i18n/catalogues';
import { messagesFor, translatorFor } from '@/lib/platform/i18n/messages';
import { textOf } from '../documents/read-pdf';
import arabic from '../samples/messages-ar.json';
import { addCustomer, addProduct, buy, finishedJob, lineOf, statusOf } from '../support/client';
import { openStore } from '../support/mall';
import { errorsOf, mailTo, offering, speaking, translate } from './speaking';

test('a store opens in any language, offers further ones, and can swap them', async () => {
  const store = await offering(await openStore({ language: 'DE' }), 'pt-br', 'fur');
  const notFound = async (language) =>
    (await speaking(store.guest, language).request('GET', '/products/x')).body.detail;

  expect(await store.guest.get('/store')).toMatchObject({ language: 'de', furtherLanguages: ['pt-BR', 'fur'] });
  expect(await notFound('pt-BR')).toBe(translatorFor('de')('problems.not_found'));
  for (const language of ['', 'deutsch', 'zz', '../x', 'de-u-co-phonebk', 'de', 'pt-BR'])
    expect(await errorsOf(store.admin, 'POST', '/admin/languages', { language })).toHaveProperty('language');

  await store.admin.patch('/admin/languages', { language: 'pt-BR' });
  expect(await store.admin.delete('/admin/languages/fur')).toEqual({ language: 'pt-BR', furtherLanguages: ['de'] });
  expect(await statusOf(store.admin, 'DELETE', '/admin/languages/pt-BR')).toBe(404);
});

test("staff read labels in their own language, and write the catalogue in the store's", async () => {
  const store = await offering(await openStore(), 'de');
  const shipped = async (client) => (await client.get('/admin/order-statuses/shipped')).name;
  const inBrowser = speaking(store.admin, 'fr-CH, es-MX;q=0.8, de;q=0.7', 'accept-language');
  expect([await shipped(store.admin), await shipped(inBrowser)]).toEqual(['Shipped', 'Enviado']);

  await store.admin.patch('/admin/me', { language: 'de' });
  const { id, slug } = await addProduct(store, { name: 'Mug' });
  await store.admin.patch('/admin/order-statuses/shipped', { name: 'Versendet' });
  const { result: report } = await finishedJob(
    store.admin,
    await store.admin.post('/admin/imports?dryRun=true', 'Handle,Title,Variant Price\na,A,x'),
  );

  expect(await shipped(inBrowser)).toBe('Versendet');
  expect(report.errors[0].message).toContain('kein Betrag');
  expect((await store.admin.get('/admin/staff')).items[0].roles[0].name).toBe('Shop-Administrator');
  expect((await store.admin.get(`/admin/translations/products/${id}?language=de`)).texts).toMatchObject([
    { original: 'Mug', text: '' },
  ]);
  expect((await store.guest.get(`/products/${slug}`)).name).toBe('Mug');
  expect(await shipped(store.root)).toBe('Shipped');
  expect(await statusOf(store.admin, 'PATCH', '/admin/me', { language: 'fr' })).toBe(422);
});

test("mail and PDFs go in the order's or the customer's language, and staff mail in theirs", async () => {
  const store = await offering(await openStore({ currency: 'EUR' }), 'de');
  const product = await addProduct(store, { name: 'Mug', price: 129_900 });
  await translate(store.admin, 'products', product.id, 'de', [{ field: 'name', text: 'Becher' }]);
  await store.admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'US', rate: '5.5' });
  await store.admin.patch('/admin/me', { language: 'es' });
  const inGerman = speaking(store.guest, 'de');

  const order = await buy(inGerman, [lineOf(product)]);
  const customer = await addCustomer({ guest: inGerman });
  await store.admin.post(`/admin/customers/${customer.id}/password-resets`);

  const confirmation = await mailTo(store.root, 'buyer@example.com', 'Bestellung');
  expect(confirmation.body).toContain(`${store.url}/de/orders/${order.key}`);
  expect(confirmation.body).toMatch(/Becher.*1\.299,00/s);
  expect((await mailTo(store.root, store.credentials.email, 'pedido')).body).toContain(`${store.url}/admin/orders/`);
  expect((await mailTo(store.root, customer.email, 'Passwort')).body).toContain(
    `${store.url}/de/account/password?token=`,
  );
  expect((await mailTo(store.root, customer.email, 'Willkommen')).body).toContain(`${store.url}/de/account`);
  await store.admin.post(`/admin/orders/${order.number}/status`, { status: 'shipped' });
  expect((await store.admin.get(`/admin/orders/${order.number}`)).history.at(-1).text).toContain('Enviado');
  const [invoice] = (await store.admin.get('/admin/documents')).items;
  expect(await textOf(await store.admin.get(`/admin/documents/${invoice.id}`))).toMatch(
    /Rechnung.*Becher.*5,5 %.*1\.299,00/,
  );
});

test("a mail's template is edited per language", async () => {
  const store = await offering(await openStore(), 'de');
  const path = '/admin/mail-templates/welcome';

  await store.admin.patch(path, { language: 'de', subject: 'Servus', body: '<p>Hallo</p>' });

  expect(await store.admin.get(`${path}?language=de`)).toMatchObject({ subject: 'Servus', isReworded: true });
  expect(await store.admin.get(path)).toMatchObject({ language: 'en', isReworded: false });
});

test('one message file adds a right-to-left language, and English fills its gaps', async () => {
  registerLanguages({ ar: arabic });
  const store = await offering(await openStore({ language: 'de' }), 'ar');
  const inArabic = speaking(store.guest, 'ar');

  const welcome = await mailTo(store.root, (await addCustomer({ guest: inArabic })).email, 'أهلاً بك في Test Store');

  expect(welcome.html).toContain('<html lang="ar" dir="rtl">');
  expect((await inArabic.request('GET', '/products/x')).body.detail).toBe(arabic.problems.not_found);
  expect(messagesFor('ar').storefront.summary.total).toBe('Total');
  expect(await store.admin.patch('/admin/me', { language: 'ar' })).toEqual({ language: 'ar' });
});

test("a language's template has every message, and keeps what has been translated", async () => {
  const folder = mkdtempSync(`${tmpdir()}/galleria-languages-`);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(`${folder}/he.json`, JSON.stringify({ problems: { not_found: 'לא נמצא.' } }));
  writeFileSync(`${folder}/fr.json`, '{ broken');

  await writeLanguageTemplate('HE', folder);

  const written = new Map(flattened(JSON.parse(readFileSync(`${folder}/he.json`, 'utf8'))));
  expect(written).toEqual(new Map([...flattened(messagesFor('en')), ['problems.not_found', 'לא נמצא.']]));
  await expect(writeLanguageTemplate('fr', folder)).rejects.toThrow('left as it is');
  await expect(writeLanguageTemplate('../x', folder)).rejects.toThrow('not a language code');
});
