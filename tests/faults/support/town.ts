// Five stores that share in every way, and their customers. Each name holds a mark, and each price's cents say whose it
// is, so that any answer can be searched for what its reader may not see.
import { addGroup } from '../../prices/pricing';
import { addCustomer, addProduct } from '../../support/client';
import { addCard, addCoupon, openBareShop, PLENTY } from './shops';

const PRODUCTS = 6;
const CUSTOMERS_PER_STORE = 8;

export const markOf = (kind, number) => `zq${kind}${number}x`;
export const marksIn = (text) => [...new Set(text.toLowerCase().match(/zq[a-z]+\d+x/g))];
export const centsIn = (html) => [...new Set(html.match(/(?<=\$\d+\.)[37][1-5]/g))].map(Number);

const priceOf = (shop, index, isMember) => (10 + index) * 100 + (isMember ? shop.groupCents : shop.cents);

async function openMarkedShop(mall, number, { customersOf, productsOf }) {
  const mark = markOf('store', number);
  const sharing = { shareCustomersWith: customersOf?.slug, shareProductsWith: productsOf?.slug };
  const shop = await openBareShop(mall, { name: `Store ${mark}`, ...sharing });
  Object.assign(shop, { mark, cents: 71 + number, groupCents: 31 + number, products: productsOf?.products ?? [] });
  shop.catalogMark = productsOf?.catalogMark ?? markOf('goods', number);
  shop.priceOf = (product, isMember) =>
    priceOf(
      shop,
      shop.products.findIndex(({ slug }) => slug === product.slug),
      isMember,
    );

  // The same addresses in every store, so that a cache which mixed them up would show.
  for (let index = shop.products.length; index < PRODUCTS; index += 1)
    shop.products.push(
      await addProduct(shop, { slug: `item-${index}`, name: `Item ${shop.catalogMark}`, stock: PLENTY }),
    );
  if (productsOf) await shop.admin.post('/admin/listings', { products: 'all' });
  const pricesFor = (product, isMember) => ({ price: shop.priceOf(product, isMember) });
  for (const product of shop.products) {
    const variants = [{ id: product.variants[0].id, ...pricesFor(product, false) }];
    await shop.admin.patch(`/admin/products/${product.slug}`, { variants });
  }

  shop.group = customersOf?.group ?? (await addGroup(shop));
  const list = await shop.admin.post('/admin/price-lists', { name: 'Members', groups: [shop.group.id] });
  await shop.admin.patch(`/admin/price-lists/${list.id}/prices`, {
    prices: shop.products.map((one) => ({ variantId: one.variants[0].id, quantity: 1, ...pricesFor(one, true) })),
  });
  return Object.assign(shop, { coupon: await addCoupon(shop, 5), giftCode: await addCard(shop, 40_000) });
}

async function addMarkedCustomer(shop, number) {
  const mark = markOf('customer', number);
  const customer = await addCustomer(shop, { email: `${mark}@example.com`, firstName: mark });
  const isMember = number % 2 === 0;
  if (isMember) await shop.root.patch(`/admin/customers/${customer.id}`, { groupId: shop.group.id });
  return { shop, mark, isMember, isCustomer: true, client: await customer.client.signedInAt('/account', customer) };
}

export async function buildTown(mall) {
  const first = await openMarkedShop(mall, 0, {});
  const sharings = [{ customersOf: first, productsOf: first }, { customersOf: first }, { productsOf: first }, {}];
  const shops = [first];
  for (const sharing of sharings) shops.push(await openMarkedShop(mall, shops.length, sharing));
  const customers = Array.from({ length: shops.length * CUSTOMERS_PER_STORE }, (_, number) =>
    addMarkedCustomer(shops[number % shops.length], number),
  );
  return { shops, customers: await Promise.all(customers) };
}
