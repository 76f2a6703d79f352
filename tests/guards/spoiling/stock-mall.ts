// The caller's store, three neighbours and a second customer, with marks on all that the caller must not see.
import { operations } from '@/lib/engine/operations';
import { ownDatabases, storeById } from '@/lib/engine/tenancy/read-store';
import { invalidateHere } from '@/lib/platform/cache/invalidation';
import { startWorkers } from '@/lib/platform/jobs/worker-fleet';
import { addCustomer } from '../../support/client';
import { fullStore } from '../../support/full-store';
import { changeSharing, superUser } from '../../support/mall';
import { furnishCustomer, furnishMall, furnishStore } from './furnish';
import { allRows, sql } from './journal';
import { rowsHiddenFrom, rowsOf, rowsUnder } from './owners';

const NEIGHBOURS = [
  { title: 'a store that shares nothing', mark: 'strangermark' },
  { title: 'a store in the same pool', mark: 'poolmark', shares: 'shareCustomersWith' },
  { title: 'a store with the same catalogue', mark: 'cataloguemark', shares: 'shareProductsWith' },
];

const MARKED =
  /^(names?|last_name|title|label|body|text|subject|comment|note|message|company|summary|description|\w*address)$/;
/** Made to differ from the caller's own, which were numbered and named in the same way. */
const HANDLES = ['categories.slug', 'orders.number', 'documents.number', 'returns.rma', 'coupons.code'];

function marking(table, { name, type }, mark, suffix) {
  if (suffix && HANDLES.includes(`${table}.${name}`)) return `${name} = ${name} || '${suffix}'`;
  if (!MARKED.test(name)) return [];
  if (type === 'text')
    return name.endsWith('address') ? [] : `${name} = regexp_replace(${name}, '(.)$', '\\1 ${mark}')`;
  const key = name.endsWith('address') ? 'street' : 'en';
  return type === 'jsonb' ? `${name} = jsonb_set(${name}, '{${key}}', '"${mark}"', false)` : [];
}

async function markRows(rows, mark, suffix) {
  const columns = await sql`
    select table_name as "table", column_name as name, udt_name as type from information_schema.columns
    where table_schema = 'public' and is_generated = 'NEVER'`;
  // A store's name is no secret.
  for (const table of new Set(
    rows.map((entry) => entry.table).filter((name) => !/^(stores|store_settings)$/.test(name)),
  )) {
    const places = rows.filter((entry) => entry.table === table).map(({ place }) => place);
    const changes = columns.flatMap((column) => (column.table === table ? marking(table, column, mark, suffix) : []));
    if (changes.length > 0) await sql.unsafe(`update ${table} set ${changes} where ctid::text = any($1)`, [places]);
  }
}

async function furnishedStore(part) {
  const { store, customer, product } = await fullStore();
  const things = await furnishStore(store);
  return { ...part, store, customer, product, ...things, ...(await furnishCustomer(store, customer, things)) };
}

export async function stockMall() {
  const jobs = operations.filter(({ schedule }) => !schedule);
  const worker = await startWorkers(jobs, { storeById, ownDatabases });
  const [home, ...neighbours] = await Promise.all([{}, ...NEIGHBOURS].map(furnishedStore));
  const second = { title: 'a second customer', mark: 'secondmark', customer: await addCustomer(home.store) };
  await furnishCustomer(home.store, second.customer, home);
  await furnishMall(superUser, home.store);

  const unshared = await allRows();
  for (const one of [home, ...neighbours])
    one.madeIds = rowsOf(await storeById(one.store.id), unshared).flatMap(({ row }) => row.id ?? []);
  for (const { store, shares } of neighbours) if (shares) await changeSharing(store, { [shares]: home.store.slug });
  await worker.stop();
  await sql`delete from graphile_worker._private_jobs`;

  // The most that anyone but a super user can hold.
  await sql`insert into roles (code, grants) values ('everything', '{*}')`;
  await sql`
    update role_assignments set role = 'everything'
    where staff_id = (select id from staff where email = ${home.store.credentials.email})`;
  const rows = await allRows();
  for (const [at, { store, mark }] of neighbours.entries())
    await markRows(rowsHiddenFrom(await storeById(home.store.id), await storeById(store.id), rows), mark, `-${at}`);
  await markRows(rowsUnder(second.customer.id, rows), second.mark);
  invalidateHere('everything');
  return { home, neighbours, second };
}
