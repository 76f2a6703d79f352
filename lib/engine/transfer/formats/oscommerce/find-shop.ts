import type { Dump } from '@/lib/engine/transfer/dump/dump';
import type { DumpTable } from '@/lib/engine/transfer/dump/table';
import { Refusal } from '@/lib/engine/transfer/findings';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { identify } from './plans';
import { Shop } from './shop';
import type { ColumnOf, TableName } from './tables';

type Tables = Map<TableName, DumpTable>;

const MOST_STORES = 100;

/** Many programs have a table called `products`. A shop has one of these, with osCommerce's name for the column. */
const marks: { [Name in TableName]?: ColumnOf<Name> } = {
  products: 'products_price',
  customers: 'customers_email_address',
  orders: 'date_purchased',
  categories_description: 'categories_name',
  tax_rates: 'tax_zone_id',
};

/** The shop that the options name, else the one with the most tables and products. */
export function findShop(dump: Dump, { options, findings }: ImportRun): Shop {
  const groups = [...groupsIn(dump)].sort(([, a], [, b]) => b.size - a.size || productsIn(b) - productsIn(a));
  const shops = groups.filter(([, tables]) => isShop(tables)).flatMap(([prefix, tables]) => shopsIn(prefix, tables));
  const labels = shops.map(({ label }) => label).join(', ');
  const shop = shops.find(({ label }) => !options.shop || label.toLowerCase() === options.shop.toLowerCase());
  if (shops.length > 1 || (options.shop && shops.length > 0)) findings.ask('shop');
  if (shops.length === 0) throw faultIn(groups[0]?.[1]) ?? new Refusal('dumpWithoutShop');
  if (!shop) throw new Refusal('noSuchShop', { shop: options.shop ?? '', shops: labels });
  if (shops.length > 1) findings.warn(1, 'severalShops', { count: shops.length, shop: shop.label, shops: labels });
  const fault = faultIn(shop.tables);
  if (fault) throw fault;
  return shop;
}

/** By database and prefix. */
function groupsIn(dump: Dump): Map<string, Tables> {
  const groups = new Map<string, Tables>();
  for (const table of dump.tables.values()) {
    const known = identify(table.name);
    if (known) groups.set(known.prefix, (groups.get(known.prefix) ?? new Map()).set(known.name, table));
  }
  // One table that ends like a shop's, as `featured_products` does, is a shop only if there is nothing else.
  const isStray = ([prefix, tables]: [string, Tables]): boolean =>
    tables.size === 1 && groups.size > 1 && prefix !== '';
  const likely = [...groups].filter((group) => !isStray(group));
  return likely.length > 0 ? new Map(likely) : groups;
}

const productsIn = (tables: Tables): number => tables.get('products')?.rows.count ?? 0;

function isShop(tables: Tables): boolean {
  return [...tables].some(([name, { present, rows }]) => rows.count > 0 && present.has(marks[name] ?? ''));
}

function faultIn(tables: Tables = new Map()): Refusal | undefined {
  return [...tables.values()].flatMap(({ fault }) => fault ?? []).sort((a, b) => a.row - b.row)[0];
}

function shopsIn(prefix: string, tables: Tables): Shop[] {
  const whole = new Shop(`${prefix}products`, tables);
  const storeIds = new Set<string>();
  for (const name of ['products', 'orders', 'configuration'] as const) {
    if (!whole.has(name, 'store_id')) continue;
    for (const { store_id } of whole.all(name)) if (store_id && storeIds.size < MOST_STORES) storeIds.add(store_id);
  }
  return storeIds.size > 1 ? [...storeIds].map((storeId) => new Shop(prefix + storeId, tables, storeId)) : [whole];
}
