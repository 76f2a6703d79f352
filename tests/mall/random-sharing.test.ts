import { sql } from 'drizzle-orm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mallDb } from '@/lib/platform/db/handles';
import { addCustomer, addProduct, buy, lineOf, unique } from '../support/client';
import { changeSharing, cloneStore, openStore } from '../support/mall';

// A model says which emails and product names each store may see. Stores that share hold the same set object.
const pick = fc.nat(99);
const maybe = fc.option(pick, { freq: 2 });
const step = fc.oneof(
  { weight: 1, arbitrary: fc.record({ does: fc.constant('create'), customers: maybe, products: maybe }) },
  { weight: 1, arbitrary: fc.record({ does: fc.constant('clone'), at: pick, customers: maybe, products: maybe }) },
  {
    weight: 3,
    arbitrary: fc.record({
      does: fc.constant('join'),
      at: pick,
      to: pick,
      what: fc.constantFrom('customers', 'products'),
    }),
  },
  {
    weight: 2,
    arbitrary: fc.record({ does: fc.constant('leave'), at: pick, what: fc.constantFrom('customers', 'products') }),
  },
  {
    weight: 5,
    arbitrary: fc.record({
      does: fc.constant('sell'),
      at: pick,
      shopper: fc.nat(3),
      slug: fc.nat(2),
      borrows: fc.boolean(),
    }),
  },
);
const wishFields = { customers: 'shareCustomersWith', products: 'shareProductsWith' };
const items = async (client, path) => (await client.get(`${path}?limit=250`)).items;
const sorted = (values) => [...new Set(values)].sort();

class Model {
  stores = [];
  at = (index) => (index === null ? undefined : this.stores[index % this.stores.length]);
  siblings = (store, what) => this.stores.filter((other) => other !== store && other[what] === store[what]);

  async create({ customers, products }, source = undefined) {
    const [poolMate, catalogMate] = [this.at(customers), this.at(products)];
    const wish = { shareCustomersWith: poolMate?.slug, shareProductsWith: catalogMate?.slug };
    const store = await (source ? cloneStore(source, wish) : openStore(wish));
    this.stores.push({
      ...store,
      customers: poolMate?.customers ?? new Set(),
      products: catalogMate?.products ?? {},
      own: new Set(),
      listed: new Set(source?.listed),
      orders: [],
      buyers: {},
    });
  }

  clone = (step) => this.create(step, this.at(step.at));

  async join({ at, to, what }) {
    const [store, host] = [this.at(at), this.at(to)];
    if (store === host) return;
    await changeSharing(store, { [wishFields[what]]: host.slug });
    if (what === 'customers')
      for (const email of this.siblings(store, what).length > 0 ? store.own : store.customers)
        host.customers.add(email);
    store[what] = host[what];
  }

  async leave({ at, what }) {
    const store = this.at(at);
    await changeSharing(store, { [wishFields[what]]: null });
    if (this.siblings(store, what).length > 0) store[what] = what === 'customers' ? new Set(store.own) : {};
  }

  async sell({ at, shopper, slug, borrows }) {
    const store = this.at(at);
    const email = `shopper${shopper}@example.com`;
    if (!store.customers.has(email)) await addCustomer(store, { email });
    const [{ id }] = (await store.admin.get(`/admin/customers?q=${email}`)).items;
    // A merged account has no password, so the store's staff do the shopping.
    const client = store.guest.as((await store.admin.post(`/admin/customers/${id}/sessions`)).token);
    store.customers.add(email);
    store.own.add(email);

    const [shared] = borrows ? await items(store.admin, '/admin/shared-products') : [];
    if (shared) await store.admin.post('/admin/listings', { products: [shared.slug] });
    const fields = { name: unique('Item'), manufacturer: `Maker ${slug}`, stock: 9 };
    const product = shared
      ? await store.admin.get(`/admin/products/${shared.slug}`)
      : await addProduct(store, { ...fields, slug: `item-${slug}` }).catch(() => addProduct(store, fields));
    store.listed.add(product.name);
    const { customerId, key, ...order } = await buy(client, [lineOf(product)]);
    store.orders.unshift(order);
    store.buyers[order.id] = email;
  }

  async check(store) {
    const [customers, listed, offered, orders] = await Promise.all(
      ['customers', 'products', 'shared-products', 'orders'].map((list) => items(store.admin, `/admin/${list}`)),
    );
    const inCatalog = [store, ...this.siblings(store, 'products')].flatMap((member) => [...member.listed]);

    expect(customers.map(({ email }) => email).sort()).toEqual(sorted(store.customers));
    expect(sorted(listed.map(({ name }) => name))).toEqual(sorted(store.listed));
    expect(sorted([...listed, ...offered].map(({ name }) => name))).toEqual(sorted(inCatalog));
    expect(orders).toMatchObject(store.orders);
    for (const order of orders)
      expect(customers.find(({ id }) => id === order.customerId).email).toBe(store.buyers[order.id]);
  }
}

test('through any sequence of create, clone, join, leave and sell, no store sees a foreign row and no order changes', {
  timeout: 180_000,
}, async () => {
  const run = async (steps) => {
    const model = new Model();
    for (const _ of [1, 2]) await model.create({ customers: null, products: null });
    for (const step of steps) {
      await model[step.does](step);
      await Promise.all(model.stores.map((store) => model.check(store)));
    }
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 24, maxLength: 24 }), run), {
    seed: 3,
    numRuns: 4,
    endOnFailure: true,
  });

  const homeless = sql`
    select from customers where pool_id not in (select pool_id from stores)
    union all select from products where catalog_id not in (select catalog_id from stores)`;
  expect(await mallDb().execute(homeless)).toHaveLength(0);
});
