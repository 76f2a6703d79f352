import { sql } from 'drizzle-orm';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { sections } from '@/lib/engine/transfer/archive/sections';
import { storeReader } from '@/lib/platform/db/handles';

const UUID = /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;
/** A store keeps these, and a file is stored again under its content's hash. */
const OWN = {
  store_settings: ['name', 'alert_emails'],
  product_files: ['content_key'],
  order_downloads: ['content_key'],
};

async function readTables(store) {
  const tables = sections.map(({ name, shape, fields }) => {
    const columns = fields.map((field) => field.name).filter((column) => !OWN[name]?.includes(column));
    const where = name === 'sold_codes' ? 'where is_sold' : '';
    return `select '${name}' as name, to_jsonb(r)::text as json from (select "${columns.join('", "')}" from ${shape.name} ${where}) r`;
  });
  return storeReader(await storeById(store.id)).execute(sql.raw(tables.join(' union all ')));
}

/** By the id that a row has here, the one that it has in the source. */
async function originsIn(store, source) {
  const ids = (await readTables(source)).flatMap(({ json }) => json.match(UUID) ?? []);
  const pairs = await storeReader(await storeById(store.id)).execute(sql`
    select derived_id(id, ${store.id}::uuid) as here, id as there from unnest(${sql.param(ids)}::uuid[]) id
    union all select local_id, original_id from archive_matches`);
  return new Map([
    ...ids.map((id) => [id, `${id} was not remapped`]),
    ...pairs.map(({ here, there }) => [here, there]),
  ]);
}

/** Every archived table's rows, read without the archive's own queries. With a source, they have its ids again. */
export async function rowsOf(store, source = undefined) {
  const origins = source ? await originsIn(store, source) : new Map();
  const rows = (await readTables(store))
    .map(({ name, json }) => ({ name, json: json.replace(UUID, (id) => origins.get(id) ?? id) }))
    .sort((a, b) => (a.json < b.json ? -1 : 1));
  return Object.fromEntries(
    sections.map(({ name }) => [name, rows.filter((row) => row.name === name).map(({ json }) => JSON.parse(json))]),
  );
}
