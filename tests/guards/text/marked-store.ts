// A store with a mark in every text field. It speaks only HTTP, so that the browser's tests can have one too.
import sharp from 'sharp';
import { escapeHtml } from '../../../lib/platform/text/escape-html';
import { finishedJob, newPassword, resultOf, unique, withClients } from '../../support/client';
import { FORBIDDEN_MARKUP } from './marks';
import { MARK, Marked, textFieldsOf } from './text-fields';

const oneLine = (wrap = String, most = undefined) => new Marked(wrap, { isOneLine: true, most });
const inAddress = (start) => oneLine((mark) => start + mark, 24);
/** In a field that is itself a template, the mark is quoted as that language asks. */
const inLiquid = (wrap = String) => new Marked((mark) => `{% raw %}${wrap(mark)}{% endraw %}`, { most: 24 });
/** As much as an address may hold. */
const anEmail = () => `=1+{{1}}&'${unique('x')}@example.com`;
// A country without rules for its postcodes and regions.
const address = (fields = {}) => ({ country: 'AO', ...fields });
const link = { kind: 'url', target: inAddress('https://www.example.com/?') };
const fieldValues = { text: MARK, long: MARK };

async function furnish({ store, admin, guest, mall, picture }) {
  // While there is nothing to find.
  await guest.post('/search/misses', { q: oneLine(String, 24) });
  await admin.patch('/admin/settings', {
    ...{ contactEmail: anEmail(), alertEmails: [anEmail()], recordsBrowsing: true, requiresTerms: true },
    ...{ offersRegistries: true, offersNewsletter: true, usesCustomerTags: true },
  });
  await store.admin.post('/admin/languages', { language: 'de' });
  for (const owner of ['product', 'category', 'customer', 'address', 'order']) {
    const audience = ['product', 'category'].includes(owner) ? 'shown' : 'asked';
    await admin.post('/admin/custom-fields', { owner, audience, code: 'text', type: 'text' });
    await admin.post('/admin/custom-fields', { owner, audience, code: 'long', type: 'longText' });
    await admin.post('/admin/custom-fields', { owner, audience, code: 'choice', type: 'choice', choices: [{}] });
  }
  await admin.post('/admin/tax-areas', { countries: ['FR'] });
  await admin.post('/admin/delivery-areas', { countries: ['FR'] });
  await admin.post('/admin/tax-classes');
  await admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'AO', rate: '5' });
  await admin.post('/admin/shipping-methods', {
    code: 'fetch',
    module: 'pick-up',
    settings: { location: MARK, price: 1 },
  });
  await admin.patch('/admin/shipping-methods/standard', {
    settings: { price: 5, trackingUrl: inAddress('https://www.example.com/{number}?') },
  });
  await admin.post('/admin/payment-methods', {
    code: 'bank',
    module: 'bank-transfer',
    settings: { bankDetails: MARK },
  });
  await admin.post('/admin/order-totals', { module: 'low-order-fee', settings: { under: 1_000_000, fee: 1 } });
  await admin.post('/admin/order-statuses', { stage: 'shipped' });
  await admin.post('/admin/pages', { slug: 'story', published: true });
  await admin.patch('/admin/menus/header', {
    entries: [
      { kind: 'heading', children: [link] },
      { kind: 'categories', label: '' },
    ],
  });
  await admin.patch('/admin/menus/footer', {
    entries: [{ kind: 'heading', children: [{ kind: 'page', target: 'story' }] }],
  });
  await admin.post('/admin/home-sections', { kind: 'story', image: picture, button: link });
  await admin.post('/admin/banners', { place: 'top', button: link });
  await admin.post('/admin/synonyms', { words: [oneLine(String, 20), oneLine(String, 20)] });
  await admin.patch('/admin/rewordings/en/storefront.frame.skip', {
    text: new Marked((mark) => `${mark.replaceAll("'", "''").replace(/<.*\}/, "'$&'")}`, { most: 24 }),
  });
  await admin.patch('/admin/mail-templates/welcome', {
    subject: inLiquid((mark) => `${mark}{% endraw %} {{ customer.firstName }}{% raw %}`),
    body: inLiquid((mark) => `<p>${escapeHtml(mark)}</p>${FORBIDDEN_MARKUP}`),
  });
  await admin.patch('/admin/seo-templates', {
    productTitle: new Marked((mark) => `$name | ${mark}`, { most: 24 }),
    productDescription: new Marked((mark) => `$description | ${mark}`, { most: 24 }),
  });
  const role = await mall.post('/admin/roles', { name: new Marked((mark) => mark + unique(''), { most: 80 }) });
  // It is switched off, so nothing is asked of its issuer.
  const provider = await mall.post('/admin/identity-providers', {
    ...{ issuer: 'https://login.example.com', clientSecret: 'none', audience: 'staff', isEnabled: false },
    stores: [store.slug],
  });
  await mall.post(`/admin/identity-providers/${provider.id}/rules`, { store: store.slug, role: role.code });
  await admin.post('/admin/api-keys', { role: 'orders' });
  await admin.post('/admin/webhooks', { url: inAddress('https://app.test/?'), events: ['stock.low'], isOn: false });
  await admin.post('/admin/custom-panels', {
    url: inAddress('https://app.example/?'),
    place: 'orders',
    roles: [role.code],
  });
}

