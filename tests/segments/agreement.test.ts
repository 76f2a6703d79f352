import { sql } from 'drizzle-orm';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { operands, operatorsOf } from '@/lib/engine/segments/grammar';
import { listCustomerSegments, listSegmentCustomers } from '@/lib/engine/segments/members';
import { createSegment } from '@/lib/engine/segments/save-segment';
import { addGroup, addList, addSpecial } from '../prices/pricing';
import { addCustomer, addProduct, anAddress, buy, lineOf } from '../support/client';
import { openStore } from '../support/mall';
import { addTag, all, execute, runAt, setTags, switchOn, wishFor } from './segmenting';

// In Auckland the first is 29 February, and the second 1 March, while UTC is still on the day before.
const instants = ['2032-02-28T11:30:00Z', '2033-02-28T11:30:00Z'];
const days = ['2000-02-29', '2014-02-28', '2014-03-01', '2032-02-28', '2032-02-29', '2032-03-01', '2033-03-01'];
const moments = ['2032-02-27T10:59:00Z', '2032-02-27T11:00:00Z', '2032-02-28T11:00:00Z', '2033-02-28T10:59:00Z'];
const values = {
  text: ['Oak', 'oak table', 'İz', 'ΟΔΟΣ', '100%', '12', "o'_"],
  integer: [-1, 0, 1, 2, Number.MAX_SAFE_INTEGER],
  integers: [-1, 1, 2, Number.MAX_SAFE_INTEGER],
  decimal: ['0.1', '0.1000', '-2', '99999999999.9999', '99999999999.9998'],
  amount: [0, 700, 1000, 1500, 2400, 2500, 4000],
  date: days,
  boolean: [true, false],
  country: ['US', 'NZ', 'DE'],
  gender: ['female', 'male', 'other'],
};
const ownTypes = ['text', 'integer', 'integers', 'decimal', 'date', 'boolean'];

const oneOf = (choices) => fc.constantFrom(...choices);
const someOf = (choices) => fc.subarray(choices, { minLength: 1 });
const perhaps = (arbitrary) => fc.option(arbitrary, { freq: 4 });

let store;
let tags;
const customers = [];

async function stockStore() {
  await store.admin.post('/admin/categories', { name: 'Home' });
  await store.admin.post('/admin/categories', { name: 'Lamps', parent: 'home' });
  const products = [
    await addProduct(store, { price: 1000, manufacturer: 'Ash', categories: ['lamps'] }),
    await addProduct(store, { price: 1500, manufacturer: 'Birch', categories: ['home'] }),
    await addProduct(store, { price: 1000 }),
  ];
  const group = await addGroup(store);
  await addList(store, products[0], { 2: 900, 3: 800 });
  await addList(store, products[0], { 1: 700, 3: 850 }, { groups: [group.id] });
  await addSpecial(store, products[1], { percentOff: '20', endsAt: '2032-12-31' });
  Object.assign(values, {
    products: products.map(({ slug }) => slug),
    categories: ['home', 'lamps'],
    manufacturers: ['ash', 'birch'],
  });
  return { products, group };
}

const lifeAmong = (products) =>
  fc.record({
    own: fc.record({
      ...Object.fromEntries(ownTypes.map((type) => [type, perhaps(oneOf(values[type]))])),
      integers: perhaps(someOf(values.integers)),
      birthDate: perhaps(oneOf(days.slice(0, 3))),
      gender: perhaps(oneOf(values.gender)),
    }),
    isInGroup: fc.boolean(),
    country: perhaps(oneOf(values.country.slice(1))),
    orders: fc.subarray(moments, { maxLength: 2 }),
    signedIn: perhaps(oneOf(moments)),
    cart: fc.subarray(products),
    quantity: oneOf([1, 2, 3]),
    wishes: fc.subarray(products),
    views: fc.subarray(products),
    search: perhaps(oneOf(values.text)),
  });

