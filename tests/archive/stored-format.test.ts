import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { analyticsSettings } from '@/lib/engine/content/seo/schema';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { kindCodes } from '@/lib/engine/transfer/archive/kinds';
import { MANIFEST } from '@/lib/engine/transfer/archive/layout';
import { storeReader } from '@/lib/platform/db/handles';
import { holdsImage } from '@/lib/platform/files/images';
import { downloadsOf, linkOf, markPaid } from '../goods/goods';
import { buy, lineOf } from '../support/client';
import { openStore } from '../support/mall';
import { importFile, productOf, sample } from '../transfer/importing';
import { archiveOf, edited, messagesOf, unzipped, zipped } from './archiving';
import { rowsOf } from './rows';
import { SAMPLE_ARCHIVE, sampleCustomer, sampleStore } from './sample-store';

let files;

beforeAll(async () => {
  // Only until version 1 is released. From then on the sample stands for what users have stored.
  if (process.env.WRITE_SAMPLE_ARCHIVE) {
    const archive = await archiveOf((await sampleStore()).root, kindCodes);
    writeFileSync(new URL(`../samples/${SAMPLE_ARCHIVE}`, import.meta.url), archive);
  }
  files = await unzipped(sample(SAMPLE_ARCHIVE));
}, 120_000);

const CATALOGUE = '?kinds=products,prices,groups';
const fileIn = (folder) => Object.keys(files).find((name) => name.startsWith(folder));

test('an archive of version 1, from another mall, opens whole', async () => {
  const store = await openStore();
  const { errors, warnings } = await importFile(store, sample(SAMPLE_ARCHIVE));
  expect(errors).toEqual([]);
  expect(messagesOf(warnings)).not.toMatch(/left out|missing|not installed/);

  const mug = await productOf(store, 'mug');
  expect(mug).toMatchObject({ name: 'Mug & Saucer', variants: [{ price: 1250, stock: 5 }] });
  expect(await holdsImage(mug.images[0].key)).toBe(true);

  const ada = store.guest.as((await store.guest.post('/sessions', sampleCustomer)).token);
  const { items } = await ada.get('/me/orders');
  const [earlier, later] = [items[0], await buy(ada, [lineOf(mug)])];
  await markPaid(store, later);
  expect(items).toHaveLength(1);
  for (const order of [earlier, later]) {
    const [download] = await downloadsOf(ada, order);
    expect(String(await ada.get(linkOf(order, download)))).toBe('Wash by hand.');
  }
});

test('one that was unpacked and packed again, and lacks some columns, gives defaults or leaves them alone', async () => {
  const store = await openStore();
  let older = edited(files, 'products.xml', /<(description|shipping)>.*?<\/\1>/g, '');
  older = edited(older, 'products.xml', /<table name="(product_relations|former_slugs)">.*?<\/table>/gs, '');
  const zip = await zipped(Object.fromEntries(Object.entries(older).map(([name, file]) => [`backup/${name}`, file])));

  expect((await importFile(store, zip, CATALOGUE)).errors).toEqual([]);
  expect(await productOf(store, 'mug')).toMatchObject({ description: '', shipping: 'charged' });
  await store.admin.patch('/admin/products/mug', { description: 'Ours' });
  await importFile(store, zip, CATALOGUE);
  expect((await productOf(store, 'mug')).description).toBe('Ours');
});

test('what could run is cleaned out, and what is reserved is left out', async () => {
  const store = await openStore();
  let changed = edited(files, 'products.xml', 'Holds tea.', 'Holds &lt;img src=x onerror=go()&gt;tea.');
  changed = edited(changed, 'products.xml', /<media_type>.*?</g, '<media_type>text/html<');
  changed = edited(changed, 'customers.xml', /<first_name>/g, '<password_hash>x</password_hash><first_name>');
  const script = '<table name="analytics_settings"><row><script>go()</script></row></table></archive>';
  changed = edited(changed, 'settings.xml', '</archive>', script);
  const { warnings } = await importFile(store, await zipped(changed), `${CATALOGUE},settings,customers`);

  expect(messagesOf(warnings)).toMatch(/“analytics_settings”, which this Galleria does not take/);
  expect(messagesOf(warnings)).toMatch(/“customers.password_hash”/);
  expect((await productOf(store, 'mug')).description).toBe('<p>Holds tea.</p>');
  expect((await rowsOf(store)).product_files.map((file) => file.media_type)).toEqual(['text/plain', 'text/plain']);
  expect(
    await storeReader(await storeById(store.id))
      .select()
      .from(analyticsSettings),
  ).toHaveLength(0);
});

