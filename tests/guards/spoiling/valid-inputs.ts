// Finds inputs that an operation accepts. A field's name says which table's rows to try in it.
import { randomUUID } from 'node:crypto';
import { attempt } from './attempt';
import { callersOf, pathFieldsOf } from './calls';
import { examplesFor, plainValues } from './examples';
import { fieldOf, sampleOf, shapeOf } from './shapes';

/** For a noun that is not the end of its table's name. */
const TABLES = {
  ...{
    outbox: 'mails',
    audit: 'audit_records',
    stock: 'variants',
    user: 'staff',
    source: 'stores',
    parent: 'categories',
  },
  ...{ shipping_method: 'methods', payment_method: 'methods', order_total: 'methods', guest_cart: 'carts' },
  ...{ wish: 'wish_list_items', import: 'jobs', gateway_history: 'gateway_exchanges', connection: 'identities' },
  ...{
    webhook: 'webhook_endpoints',
    endpoint: 'webhook_endpoints',
    offered_panel: 'custom_panels',
    into: 'manufacturers',
  },
  ...{
    subscriber: 'mail_consents',
    confirmation: 'mail_consents',
    unsubscription: 'mail_consents',
    synonym: 'search_synonyms',
  },
  ...{ made_by: 'manufacturers', for_group: 'customer_groups', not_for_group: 'customer_groups', after: 'products' },
  ...{ remove_variant: 'variants', download_line: 'order_lines', gift_line: 'order_lines', slug: 'products' },
  ...{ member: 'products', dependent: 'products', accessory: 'products', up_sell: 'products', cross_sell: 'products' },
  ...{ add: 'tags', remove: 'tags', status: 'order_statuses', next: 'order_statuses', previous: 'order_statuses' },
};

const snake = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`).replaceAll('-', '_');
const singular = (noun) =>
  noun
    .replace(/ies$/, 'y')
    .replace(/(ss|sh|tus)es$/, '$1')
    .replace(/(?<![su])s$/, '');

function nounOf({ route }, path, pathFields) {
  const field = fieldOf(path);
  if (path.length === 1 && pathFields.includes(field)) {
    const segment = /([\w-]+)\/$/.exec(route.split(`{${field}}`)[0])?.[1] ?? '';
    if (field === 'product') return field;
    return /Id$/.test(field) ? field.slice(0, -2) : segment;
  }
  const isOfItsHolder = ['id', 'include', 'exclude'].includes(field);
  return (
    isOfItsHolder ? fieldOf(path.slice(0, path.lastIndexOf(field))) || route?.split('/').at(-1) || 'order' : field
  ).replace(/Ids?$/, '');
}

/** `{ row, value }` for each of the caller's rows that the field may name. */
function candidatesFor(operation, path, { format }, rows) {
  const noun = singular(snake(nounOf(operation, path, pathFieldsOf(operation))));
  const ending = singular(TABLES[noun] ?? noun);
  const field = snake(fieldOf(path));
  const isId = format === 'uuid' || format === 'guid';
  const isOfTheMall = operation.route?.includes('/mall/') || /Mall/.test(operation.name);
  const isNamed = ({ table }) =>
    `_${singular(table)}`.endsWith(`_${ending}`) && table.startsWith('mall_') === isOfTheMall;
  const columns = isId
    ? [field, ...(field === 'token' ? ['confirm_token', 'stop_token'] : ['id'])]
    : ['slug', 'number', 'rma', 'code', 'hostname'];
  const named = rows.filter(isNamed).flatMap(({ row }) => {
    const present = columns.filter((column) => row[column]);
    return (field === 'token' ? present : [present.includes('id') && field.endsWith('_id') ? 'id' : present[0]])
      .filter(Boolean)
      .map((column) => ({ row, value: row[column] }));
  });
  if (named.length > 0 || field !== 'token' || !isId) return named;
  return rows.filter(({ table }) => table === 'subscribers').map(({ row }) => ({ row, value: row.stop_token }));
}

/** Chooses the values of one try. A row that belongs to one already chosen goes before the others. */
function chooser(operation, world, turn) {
  const chosen = [];
  const plain = plainValues(world);
  return (path, branch) => {
    if (branch.enum || path.length === 0) return undefined;
    const field = fieldOf(path);
    if (branch.type === 'string' || branch.type === undefined) {
      const isNew = ['slug', 'code', 'hostname'].includes(field) && !pathFieldsOf(operation).includes(field);
      if (['role', 'roles', 'store'].includes(field)) return [plain[field]].flat()[0];
      const all = isNew ? [] : candidatesFor(operation, path, branch, world.rows);
      const related = all.filter(({ row }) => Object.values(row).some((value) => chosen.includes(value)));
      const candidates = related.length > 0 ? related : all;
      const { row, value } = candidates.at(-1 - (turn % candidates.length)) ?? {};
      if (row?.id) chosen.push(row.id);
      if (row) return value;
      if (branch.format === 'uuid' || branch.format === 'guid') return randomUUID();
    }
    const value = typeof path.at(-1) === 'number' && Array.isArray(plain[field]) ? plain[field][0] : plain[field];
    const type = Array.isArray(value) ? 'array' : typeof value;
    return !branch.type || type === branch.type.replace('integer', 'number') ? value : undefined;
  };
}

const TRIES = 14;
/** How far a call has come. */
export const REACHES = { invalid: 0, notFound: 1, refused: 2, done: 3 };

export function reachOf({ status }) {
  if (status < 300) return REACHES.done;
  if (status === 422) return REACHES.invalid;
  return [401, 403, 404].includes(status) ? REACHES.notFound : REACHES.refused;
}

async function search(operation, world, { settings, secrets, ...example }) {
  const shape = shapeOf(operation.input);
  const given = { ...example };
  for (const [name, part] of Object.entries({ settings, secrets })) {
    if (!part) continue;
    shape.properties[name] = shapeOf(part.schema);
    given[name] = { ...sampleOf(shape.properties[name], [name], chooser(operation, world, 0)), ...part.values };
  }
  const tried = new Set();
  let best;
  for (let turn = 0; turn < TRIES; turn += 1) {
    const choose = chooser(operation, world, turn);
    const input = { ...sampleOf(shape, [], choose, turn), ...given };
    if (tried.size === tried.add(JSON.stringify(input)).size) continue;
    for (const caller of callersOf(operation, world)) {
      const start = { operation, shape, input, caller, choose };
      const outcome = await attempt(world, start, { label: 'a valid input', input });
      if (!best || reachOf(outcome) > reachOf(best.outcome)) best = { ...start, outcome };
      if (outcome.status < 300) return best;
    }
  }
  return best;
}

/** One `{ operation, shape, input, caller, choose, outcome }`, or one for each module, report or the like. */
export async function validInputsOf(operation, world) {
  const found = [];
  for (const example of await examplesFor(operation, world)) found.push(await search(operation, world, example));
  return found;
}