async function stock({ store, admin, marks, picture }) {
  const category = await admin.post('/admin/categories', { slug: 'things', customFields: fieldValues });
  const maker = await admin.post('/admin/manufacturers', {
    slug: 'maker',
    website: inAddress('https://www.example.com/?'),
  });
  const option = marks.add('/admin/products variants[].options key', 100);
  const variant = { price: 1000, stock: 50, options: { [option]: MARK } };
  const product = await admin.post('/admin/products', {
    ...{
      slug: 'item',
      categories: [category.slug],
      images: [{ key: picture, sourceUrl: inAddress('https://images.example/?') }],
      customFields: fieldValues,
    },
    variants: [variant, variant],
  });
  const externalUrl = inAddress('https://www.example.com/?');
  await admin.post('/admin/products', {
    slug: 'elsewhere',
    manufacturer: maker.name,
    externalUrl,
    variants: [{ price: 1 }],
  });
  await admin.post('/admin/products/elsewhere/copies');
  await store.admin.post('/admin/products', { slug: 'gift', name: 'Gift', variants: [{ price: 500 }] });
  await store.admin.patch('/admin/products/gift/gift', { gift: { kind: 'card' } });
  const group = await admin.post('/admin/tag-groups', { newTags: [MARK] });
  await admin.post('/admin/tags', { slug: 'tag', groups: [group.slug] });
  await admin.patch('/admin/products/item/tags', { tags: ['tag'], newTags: [MARK] });
  await store.admin.patch('/admin/categories/things/tag-groups', { groups: [group.slug] });
  const { code } = await admin.post('/admin/attributes', { type: 'text', unit: '' });
  await admin.post('/admin/attributes', { type: 'number' });
  await admin.patch('/admin/products/item/specifications', { values: { [code]: MARK } });
  await admin.post(`/admin/stock/${product.variants[0].id}/movements`, { change: 1, reason: 'delivery' });
  const file = await store.admin.post('/admin/products/item/files?name=guide.txt', 'A guide');
  // A file's name loses its slashes, so this mark is too short to have any.
  await admin.patch(`/admin/products/item/files/${file.id}`, { name: new Marked(String, { most: 46 }) });
  await admin.patch(`/admin/translations/products/${product.id}`, {
    language: 'de',
    texts: [{ field: 'name', text: new Marked(String) }],
  });
  await admin.post('/admin/price-lists', { audience: 'groups' });
  const discount = { module: 'order-discount', settings: { percent: '10' } };
  const promotion = await admin.post('/admin/promotions', { ...discount, coupons: [{ code: oneLine() }] });
  const coupon = await admin.post(`/admin/promotions/${promotion.id}/coupons`, { code: oneLine() });
  await admin.post(`/admin/promotions/${promotion.id}/coupon-batches`, { count: 1 });
  return { product, file, promotion, coupon };
}

