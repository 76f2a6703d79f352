import type { Dump } from '@/lib/engine/transfer/dump/dump';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { cardsIn } from './cards';
import type { Shop } from './shop';
import { type TableName, tables } from './tables';

/** Keys, counters, dates of change and the ways of showing things, which nobody will miss. */
const BOOKKEEPING =
  /^(store_id|language_code)$|_id$|(^|_)(date_added|last_modified|last_updated|date_status_change|sort_order|viewed|clicked|read|logons?)$/;
/** Of these, every column is named that is left out. Of the others, only those that osCommerce itself does not have. */
const CLOSELY_READ: TableName[] = ['products', 'products_description', 'products_images', 'customers', 'orders'];
/** Shops that grew out of osCommerce have its tables, and mean other things by some of their columns. */
const OF_A_RELATIVE = /(product_type_layout|admin_access|personal_offers_by_customers_status_\d+)$/;

const needs: [TableName, TableName[]][] = [
  ['products', ['products_description', 'products_attributes', 'products_to_categories', 'specials']],
  ['products_attributes', ['products_options', 'products_options_values']],
  ['categories', ['categories_description']],
  ['customers', ['address_book']],
  ['orders', ['orders_products', 'orders_total', 'orders_status']],
  ['reviews', ['reviews_description']],
];

/** Reports whatever of a dump was not read, or not as it was written. */
export function describeDump(dump: Dump, shop: Shop, run: ImportRun): void {
  const { findings } = run;
  for (const { name: table, unfollowed, repeatedKeys, overlong } of shop.tables.values()) {
    const notes = { dumpUnfollowed: unfollowed, dumpRepeatedKeys: repeatedKeys, dumpExtraValues: overlong };
    for (const key of ['dumpUnfollowed', 'dumpRepeatedKeys', 'dumpExtraValues'] as const) {
      if (notes[key].count > 0) findings.warn(notes[key].line, key, { table, count: notes[key].count });
    }
  }
  if (dump.unfollowed.count > 0) findings.warn(dump.unfollowed.line, 'dumpOpaque', { count: dump.unfollowed.count });
  if (dump.openEnd) findings.warn(dump.openEnd, 'dumpOpenEnd');
  if ([...dump.skipped].some((name) => OF_A_RELATIVE.test(name))) findings.warn(1, 'relatedShop');

  const repaired = [...shop.tables.values()].map((table) => table.repaired).filter(({ count }) => count > 0);
  const count = repaired.reduce((all, each) => all + each.count, 0);
  if (repaired[0]) findings.warn(repaired[0].line, 'doubleEncoded', { count });

  const missing = needs
    .flatMap(([name, others]) => (shop.count(name) > 0 ? others : []))
    .filter((name) => !shop.tables.has(name));
  for (const table of missing) findings.warn(1, 'missingTable', { table });
  describeCards(dump, run);
  findings.leaveUnused(1, unusedIn(dump, shop), 'unusedTables');
}

/** Those of the dump's other shops count too. At line 1, the warning is listed however many others there are. */
function describeCards(dump: Dump, run: ImportRun): void {
  for (const table of dump.tables.values()) {
    const { censored } = table;
    const cards = table.plan.columns.includes('date_purchased') ? cardsIn(table) : 0;
    if (cards) run.findings.warn(1, 'cardsLeftBehind', { count: cards });
    if (censored.count > 0) run.findings.warn(censored.line, 'cardsInComments', { count: censored.count });
  }
}

function unusedIn(dump: Dump, shop: Shop): string[] {
  const read = new Set(shop.tables.values());
  const others = [...dump.tables.values()].filter((table) => !read.has(table) && table.rows.count > 0);
  const columns = [...shop.tables].flatMap(([name, table]) => {
    const usual = CLOSELY_READ.includes(name) ? [] : tables[name].columns.join(' ').split(/[ +-]+/);
    const missed = [...table.leftOut.keys()].filter((column) => !usual.includes(column) && !BOOKKEEPING.test(column));
    return missed.map((column) => `${table.name}.${column}`);
  });
  return [...[...dump.skipped, ...others.map(({ name }) => name)].sort(), ...columns.sort()].map(withoutDatabase(dump));
}

function withoutDatabase({ database }: Dump): (name: string) => string {
  return (name) => (database && name.startsWith(`${database}.`) ? name.slice(database.length + 1) : name);
}
