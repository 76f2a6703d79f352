import { buffer } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { readXlsx } from 'hucre/xlsx';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { fromBufferPromise } from 'yauzl';
import { plainText } from '@/lib/platform/text/plain-text';
import { textOf } from '../../documents/read-pdf';
import { eventually, smtpFor } from '../../mail/smtp';
import { mailingWhen } from '../../mailings/support';
import { superUser } from '../../support/mall';
import { markedStore } from './marked-store';

const PRODUCT = ['/admin/products name', '/admin/products variants[].options.*'];
const ADDRESS = ['firstName', 'company', 'street', 'city', 'postcode'].map((part) => `/carts shippingAddress.${part}`);
const BILL = [
  ...PRODUCT,
  '/carts billingAddress.street',
  '/admin/settings legalName',
  '/admin/settings documentFooter',
];
const FILE_NAME = '/admin/products/{product}/files name';
const GIFT = ['/admin/settings name'];

/** By route: some of the fields that its files must hold. Null is for a file that is not this store's. */
const FILES = {
  '/admin/backups/{name}/file': null,
  '/admin/document-export': ['/carts billingAddress.company', '/admin/tax-rates name'],
  '/admin/documents/{id}': BILL,
  '/admin/exports/archive': [...PRODUCT, '/admin/pages title', '/customers firstName'],
  '/admin/exports/customers': ['/customers firstName', '/me/addresses address.street', '/customers customFields.*'],
  '/admin/exports/orders': [...PRODUCT, ...ADDRESS, '/carts note'],
  '/admin/exports/products': [...PRODUCT, '/admin/products variants[].sku', '/admin/products customFields.*'],
  '/admin/gifts/{id}/pdf': [...GIFT, '/admin/gift-cards recipient.message'],
  '/admin/imports/{id}/findings': ['import cell'],
  '/admin/orders/{number}/documents/{documentId}': BILL,
  '/admin/orders/{number}/packing-list': [...PRODUCT, ...ADDRESS],
  '/admin/products/{product}/files/{fileId}/content': [FILE_NAME],
  '/admin/promotions/{promotionId}/coupons.csv': ['/admin/promotions coupons[].code'],
  '/admin/reports/{code}/csv': ['/admin/products name', '/admin/promotions name', '/search/misses q'],
  '/admin/subscriber-export': [],
  '/me/data': ['/customers firstName', '/products/{slug}/reviews text'],
  '/orders/{key}/documents/{documentId}': BILL,
  '/orders/{key}/downloads/{downloadId}': [FILE_NAME],
  '/orders/{key}/gifts/{giftId}': [...GIFT, '/carts/{id}/checkout recipients.*[].message'],
};

const MAILED = [
  ...[...PRODUCT, ...ADDRESS, '/carts note', '/contact message', '/admin/orders/{number}/comments comment'],
  ...['/admin/mailings body', '/admin/mail-templates body', '/admin/gift-cards recipient.message'],
  ...['/me/group-applications note', '/admin/payment-methods settings.*', '/admin/returns comment'],
];
const IN_HEADERS = ['/admin/settings name', '/customers firstName', '/admin/mailings subject'];
const HEADERS =
  /^(from|to|reply-to|subject|message-id|date|mime-version|auto-submitted|content-.*|list-unsubscribe.*)$/;

/** An export of products has rich text as HTML, and a code for a carriage return. */
function stringsIn(value) {
  if (typeof value === 'object')
    return Object.entries(value ?? {})
      .flat()
      .flatMap(stringsIn);
  const text = `${value}`.replaceAll('_x000D_', '\r');
  return [text.includes('<p>') ? plainText(text) : text];
}

