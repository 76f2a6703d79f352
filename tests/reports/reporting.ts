import { parse } from 'csv-parse/sync';
import { updateCart } from '@/lib/engine/cart/carts';
import { placeOrder } from '@/lib/engine/orders/place-order';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { guest, system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { readyCart } from '../support/client';

export const runAt = async (store, time, operation, input, actor = system) =>
  runOperation(operation, { store: await storeById(store.id), actor, now: new Date(time) }, input);

/** `change` is made to the cart first. */
export async function buyAt(store, time, lines, { change = {}, paymentMethod = 'cod', ...view } = {}) {
  const { id } = await readyCart(store.guest, lines);
  const caller = { store: await storeById(store.id), actor: guest, now: new Date(time), ...view };
  const { totals } = await runOperation(updateCart, caller, { id, paymentMethod, ...change });
  return runOperation(placeOrder, caller, { id, expectedTotal: totals.total });
}

export const reportOf = (store, code, query = {}) =>
  store.admin.get(`/admin/reports/${code}?${new URLSearchParams(query)}`);

export const totalsOf = ({ columns, figures }, which = 'total') =>
  Object.fromEntries(
    [...columns, ...figures].filter((column) => column[which] !== null).map((column) => [column.key, column[which]]),
  );

export const valuesOf = ({ items }, ...keys) => items.map(({ values }) => keys.map((key) => values[key]));

export const readCsv = async (client, path) => parse(await client.get(path), { bom: true });