async function live(life, products, group) {
  const customer = await addCustomer(store);
  const { id, client } = customer;
  await setTags(store, customer, life.own);
  if (life.isInGroup) await store.admin.patch(`/admin/customers/${id}`, { groupId: group.id });
  for (const moment of life.orders) {
    const { number } = await buy(client, [lineOf(products[2])]);
    await execute(store, sql`update orders set created_at = ${moment} where number = ${number}`);
  }
  if (life.country) {
    const address = JSON.stringify({ ...anAddress, country: life.country });
    await execute(
      store,
      sql`insert into customer_addresses (customer_id, address) values (${id}, ${address}::text::jsonb)`,
    );
  }
  await execute(store, sql`update shopper_profiles set signed_in_at = ${life.signedIn} where customer_id = ${id}`);
  if (life.cart.length > 0) await client.post('/carts', { lines: life.cart.map((one) => lineOf(one, life.quantity)) });
  for (const product of life.wishes) await wishFor(store, customer, product);
  for (const { slug } of life.views) await client.post('/browsing', { product: slug });
  if (life.search) await client.post('/browsing', { search: life.search });
  return customer;
}

beforeAll(async () => {
  store = await openStore({ timeZone: 'Pacific/Auckland' });
  await switchOn(store);
  const { products, group } = await stockStore();
  for (const type of ownTypes) await addTag(store, type, type);
  tags = (await store.admin.get('/admin/customer-tags')).items;
  for (const life of fc.sample(lifeAmong(products), { seed: 7, numRuns: 10, unbiased: true }))
    customers.push(await live(life, products, group));
});

function conditionOn({ code, type }, operator) {
  const years = oneOf([0, 1, 17, 18, 19, 32, 33]);
  const value = {
    none: fc.constant(undefined),
    one: oneOf(values[type]),
    several: someOf(values[type]),
    days: oneOf([0, 1, 2, 365, 366]),
    years: fc.tuple(years, years).map((pair) => pair.toSorted((a, b) => a - b)),
  }[operands[operator]];
  return fc.record({ tag: fc.constant(code), operator: fc.constant(operator), value });
}

const everyCondition = () => tags.flatMap((tag) => operatorsOf[tag.type].map((operator) => conditionOn(tag, operator)));

function groupOf(depth) {
  const condition = fc.oneof(...everyCondition());
  const node = depth > 1 ? fc.oneof(condition, groupOf(depth - 1)) : condition;
  return fc.record({ match: oneOf(['all', 'any']), conditions: fc.array(node, { minLength: 1, maxLength: 3 }) });
}

test('a segment has the same members, evaluated for each customer and counted in SQL', async () => {
  const expressions = [
    ...everyCondition().map((condition, seed) => all(...fc.sample(condition, { seed, numRuns: 1, unbiased: true }))),
    ...fc.sample(groupOf(3), { seed: 11, numRuns: 100, unbiased: true }),
  ];
  const segments = [];
  for (const [at, expression] of expressions.entries())
    segments.push(await runAt(store, instants[0], createSegment, { name: `S${at}`, expression }));

  const sizes = [];
  for (const instant of instants) {
    const theirs = new Map();
    for (const { id } of customers) theirs.set(id, (await runAt(store, instant, listCustomerSegments, { id })).items);
    for (const [at, { id }] of segments.entries()) {
      const evaluated = [...theirs].flatMap(([customer, own]) => (own.some((one) => one.id === id) ? customer : []));
      const { items, total } = await runAt(store, instant, listSegmentCustomers, { id });
      const counted = { total, ids: items.map((customer) => customer.id).sort() };
      expect(counted, `${instant} ${JSON.stringify(expressions[at])}`).toEqual({
        total: evaluated.length,
        ids: evaluated.sort(),
      });
      sizes.push(total);
    }
  }
  // Two evaluators that matched everybody, or nobody, would agree too.
  expect(sizes.filter((size) => size > 0 && size < customers.length).length).toBeGreaterThan(sizes.length / 2);
});