function cellsOfCsv(file) {
  const cells = parse(file, { bom: true }).flat();
  expect(cells.filter((cell) => /^(\s*[=+@-]|[\t\r])/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
  return cells;
}

async function filesInZip(zip) {
  const files = [];
  const archive = await fromBufferPromise(zip);
  for await (const entry of archive.eachEntry()) {
    expect(entry.fileName).toMatch(/^[\w./[\]-]+$/);
    files.push({ name: entry.fileName, content: await buffer(await archive.openReadStreamPromise(entry)) });
  }
  return files;
}

function textsOfXml(xml) {
  const [parser, texts] = [new SaxesParser(), []];
  parser.on('opentag', ({ name, attributes }) => {
    // `f` is a workbook's formula.
    if (['f', 'xq', 'script', 'img'].includes(name)) throw new Error(`Text has become the element ${name}`);
    texts.push(...Object.values(attributes));
  });
  parser.on('text', (text) => texts.push(text));
  parser.write(`${xml}`).close();
  return texts;
}

/** Every piece of text in a file, by a reader that is strict and not ours. */
async function textsOf(name, content) {
  if (!Buffer.isBuffer(content)) return stringsIn(content);
  if (name.endsWith('.csv')) return stringsIn(cellsOfCsv(content));
  if (name.endsWith('.pdf')) return [await textOf(content)];
  // An archive holds a JSON column as the text of an element.
  if (name.endsWith('.xml'))
    return stringsIn(textsOfXml(content).map((text) => (/^(\{"|\[[[{"]|".*"$)/.test(text) ? JSON.parse(text) : text)));
  if (name.endsWith('.zip'))
    return (await Promise.all((await filesInZip(content)).map((file) => textsOf(file.name, file.content)))).flat();
  if (!name.endsWith('.xlsx')) return [];
  for (const part of await filesInZip(content)) textsOfXml(part.content);
  return stringsIn((await readXlsx(content)).sheets.map(({ rows }) => rows));
}

function textOfHtml(html) {
  expect.soft(html).not.toMatch(/<(xq|script|style)|<[^>]*\s(on\w+=|href="javascript)/i);
  return plainText(html);
}

async function downloads({ store, order, card, certificate, file, promotion, importJob, customer }) {
  const { admin } = store;
  const idsAt = async (client, path) => (await client.get(path)).items.map(({ id }) => id);
  const documents = await idsAt(admin, '/admin/documents');
  const own = `/orders/${order.key}`;
  const reports = (await admin.get('/admin/reports?limit=250')).items.flatMap(({ code, views }) =>
    [...views.map(({ key }) => `?view=${key}`), ''].map((query) => `/admin/reports/${code}/csv${query}`),
  );
  const both = (kind) => ['csv', 'xlsx'].map((format) => `/admin/exports/${kind}?format=${format}`);
  const paths = {
    '/admin/documents/{id}': documents.map((id) => `/admin/documents/${id}`),
    ...Object.fromEntries(['customers', 'orders', 'products'].map((kind) => [`/admin/exports/${kind}`, both(kind)])),
    '/admin/gifts/{id}/pdf': [card, certificate].map(({ id }) => `/admin/gifts/${id}/pdf`),
    '/admin/imports/{id}/findings': [`/admin/imports/${importJob.id}/findings`],
    '/admin/orders/{number}/documents/{documentId}': [`/admin/orders/${order.number}/documents/${documents.at(-1)}`],
    '/admin/orders/{number}/packing-list': [`/admin/orders/${order.number}/packing-list`],
    '/admin/products/{product}/files/{fileId}/content': [`/admin/products/item/files/${file.id}/content`],
    '/admin/promotions/{promotionId}/coupons.csv': [`/admin/promotions/${promotion.id}/coupons.csv`],
    '/admin/reports/{code}/csv': reports,
    '/orders/{key}/documents/{documentId}': [`${own}/documents/${documents.at(-1)}`],
    '/orders/{key}/downloads/{downloadId}': (await idsAt(customer.client, `${own}/downloads`)).map(
      (id) => `${own}/downloads/${id}`,
    ),
    '/orders/{key}/gifts/{giftId}': (await idsAt(customer.client, `${own}/gifts`)).map((id) => `${own}/gifts/${id}`),
  };
  return (route) => paths[route] ?? [route];
}

test('what is typed into any text field stays text in every file, file name and mail', {
  timeout: 180_000,
}, async () => {
  let smtp;
  const marked = await markedStore(superUser, async (store) => {
    smtp = await smtpFor(store);
  });
  const { store, marks, customer } = marked;
  expect.soft(marked.unmarked(), 'Give these a value in marked-store.ts').toEqual([]);
  function expectText(where, texts, fields, firstLineOnly = false) {
    const { arrived, changed } = marks.read(texts, firstLineOnly);
    expect
      .soft({ changed, missing: fields.filter((field) => !arrived.includes(field)) }, where)
      .toEqual({ changed: [], missing: [] });
  }

  const givesFile = ([, { get }]) => get?.responses[200]?.content?.['application/octet-stream'];
  expect
    .soft(
      Object.entries(marked.paths)
        .filter(givesFile)
        .map(([path]) => path)
        .sort(),
    )
    .toEqual(Object.keys(FILES));
  const pathsOf = await downloads(marked);
  for (const [route, fields] of Object.entries(FILES).filter(([, fields]) => fields)) {
    const client = route.startsWith('/admin') ? store.admin : customer.client;
    const files = [];
    for (const path of pathsOf(route)) {
      const { status, headers, body } = await client.request('GET', path);
      expect.soft(status, path).toBe(200);
      const disposition = /^attachment; filename="([\w .()-]+)"(?:; filename\*=UTF-8''([\w%.!~-]+))?$/;
      expect.soft(headers.get('content-disposition'), path).toMatch(disposition);
      const [, plain = '', encoded = ''] = disposition.exec(headers.get('content-disposition')) ?? [];
      files.push([decodeURIComponent(encoded), ...(await textsOf(plain, body))]);
    }
    // A report or a credit note holds only some of the fields, but each format of an export holds all.
    for (const texts of route.startsWith('/admin/exports') ? files : [files]) expectText(route, texts, fields);
  }

  await eventually(async () => {
    const { items } = await store.root.get('/admin/outbox?limit=250');
    expect(items.filter(({ delivery }) => delivery !== 'sent')).toEqual([]);
  });
  await mailingWhen(store, customer.mailing, { status: 'sent' });
  const mails = smtp.received;
  for (const { headerLines, recipients, to, from } of mails) {
    expect.soft(headerLines.map(({ key }) => key).filter((key) => !HEADERS.test(key))).toEqual([]);
    expect.soft(recipients).toEqual(to.value.map(({ address }) => address));
    expect.soft(recipients).toEqual([expect.stringMatching(/^=1\+\{\{1\}\}&'x-\w+@example\.com$/)]);
    expect.soft(from.value.map(({ address }) => address)).toEqual(['shop@example.com']);
  }
  expectText(
    'headers',
    mails.map(({ subject, from }) => [subject, from.value[0].name]),
    IN_HEADERS,
  );
  expectText(
    'HTML parts',
    mails.map(({ html }) => textOfHtml(html)),
    MAILED,
  );
  // A text part sets its tables in columns, and quotes a comment line by line.
  expectText(
    'text parts',
    mails.map(({ text }) => text),
    ['/carts note', '/contact message', '/admin/mailings body'],
    true,
  );
  const attached = mails.flatMap(({ attachments }) => attachments);
  expectText(
    'attachments',
    await Promise.all(attached.map(({ filename, content }) => textsOf(filename, content))),
    GIFT,
  );
});