async function meetShopper({ store, admin, guest, marking }, product) {
  const credentials = { email: anEmail(), password: newPassword() };
  const { id } = await guest.post('/customers', { ...credentials, customFields: fieldValues });
  const client = store.guest.as((await store.guest.post('/sessions', credentials)).token);
  const shopper = marking(client);
  const other = { email: anEmail(), password: newPassword(), firstName: 'A', lastName: 'B' };
  await admin.patch(`/admin/customers/${(await store.guest.post('/customers', other)).id}`, {
    customFields: fieldValues,
  });
  const third = { ...other, email: anEmail() };
  await store.guest.post('/customers', third);
  await marking(store.guest.as((await store.guest.post('/sessions', third)).token)).patch('/me', {
    customFields: fieldValues,
  });

  await shopper.post('/me/addresses', { address: address({ customFields: fieldValues }) });
  const line = { variantId: product.variants[0].id };
  await shopper.post('/me/wishes', line);
  await shopper.post('/me/wish-lists');
  const registry = await shopper.post('/me/registries', {
    ...{ occasion: 'wedding', isPublic: true, address: address({ customFields: fieldValues }) },
  });
  await client.post(`/me/registries/${registry.id}/items`, line);
  const review = await shopper.post('/products/item/reviews', { rating: 5 });
  await admin.patch(`/admin/reviews/${review.id}`, { status: 'approved' });
  await shopper.post('/browsing');
  await guest.post('/contact', { email: anEmail() });
  await client.post('/newsletter', { email: credentials.email });

  const { id: groupId } = await admin.post('/admin/customer-groups');
  await admin.patch(`/admin/customer-groups/${groupId}/terms`, { takesApplications: true, isTaxExempt: true });
  await shopper.post('/me/group-applications', { groupId });
  const [application] = (await store.admin.get('/admin/group-applications')).items;
  await admin.patch(`/admin/group-applications/${application.id}`, { status: 'declined' });
  const { code } = await admin.post('/admin/customer-tags', { code: 'note', type: 'text' });
  await admin.patch(`/admin/customers/${id}/tags`, { values: { [code]: new Marked(String, { most: 100 }) } });
  const conditions = [{ tag: code, operator: 'contains', value: new Marked(String, { most: 100 }) }];
  const segment = await admin.post('/admin/segments', { expression: { match: 'all', conditions } });
  const values = { segmentId: segment.id, value: new Marked(String, { most: 100 }) };
  await resultOf(store.admin, await admin.post(`/admin/customer-tags/${code}/values`, values));
  const mailing = await admin.post('/admin/mailings', {
    ...{ audience: 'customer', target: credentials.email, buttonLink: inAddress('https://www.example.com/?') },
    subject: inLiquid((mark) => `${mark}{% endraw %} {{ customer.lastName }}{% raw %}`),
    body: inLiquid(
      (mark) => `<p>${escapeHtml(mark)}</p>${FORBIDDEN_MARKUP}{% endraw %}{{ customer.firstName }}{% raw %}`,
    ),
  });
  await store.admin.post(`/admin/mailings/${mailing.id}/send`);
  return { credentials, client, shopper, registry, mailing };
}

