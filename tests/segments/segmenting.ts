import { sql } from 'drizzle-orm';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { heldStoreTransaction } from '@/lib/platform/db/handles';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { Client, unique } from '../support/client';

export const all = (...conditions) => ({ match: 'all', conditions });
export const any = (...conditions) => ({ match: 'any', conditions });
export const where = (tag, operator, value = undefined) => ({ tag, operator, value });

export const addSegment = (store, expression, name = unique('Segment')) =>
  store.admin.post('/admin/segments', { name, expression });

export const addTag = (store, code, type, fields = {}) =>
  store.admin.post('/admin/customer-tags', { name: code, code, type, ...fields });

export const switchOn = (store, settings = {}) =>
  store.admin.patch('/admin/settings', { recordsBrowsing: true, asksBirthDate: true, asksGender: true, ...settings });

export const setTags = (store, customer, values) =>
  store.admin.patch(`/admin/customers/${customer.id}/tags`, { values });

export async function tagsOf(store, customer) {
  const { tags } = await store.admin.get(`/admin/customers/${customer.id}/tags`);
  return Object.fromEntries(tags.map(({ code, value }) => [code, value]));
}

export const countOf = async (store, segment) => (await store.admin.get(`/admin/segments/${segment.id}/count`)).count;

export const runAt = async (store, instant, operation, input, actor = system) =>
  runOperation(operation, { store: await storeById(store.id), actor, now: new Date(instant) }, input);

export const execute = async (store, statement) =>
  heldStoreTransaction(await storeById(store.id), (db) => db.execute(statement));

export const wishFor = (store, customer, product) =>
  execute(
    store,
    sql`with list as (insert into wish_lists (customer_id, name) values (${customer.id}, ${unique('List')}) returning id)
      insert into wish_list_items (wish_list_id, product_id, variant_id)
      select id, ${product.id}, ${product.variants[0].id} from list`,
  );

/** The same caller, with a guest's visitor token. */
export function asVisitor(client, visitor) {
  const send = (request) => {
    request.headers.set('Galleria-Visitor', visitor);
    return client.send(request);
  };
  return new Client(send, client.origin, client.host, client.token);
}