test('each fault is refused with its cause, and changes nothing', async () => {
  const store = await openStore();
  const before = await rowsOf(store);
  const picture = fileIn('images/');
  /** The picture under the key that its content has, so that only decoding can tell. */
  const withPicture = (content) => {
    const key = createHash('sha256').update(content).digest('hex').slice(0, 32);
    return { ...edited(files, 'products.xml', picture.slice(7, 39), key), [`images/${key}.webp`]: content };
  };
  const unseen = 'f'.repeat(32);
  const change = (...edit) => edited(files, ...edit);

  const faults = [
    [change(MANIFEST, '"version": 1', '"version": 2'), /of version 2, and this Galleria reads up to version 1/],
    [change(MANIFEST, '"store"', '"shop"'), /manifest cannot be read/],
    [{ ...files, 'tax.xml': null }, /tax.xml is missing/],
    [change('tax.xml', '<archive>', '<!DOCTYPE archive [<!ENTITY a "b">]><archive>'), /tax.xml is damaged/],
    [change('tax.xml', '<rate>5', `<rate>${'<a>'.repeat(100)}`), /tax.xml is damaged/],
    [change('tax.xml', '</archive>', ''), /tax.xml is damaged/],
    [change('tax.xml', '<rate>5', `<rate>${'5'.repeat(17 * 2 ** 20)}`), /longer than 16 MB/],
    [change('tax.xml', '<rate>5', '<rate>NaN'), /tax_rates.rate: /],
    [change('tax.xml', /<row>.*\n/, '$&$&'), /this row of “tax_classes” twice/],
    [change('tax.xml', /<name>Books/, '<name encoding="json">"\\u0000"'), /tax_classes.name: /],
    [change('settings.xml', '<theme>{}', '<theme>{"accent": "red;}"}'), /store_settings.theme.accent: /],
    [change('content.xml', 'https://blog.example/', 'javascript:go()'), /address: /],
    [change('customers.xml', '"country": "US"', '"country": "Atlantis"'), /customer_addresses.address.country: /],
    [change('passwords.xml', 'm=19456', 'm=4000000'), /passwords.password_hash: /],
    [change('orders.xml', /<tracking_url>/, '<tracking_url>javascript:go()'), /orders.tracking_url: /],
    [change('products.xml', /<content_key>\w+/, '<content_key>../../secrets.json'), /product_files.content_key: /],
    [
      { ...change('products.xml', picture.slice(7, 39), unseen), [`images/${unseen}.webp`]: files[picture] },
      /not the picture/,
    ],
    [withPicture(Buffer.concat([files[picture], Buffer.from('<script>')])), /not the picture/],
    [withPicture(Buffer.from(files[picture]).fill(255, files[picture].indexOf('VP8 ') + 8)), /not the picture/],
    [
      change('products.xml', /<id>([\w-]+)<\/id><parent_id null="true"\/>/, '<id>$1</id><parent_id>$1</parent_id>'),
      /inside itself/,
    ],
    [change('products.xml', /<row>.*<slug>mug<.*\n/, ''), /names one of “products” that is not there/],
    [change('mailTemplates.xml', '<subject>', '<subject>{% if '), /welcome.subject: /],
    [change('gifts.xml', '<balance>500', '<balance>90000'), /does not add up to its balance/],
    [change('orders.xml', /<total>\d+/, '<total>1'), /orders_add_up/],
  ];
  for (const [changed, cause] of faults) {
    const { status, errors } = await importFile(store, await zipped(changed));
    expect.soft(`${status}: ${errors && messagesOf(errors)}`).toMatch(new RegExp(`^failed: .*${cause.source}`));
  }
  const cutOff = await importFile(store, sample(SAMPLE_ARCHIVE).subarray(0, 20_000));
  expect(messagesOf(cutOff.errors)).toMatch(/damaged|cut off/);
  expect(await rowsOf(store)).toEqual(before);
}, 120_000);

test('a mangled archive is imported or refused, and never breaks the job', async () => {
  const store = await openStore();
  const before = await rowsOf(store);
  const names = Object.keys(files).filter((name) => files[name].includes('<row>'));
  const junk = fc.constantFrom('', '-1', '0', '9999999999', '[]', '{}', 'null', '[[]]', '"', '<', '&#0;', 'true', 'é');
  const manglings = {
    value: (text, at, put) => nth(text, /(?<=<\w+>)[^<\n]+(?=<\/)/g, at, () => put),
    innerValue: (text, at, put) => nth(text, /(?<=": )[^,{}[\]]+/g, at, () => put),
    id: (text, at) => nth(text, /(?<=>)[\da-f-]{36}(?=<)/g, at, () => text.match(/[\da-f-]{36}/)[0]),
    noColumn: (text, at) => text.replaceAll(new RegExp(`<(${pick(text, /(?<=<\/)\w+/g, at)[0]})>.*?</\\1>`, 'g'), ''),
    noRow: (text, at) => nth(text, /<row>.*\n/g, at, () => ''),
    twoRows: (text, at) => nth(text, /<row>.*\n/g, at, (row) => row + row),
    anywhere: (text, at, put) => text.slice(0, at % text.length) + put + text.slice((at % text.length) + 3),
  };
  const places = fc.integer({ min: 0, max: 100_000 });
  const statuses = new Set();

  const property = fc.asyncProperty(
    ...[fc.constantFrom(...names), fc.constantFrom(...Object.keys(manglings)), places, junk],
    async (name, how, at, put) => {
      const zip = await zipped({ ...files, [name]: manglings[how](files[name], at, put) });
      const { status, errors } = await importFile(store, zip, '?dryRun=true');
      // A job that broke has no report.
      expect(errors.length > 0).toBe(status === 'failed');
      statuses.add(status);
    },
  );
  await fc.assert(property, { seed: 9, numRuns: Number(process.env.MANGLED_ARCHIVES ?? 25), endOnFailure: true });
  expect(statuses).toContain('failed');
  expect(await rowsOf(store)).toEqual(before);
}, 600_000);

function pick(text, pattern, at) {
  const matches = [...text.matchAll(pattern)];
  return matches[at % matches.length];
}

function nth(text, pattern, at, replace) {
  const match = pick(text, pattern, at);
  return match ? text.slice(0, match.index) + replace(match[0]) + text.slice(match.index + match[0].length) : text;
}
