import { readStockPage } from '@/lib/engine/catalog/read-stock';
import { products, variants } from '@/lib/engine/catalog/schema';
import { listStaffProducts } from '@/lib/engine/catalog/staff-products';
import { getCustomer } from '@/lib/engine/customers/manage-customers';
import { getOrder } from '@/lib/engine/orders/staff-orders';
import { type EventType, type StoreEventType, type Topic, topicOf } from '@/lib/engine/tenancy/webhooks/event-types';
import type { EventRow } from '@/lib/engine/tenancy/webhooks/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import { isProblem } from '@/lib/platform/operations/problem';

/** What an event says, and what the log calls it. */
export interface Content {
  label: string;
  data: object;
}

/** Reads the subjects of a batch. What it gives has nothing to say of one that has been deleted since. */
type Describer = (context: StoreContext, ids: string[]) => Promise<(event: EventRow) => Content | undefined>;

export function payloadOf(type: EventType, at: Date, store: string | null, data: object): string {
  return JSON.stringify({ type, timestamp: at.toISOString(), store, data });
}

async function readEach<View>(ids: string[], read: (id: string) => Promise<View>): Promise<Map<string, View>> {
  const views = new Map<string, View>();
  for (const id of ids) {
    try {
      views.set(id, await read(id));
    } catch (error) {
      if (!isProblem(error, 'not_found')) throw error;
    }
  }
  return views;
}

const describeOrders: Describer = async (context, ids) => {
  const orders = await readEach(ids, (number) => getOrder.run(context, { number }));
  return ({ type, subjectId, facts: { id, ...facts } }) => {
    const order = orders.get(subjectId);
    if (!order) return undefined;
    const record = [...order.payments, ...order.refunds, ...order.returns].find((one) => one.id === id);
    return { label: order.number ?? '', data: { ...facts, ...(record && { [topicOf(type)]: record }), order } };
  };
};

const describeStock: Describer = async (context, ids) => {
  const { items } = await readStockPage(context, isAnyOf(variants.id, ids), { limit: ids.length });
  return ({ subjectId, facts }) => {
    const stock = items.find(({ variantId }) => variantId === subjectId);
    return stock && { label: stock.name, data: { ...facts, stock } };
  };
};

const describeProducts: Describer = async (context, ids) => {
  const named = await context.db.select({ slug: products.slug }).from(products).where(isAnyOf(products.id, ids));
  const slugs = named.map(({ slug }) => slug).join();
  const { items } = slugs
    ? await listStaffProducts.run(context, { slugs, limit: ids.length, sort: 'createdAt' })
    : { items: [] };
  return ({ type, subjectId: id, facts: { slug } }) => {
    if (type === 'product.deleted') return { label: String(slug), data: { product: { id, slug } } };
    const product = items.find((item) => item.id === id);
    return product && { label: product.name, data: { product } };
  };
};

const describeCustomers: Describer = async (context, ids) => {
  const customers = await readEach(ids, (id) => getCustomer.run(context, { id }));
  return ({ type, subjectId: id }) => {
    if (type === 'customer.deleted') return { label: '', data: { customer: { id } } };
    const customer = customers.get(id);
    return customer && { label: customer.email, data: { customer } };
  };
};

const describers: Record<Topic<StoreEventType>, Describer> = {
  order: describeOrders,
  payment: describeOrders,
  refund: describeOrders,
  return: describeOrders,
  stock: describeStock,
  product: describeProducts,
  customer: describeCustomers,
};

/** Each subject is read once, behind this store's walls and as the API shows it. */
export async function describeEvents(context: StoreContext, events: EventRow[]): Promise<Map<EventRow, Content>> {
  const contents = new Map<EventRow, Content>();
  for (const describer of new Set(events.map(({ type }) => describers[topicOf(type)]))) {
    const own = events.filter(({ type }) => describers[topicOf(type)] === describer);
    const describe = await describer(context, [...new Set(own.map(({ subjectId }) => subjectId))]);
    for (const event of own) {
      const content = describe(event);
      if (content) contents.set(event, content);
    }
  }
  return contents;
}