async function trade({ store, admin }, { product, promotion, coupon }, { credentials, client, shopper }) {
  const [gift] = (await store.guest.get('/products/gift')).variants;
  const lines = [product.variants[0], gift].map(({ id }, at) => ({ variantId: id, quantity: at ? 1 : 3 }));
  const place = address({ customFields: fieldValues });
  async function order(shippingMethod) {
    const { id } = await client.post('/carts', { lines });
    const cart = await shopper.patch(`/carts/${id}`, {
      ...{ email: credentials.email, shippingAddress: place, billingAddress: place, customFields: fieldValues },
      ...{ shippingMethod, paymentMethod: 'bank', coupons: [coupon.code] },
    });
    const recipients = { [cart.lines[1].id]: [{ email: anEmail() }] };
    return shopper.post(`/carts/${id}/checkout`, { expectedTotal: cart.totals.total, acceptsTerms: true, recipients });
  }
  const [sold, cancelled] = [await order('standard'), await order('fetch')];
  const [path, other] = [sold, cancelled].map(({ number }) => `/admin/orders/${number}`);
  await admin.patch(`${other}/address`, { shippingAddress: place });
  await admin.patch(other, { customFields: fieldValues });
  await admin.post(`${other}/cancel`);
  await admin.post(`${path}/payments`);
  await admin.post(`${path}/comments`, { notify: true });
  await admin.post(`${path}/status`, { status: 'shipped', notify: true });
  const oneUnit = { lines: [{ lineId: sold.lines[0].id, quantity: 1 }] };
  const { rma } = await shopper.post(`/orders/${sold.key}/returns`, oneUnit);
  await admin.patch(`/admin/returns/${rma}`, { status: 'approved', notify: true });
  await admin.post(`${path}/returns`, { ...oneUnit, status: 'received', notify: true });
  await admin.post(`${path}/refunds`, { amount: 1, notify: true });
  await admin.post(`${path}/attended`);

  const card = await admin.post('/admin/gift-cards', { amount: 500, recipient: { email: anEmail() } });
  await admin.post(`/admin/gifts/${card.id}/adjustments`, { change: 1 });
  await admin.post(`/admin/gifts/${(await store.admin.post('/admin/gift-cards', { amount: 1 })).id}/void`);
  const certificate = await admin.post('/admin/gift-certificates', {
    promotionId: promotion.id,
    recipient: { email: anEmail() },
  });
  await client.post('/carts', { lines });
  return { order: sold, card, certificate };
}

/** The report of an import repeats the file's name, and what is wrong in it. */
async function importBadly({ store, marks }) {
  const quoted = (field) => `"${marks.add(field, 60).replaceAll('"', '""')}"`;
  const price = quoted('import cell');
  // More than the screen lists, so that there is a file of them.
  const rows = Array.from({ length: 201 }, (_, at) => `Bad ${at},${price},\n`);
  const file = `Name,Price,${quoted('import heading')}\nFine,1,\n${rows.join('')}`;
  const name = marks.add('import name', 100);
  const job = await store.admin.post(`/admin/imports?${new URLSearchParams({ dryRun: true, name })}`, file);
  return finishedJob(store.admin, job);
}

/** `beforeMail` is given the store while nothing has been mailed yet. */
export async function markedStore(superUser, beforeMail = async (_store) => {}) {
  const fields = await textFieldsOf(superUser);
  const { marking } = fields;
  const slug = unique('shop');
  const credentials = { email: `${slug}@example.com`, password: newPassword() };
  const opened = await marking(superUser).post('/admin/stores', {
    slug,
    currency: 'USD',
    country: 'AO',
    admin: credentials,
  });
  const store = await withClients(superUser, opened, credentials);
  await beforeMail(store);
  const image = sharp({ create: { width: 40, height: 40, channels: 3, background: 'teal' } });
  const { key: picture } = await store.admin.post('/admin/images', await image.png().toBuffer());
  const tools = {
    ...fields,
    store,
    picture,
    admin: marking(store.admin),
    mall: marking(superUser),
    guest: marking(store.guest),
  };

  await furnish(tools);
  const goods = await stock(tools);
  const customer = await meetShopper(tools, goods.product);
  const sales = await trade(tools, goods, customer);
  return { ...fields, store, ...goods, customer, ...sales, importJob: await importBadly(tools) };
}
